package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.export.OutputFolder;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Inductance;
import org.coilmill.field.Quality;
import org.coilmill.field.Target;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldedTest {
    private static final String PANELS =
            "panels.width_mm=160 panels.height_mm=160 panels.separation_mm=100 design.modes=6,6 design.max_wire_m=12 target.region_mm=20,20,20 ";
    private static final String BOX = " shield.shape=box shield.size_mm=230,260,150 shield.centre_mm=10,-15,12";

    @TempDir
    Path folder;

    /** By plain images of the whole wire, with none of the shield's own code: the outermost count half. */
    private static Field inBox(Coil coil, Vec3 size, Vec3 centre) {
        List<Circuit> circuits = coil.wired().seenFrom(300);
        int last = 6;
        return point -> IntStream.range(0, 13 * 13 * 13)
                .parallel()
                .mapToObj(k -> {
                    Vec3 cell = new Vec3(k % 13 - last, Math.floorDiv(k, 13) % 13 - last, Math.floorDiv(k, 169) - last);
                    UnaryOperator<Vec3> image = at -> Vec3.AXES.stream()
                            .map(axis -> axis.times(axis.dot(centre)
                                    + axis.dot(cell) * axis.dot(size)
                                    + Math.pow(-1, axis.dot(cell)) * axis.dot(at.minus(centre))))
                            .reduce(Vec3.ZERO, Vec3::plus);
                    double weight = Math.pow(0.5, (double) Vec3.AXES.stream()
                            .filter(axis -> Math.abs(axis.dot(cell)) == last)
                            .count());
                    return cell.length() == 0
                            ? coil.wired().freeField().at(point)
                            : circuits.stream()
                                    .map(circuit ->
                                            circuit.mapped(image).at(point).times(weight))
                                    .reduce(Vec3.ZERO, Vec3::plus);
                })
                .toList()
                .stream()
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    @Test
    void aCoilOffTheCentreOfABoxKeepsItsDeviationThereAndNotOnTheBench() throws IOException {
        Coil coil = Designs.sound(
                PANELS + "target.field=Bz target.max_deviation_percent=1.5 design.method=strongest" + BOX);
        Field field = inBox(coil, new Vec3(230, 260, 150), new Vec3(10, -15, 12));
        double strength = Designs.strength(coil);
        assertThat(Stream.of(new Vec3(10, 10, 10), new Vec3(-10, 10, -10))).allSatisfy(point -> {
            Vec3 summed = field.at(point);
            assertThat(summed.distance(coil.field().at(point))).isLessThan(1e-3 * strength);
            assertThat(summed.distance(Vec3.Z.times(strength))).isLessThan(0.0152 * strength);
        });
        OutputFolder.write(Build.of(coil), folder);
        JsonNode report =
                new ObjectMapper().readTree(folder.resolve("report.json").toFile());
        assertThat(report.get("shield").toString())
                .isEqualTo("{\"shape\":\"box\",\"size_mm\":[230.0,260.0,150.0],\"centre_mm\":[10.0,-15.0,12.0]}");
        assertThat(report.at("/field/free_space/deviation_percent").asDouble()).isGreaterThan(2);
        assertThat(BuiltCoil.read(folder).field().at(Vec3.ZERO).z()).isCloseTo(strength, withinPercentage(0.01));
    }

    /** The continuous current's figures come from its functions' images, and the wire's from its own. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "least-squares | Bx | shield.shape=cylinder shield.diameter_mm=260 shield.length_mm=220 shield.axis=y",
                "shortest | dBz/dy | shield.shape=poles shield.gap_mm=124 target.min_uT_per_m=20000",
                "least-power | Bz | shield.shape=cylinder shield.diameter_mm=180 shield.length_mm=130 panels.diameter_mm=160",
                "least-inductance | dBz/dz | shield.shape=poles shield.gap_mm=230 shield.axis=x shield.centre_mm=9,0,0 target.min_uT_per_m=30000"
            })
    void everyMethodDesignsForTheShieldedField(String method, String field, String more) {
        Coil coil = Designs.sound(PANELS + "design.method=" + method + " target.field=" + field + " " + more);
        assertThat(Designs.strength(coil))
                .isCloseTo(
                        coil.performance()
                                .orElseThrow()
                                .solution()
                                .orElseThrow()
                                .strength(),
                        withinPercentage(4));
        assertThat(coil.inductance())
                .isGreaterThan(coil.wired().seenFrom(1000).stream()
                                .mapToDouble(circuit -> Inductance.self(circuit, 0.644))
                                .sum()
                        * (field.equals("Bx") || field.equals("dBz/dz") ? 0.9 : 1.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shield.shape=poles shield.gap_mm=104 | reaches 0.5 mm through the shield's wall, at (",
                "shield.shape=cylinder shield.diameter_mm=200 shield.length_mm=300 | A panel reaches 13.14 mm",
                "shield.shape=box | shield.size_mm is missing",
                "shield.size_mm=300,300,300 | shield.shape is missing",
                "target.opposed_field=Bx | Use dBz/dz"
            })
    void whatCannotBeIsRefused(String more, String message) {
        assertThatThrownBy(() -> Designs.read(PANELS + "target.field=Bz " + more))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"Bz, dBz/dz, strongest", "Bx, dBz/dx, least-squares"})
    void onePatternMakesTwoFieldsWithinTheLimit(String field, String opposed, String method) {
        Coil coil = Designs.sound(PANELS + "target.max_deviation_percent=3 design.method=" + method + " target.field="
                + field + " target.opposed_field=" + opposed);
        Field reversed = Field.sum(coil.mountings().stream()
                .map(panel -> new Circuit(
                                coil.wireOf(panel).points(),
                                panel.currentSign()
                                        * (panel.name()
                                                        .equals(coil.reversedPanel()
                                                                .orElseThrow())
                                                ? -1
                                                : 1))
                        .movedTo(panel.toRig()))
                .toList());
        Vec3 cube = new Vec3(20, 20, 20);
        Quality second = Quality.of(reversed, new Target(Harmonic.named(opposed).orElseThrow(), cube));
        assertThat(second.strength()).isPositive();
        assertThat(List.of(
                        second.deviation(),
                        Quality.of(
                                        coil.field(),
                                        new Target(Harmonic.named(field).orElseThrow(), cube))
                                .deviation()))
                .allMatch(deviation -> deviation <= 0.03);
    }
}
