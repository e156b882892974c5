package org.coilmill.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the numbers of a measurement mean. */
final class ReadingOptions {
    @Option(
            names = "--unit",
            paramLabel = "T|mT|uT|nT|G|mG|V",
            description = "The unit of the field, where the file gives none (default: uT).")
    private @Nullable String unit;

    @Option(
            names = "--length-unit",
            paramLabel = "mm|cm|m|inch|um",
            description = "The unit of positions, where the file gives none (default: mm).")
    private @Nullable String lengthUnit;

    @Option(
            names = "--scale",
            paramLabel = "UT_PER_V",
            description = "The sensor's microtesla for each volt, if the field is logged in volts.")
    private @Nullable Double scale;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "ROLE=COLUMN",
            description =
                    "What each column holds, by its heading or number, such as x=3,Bz=probe2. Bx=none leaves Bx out.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The variable or sheet, in a .mat, .npz or .xlsx file.")
    private List<String> variables = new ArrayList<>();

    Hints hints(Optional<Double> shunt, Optional<Double> current) {
        if (scale != null && (scale == 0 || !Double.isFinite(scale))) {
            throw new Refusal("--scale", "the scale must be a number other than zero");
        }
        return new Hints(
                shunt,
                Optional.ofNullable(scale),
                current,
                Optional.ofNullable(unit),
                Optional.ofNullable(lengthUnit),
                columns,
                variables);
    }
}
