package org.coilmill.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @Property(seed = "1", tries = 2000)
    void aNumberIsWrittenAsExactArithmeticRoundsIt(@ForAll long seed, @ForAll @IntRange(max = 9) int decimals) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-10, 13));
        BigDecimal exact = new BigDecimal(value);
        String fixed = Decimals.fixed(value, decimals);
        assertThat(fixed).matches("(?!-[0.]*$)-?\\d+" + (decimals == 0 ? "" : "\\.\\d{" + decimals + "}"));
        assertThat(new BigDecimal(fixed).subtract(exact).abs().doubleValue())
                .isLessThanOrEqualTo(Math.pow(10, -decimals) / 2 + Math.ulp(value));
        String trimmed = new BigDecimal(fixed).stripTrailingZeros().toPlainString();
        assertThat(Decimals.trimmed(value, decimals)).isEqualTo(trimmed);
        assertThat(Decimals.pointed(value, decimals)).isEqualTo(trimmed.contains(".") ? trimmed : trimmed + ".");
        assertThat(Decimals.parse(fixed, '.')).isEqualTo(Double.parseDouble(fixed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1.2.3", "1-2", "1 2", "1e999", "NaN", "0x10", "1,5"})
    void whatIsNoPlainNumberIsNotParsed(String text) {
        assertThat(Decimals.parse(text, '.')).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 2.", "-0.0004, 3, 0.", "12.5305, 2, 12.53", "-0.05, 4, -0.05", "1e-7, 9, 0.0000001"})
    void numbersAlwaysHaveAPointAndNeverANegativeZero(double value, int decimals, String expected) {
        assertThat(Decimals.pointed(value, decimals)).isEqualTo(expected);
    }
}
