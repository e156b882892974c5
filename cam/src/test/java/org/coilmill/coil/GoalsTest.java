package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.engine.report.Summary;
import org.coilmill.engine.report.Verdict;
import org.coilmill.field.Region;
import org.coilmill.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions, methods and limits, each held against the routed wire's own field. */
class GoalsTest {
    private static final String PANELS =
            "panels.width_mm=160 panels.height_mm=160 panels.separation_mm=90 design.modes=6,6 design.max_wire_m=10 ";

    @TempDir
    Path folder;

    /** The greatest value at random points of a box about a centre that pass a test. */
    private static double greatest(Vec3 centre, double half, Predicate<Vec3> within, ToDoubleFunction<Vec3> value) {
        Random random = new Random(1);
        return Stream.generate(() -> new Vec3(
                        random.nextDouble(-half, half), random.nextDouble(-half, half), random.nextDouble(-half, half)))
                .filter(within)
                .limit(3000)
                .map(centre::plus)
                .mapToDouble(value)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "target.region_length_mm=40 target.region_axis=x, 40"})
    void theDeviationOfOneComponentHoldsThroughoutARoundRegion(String more, double length) {
        Coil coil = Designs.sound(PANELS
                + "target.field=dBz/dx target.judge=Bz target.region_diameter_mm=30 target.max_deviation_percent=2 design.method=strongest "
                + more);
        double perMillimetre = Designs.strength(coil) / 1000;
        double reach = Math.max(15, length / 2);
        assertThat(greatest(
                                Vec3.ZERO,
                                reach,
                                point -> length > 0 ? Math.hypot(point.y(), point.z()) < 15 : point.length() < 15,
                                point -> Math.abs(coil.field().at(point).z() - perMillimetre * point.x()))
                        / (perMillimetre * reach))
                .isBetween(0.012, 0.0205);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-squares", "strongest"})
    void aQuietBoxStaysUnderItsLimit(String method) {
        String design = PANELS + "target.field=Bz target.region_diameter_mm=10 design.method=" + method;
        Vec3 centre = new Vec3(0, 0, 140);
        ToDoubleFunction<Coil> leak = coil -> greatest(
                        centre,
                        10,
                        point -> true,
                        point -> coil.field().at(point).length())
                / Designs.strength(coil);
        assertThat(leak.applyAsDouble(Designs.sound(design))).isGreaterThan(0.08);
        assertThat(leak.applyAsDouble(Designs.sound(
                        design + " target.quiet=[{size_mm=[20,20,20],centre_mm=[0,0,140],max_percent=5}]")))
                .isLessThan(0.05);
    }

    @Test
    void aMeasuredMapIsShimmedOut() throws IOException {
        ToDoubleFunction<Vec3> error = at -> 0.9 * at.x() - 0.5 * at.z() + 0.02 * at.x() * at.y();
        List<Vec3> points = new Region.Cuboid(new Vec3(24, 24, 24)).surface(4);
        Path map = Files.writeString(
                folder.resolve("map.csv"),
                points.stream()
                        .map(at -> at.x() + "," + at.y() + "," + at.z() + "," + (50 + error.applyAsDouble(at) / 1000))
                        .collect(Collectors.joining("\n", "x_mm,y_mm,z_mm,Bz_mT\n", "\n")));
        Coil coil = Designs.sound(PANELS
                + "design.modes=4,4 design.method=strongest target.subtract_mean=true target.max_deviation_percent=4 target.file="
                + map);
        double worst = points.stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
        assertThat(points)
                .allMatch(at ->
                        Math.abs(coil.current() * coil.field().at(at).z() - error.applyAsDouble(at)) <= 0.04 * worst);
    }

    @Test
    void eachMethodIsBestAtItsOwnMeasure() {
        Map<String, Coil> coils = Stream.of("strongest", "shortest", "least-power", "least-inductance")
                .collect(Collectors.toMap(
                        method -> method,
                        method -> Designs.sound(PANELS
                                + "design.max_wire_m=30 target.field=dBz/dx target.region_diameter_mm=20 target.min_uT_per_m=9000 design.method="
                                + method)));
        Map<String, ToDoubleFunction<Coil>> costs = Map.of(
                "strongest",
                Coil::current,
                "shortest",
                Coil::resistance,
                "least-power",
                coil -> coil.current() * coil.current() * coil.resistance(),
                "least-inductance",
                Coil::inductance);
        costs.forEach((method, cost) -> assertThat(
                        Collections.min(coils.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(cost)))
                                .getKey())
                .isEqualTo(method));
    }

    /** Left to themselves, these coils run warmer than the limits. */
    @ParameterizedTest
    @CsvSource({"strongest, 4, 45", "shortest, 10, 20", "least-power, 4, 45", "least-inductance, 10, 14"})
    void everyMethodKeepsALimitOnHeat(String method, int metres, double limit) {
        String design = PANELS
                + "target.field=Bz target.region_diameter_mm=10 target.min_uT=500 drive.max_current_A=8 design.method="
                + method + " design.max_wire_m=" + metres;
        Coil free = Designs.sound(design);
        assertThat(free.wired().heating().rise(free.current())).isGreaterThan(limit);
        Coil cool = Designs.sound(design + " drive.max_temperature_rise_K=" + limit);
        assertThat(cool.wired().heating().rise(500 / cool.field().at(Vec3.ZERO).z()))
                .isBetween(0.5 * limit, limit);
    }

    @Test
    void aCoilThatRunsWarmSaysSoUnlessItsDutyIsShort() {
        String design =
                PANELS + "target.field=Bz target.region_diameter_mm=10 target.min_uT=900 design.method=shortest ";
        Coil steady = Designs.sound(design);
        assertThat(Summary.of(steady).get(0).text()).startsWith("This coil overheats");
        assertThat(Summary.of(steady)).anyMatch(row -> row.text().startsWith("It is met in short pulses only"));
        assertThat(Verdict.of(Designs.sound(design + "drive.duty_percent=10")).troubles())
                .isEmpty();
    }

    /** A continuous current gives 0.388 uT/A here, and its plain contours miss the deviation sixfold. */
    @Test
    void fewLoopsAreMovedUntilTheyKeepMostOfThePromise() {
        Coil coil = Designs.sound(
                "panels.width_mm=1400 panels.height_mm=1400 panels.separation_mm=1400 target.field=Bz target.region_mm=500,500,500"
                        + " target.max_deviation_percent=0.25 design.method=strongest design.max_wire_m=40");
        double centre = coil.field().at(Vec3.ZERO).z();
        assertThat(centre).isGreaterThan(0.8 * 0.388);
        assertThat(greatest(
                                Vec3.ZERO,
                                250,
                                point -> true,
                                point -> coil.field().at(point).distance(Vec3.Z.times(centre)))
                        / centre)
                .isLessThan(0.0026);
    }
}
