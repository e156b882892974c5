package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilmill.coil.Coil;
import org.coilmill.design.StreamFunction;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Region;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.PanelSpec;
import org.coilmill.winding.Performance;

/** The plots of a coil's field, at one ampere, as SVG. */
final class Plots {

    private Plots() {}

    /** The name is short enough for a tab. */
    record Plot(String name, String svg) {}

    static List<String> of(Coil coil) {
        List<String> plots = new ArrayList<>();
        ofField(coil).forEach(plot -> plots.add(plot.svg));
        coil.performance().flatMap(Performance::solution).ifPresent(solution -> {
            plots.add(stream("a", solution.lower()));
            if (solution.lowerSign() == 0) {
                plots.add(stream("b, seen from a's side", solution.upper()));
            }
        });
        return plots;
    }

    /** The first is a map, if the target has one. */
    static List<Plot> ofField(Coil coil) {
        PanelSpec panels = coil.spec().panels();
        DoubleFunction<Field> seenFrom =
                distance -> coil.wired().fieldFrom(distance).remembered();
        return coil.performance()
                .map(performance -> against(
                        performance,
                        seenFrom.apply(2
                                * panels.plates()
                                        .planes()
                                        .gap(performance.goal().target()))))
                .orElseGet(() -> alone(panels, seenFrom));
    }

    private static List<Plot> against(Performance performance, Field field) {
        FieldRequirement target = performance.goal().target();
        Vec3 component = Collections.max(
                List.of(Vec3.Z, Vec3.Y, Vec3.X),
                Comparator.comparingDouble(axis -> target.surface().stream()
                        .mapToDouble(point -> Math.abs(target.at(point).dot(axis)))
                        .max()
                        .orElseThrow()));
        String name = "B" + component.letter();
        double strength = target.strength(field.at(target.core()));
        double greatest = strength * target.greatest();
        if (performance.match().isPresent()) {
            List<String> both = MapPicture.of(performance.match().get(), component, performance.current());
            return List.of(new Plot("Map", both.get(0)), new Plot("Points", both.get(1)));
        }
        if (target.isTabulated()) {
            List<Vec3> points = target.region().surface(5).stream()
                    .sorted(Comparator.comparingDouble(point -> target.at(point).dot(component)))
                    .toList();
            Function<Field, List<Vec2>> ranked = of -> IntStream.range(0, points.size())
                    .mapToObj(i -> new Vec2(i + 1, of.at(points.get(i)).dot(component)))
                    .toList();
            return List.of(new Plot(
                    "Points",
                    new Chart(name + " at the table's points", "points, in order of the wanted field", "uT/A")
                            .with(
                                    "wanted",
                                    ranked.apply(point -> target.at(point).times(strength)))
                            .with("as routed", ranked.apply(field))
                            .svg()));
        }
        Function<Vec3, Vec3> error = point -> target.judge(field.at(point))
                .minus(target.at(point).times(strength))
                .times(100 / greatest);
        Chart along = new Chart(name + " along the axes", "distance from the centre, mm", "uT/A");
        Chart deviation = new Chart(
                "Deviation along the axes", "distance from the centre, mm", "% of the target's greatest on that axis");
        for (Vec3 axis : Vec3.AXES) {
            String label = "along " + axis.letter();
            along.with(
                    label,
                    target.line(axis).stream()
                            .map(point ->
                                    new Vec2(point.dot(axis), field.at(point).dot(component)))
                            .toList());
            // As in the summary, each line is measured against its own greatest target. One with no target has no
            // deviation.
            double share = target.greatest(target.line(axis)) / target.greatest();
            deviation.with(
                    label,
                    target.line(axis).stream()
                            .filter(unused -> share > 0)
                            .map(point ->
                                    new Vec2(point.dot(axis), error.apply(point).length() / share))
                            .toList());
        }
        // The maps are of a box, which must lie within a round region.
        Vec3 size = target.size().times(target.region() instanceof Region.Cuboid ? 1 : Math.sqrt(1.0 / 3));
        Box side = Box.centred(size.z(), size.y());
        String title = name + " less its target, at ";
        String edge = "x = " + Decimals.mm(size.x() / 2);
        return List.of(
                new Plot(
                        "x = 0",
                        Heatmap.of(
                                title + "x = 0",
                                "zy",
                                "%",
                                side,
                                13,
                                at -> error.apply(new Vec3(0, at.y(), at.x())).dot(component))),
                new Plot(
                        "Edge",
                        Heatmap.of(
                                title + edge,
                                "zy",
                                "%",
                                side,
                                13,
                                at -> error.apply(new Vec3(size.x() / 2, at.y(), at.x()))
                                        .dot(component))),
                new Plot(
                        "z = 0",
                        Heatmap.of(
                                title + "z = 0",
                                "xy",
                                "%",
                                Box.centred(size.x(), size.y()),
                                13,
                                at -> error.apply(at.atHeight(0)).dot(component))),
                new Plot("Axes", deviation.svg()),
                new Plot(name, along.svg()));
    }

    private static String stream(String panel, StreamFunction stream) {
        return Heatmap.of(
                "Stream function of panel " + panel,
                "xy",
                "turns",
                stream.bounds(),
                45,
                at -> stream.at(at).value());
    }

    /** The plots of a coil with no target: on a plane between the panels or in front of a single one, and along the normal. */
    private static List<Plot> alone(PanelSpec panels, DoubleFunction<Field> seenFrom) {
        Frame frame = panels.frame();
        double size = Math.min(
                panels.shape().bounds().width(), panels.shape().bounds().height());
        Span line = panels.isPair()
                ? new Span(-0.4 * panels.separation(), 0.4 * panels.separation())
                : new Span(size / 10, size);
        Field field = seenFrom.apply(panels.isPair() ? panels.separation() / 2 - line.to() : line.from());
        Chart chart = new Chart(
                "The field along the panel's normal, through its centre",
                "mm from " + (panels.isPair() ? "midway" : "the wire"),
                "uT/A");
        for (Vec3 axis : Vec3.AXES) {
            chart.with(
                    "B" + axis.letter(),
                    IntStream.rangeClosed(0, 40)
                            .mapToDouble(i -> line.from() + line.length() * i / 40)
                            .mapToObj(z -> new Vec2(
                                    z, field.at(frame.place(Vec3.Z.times(z))).dot(axis)))
                            .toList());
        }
        double height = panels.isPair() ? 0 : Math.rint(size / 4);
        return List.of(
                new Plot(
                        "Map",
                        Heatmap.of(
                                "The normal field "
                                        + (panels.isPair() ? "midway" : Decimals.mm(height) + " from the wire")
                                        + ", in the panel's axes",
                                "xy",
                                "uT/A",
                                panels.outline().bounds(),
                                21,
                                at -> field.at(frame.place(at.atHeight(height))).dot(frame.zAxis()))),
                new Plot("Normal", chart.svg()));
    }
}
