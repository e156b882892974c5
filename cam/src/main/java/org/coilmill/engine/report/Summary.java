package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.design.Solution;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Harmonic;
import org.coilmill.field.MapMatch;
import org.coilmill.field.Quality;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.toolpath.Hours;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.OwnContours;
import org.coilmill.winding.Conductor;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Performance;
import org.coilmill.winding.Winding;

/** The headline figures of a coil in words, the same on the terminal and in the report. */
public final class Summary {
    public record Row(String label, String text) {}

    /** The share of the usable current under which a coil has more turns than it needs. */
    private static final double UNDERUSED = 0.8;

    private static final int MANY_LOOPS = 24;

    private Summary() {}

    /** The summary of a coil, which must be sound. */
    public static List<Row> of(Coil coil) {
        CoilSpec spec = coil.spec();
        List<Row> rows = new ArrayList<>();
        Verdict.of(coil).troubles().forEach(trouble -> rows.add(new Row("Caution", trouble)));
        rows.addAll(DriveRows.of(coil));
        coil.performance().ifPresent(performance -> {
            Quality quality = performance.quality();
            FieldRequirement target = performance.goal().target();
            rows.addAll(performance
                    .match()
                    .map(match -> matched(performance, match))
                    .orElse(List.of(strength(performance))));
            OptionalDouble along = quality.deviationAlongY();
            rows.add(new Row(
                    "Deviation",
                    percent(quality.deviation()) + " over " + target.region().description()
                            + (target.judged().size() == 3
                                    ? ""
                                    : target.judged().stream()
                                            .map(axis -> "B" + axis.letter())
                                            .collect(Collectors.joining(" and ", ", in ", " alone")))
                            + (along.isPresent() ? ", and " + percent(along.getAsDouble()) + " along y" : "")));
            for (int i = 0; i < quality.leaks().size(); i++) {
                rows.add(new Row(
                        "Quiet box " + (i + 1),
                        "at most " + percent(quality.leaks().get(i)) + " of the target's field"));
            }
            performance.opposed().ifPresent(other -> {
                Harmonic harmonic = target.opposed().orElseThrow();
                rows.add(new Row(
                        harmonic.name(),
                        figure(Math.abs(other.strength()), 4) + " " + harmonic.unitPerAmpere() + " with panel "
                                + coil.reversedPanel().orElseThrow() + " reversed, within "
                                + percent(other.deviation())));
            });
            performance.solution().ifPresent(solution -> rows.add(design(performance, solution)));
        });
        DriveRows.specification(coil).ifPresent(rows::add);
        rows.add(panels(spec));
        spec.contours().ifPresent(own -> rows.addAll(drawn(coil, own)));
        rows.add(surroundings(coil));
        for (Winding winding : coil.windings()) {
            Conductor wire = winding.conductor().orElseThrow();
            String noun = wire.noun();
            rows.add(new Row(
                    coil.windings().size() > 1
                            ? noun + " " + (char) ('a' + coil.windings().indexOf(winding))
                            : noun,
                    Decimals.fixed(wire.length() / 1000, 2) + " m a panel in "
                            + loops(
                                    winding.loops().size(),
                                    winding.loops().get(0).isClosed()) + ", "
                            + figure(wire.resistance(), 3) + " ohm"
                            + wire.sizes()));
        }
        if (spec.clearances().isBundled() && spec.panels().isPair()) {
            rows.add(new Row(
                    "Gap",
                    Decimals.trimmed(
                                    spec.panels().separation()
                                            - 2 * spec.process().wireDepth(),
                                    2) + " mm between the grooved faces, and "
                            + Decimals.mm(spec.panels().separation()) + " between the middles of the windings"));
        }
        coil.performance()
                .filter(unused -> !spec.process().paysForLength())
                .ifPresent(routed -> rows.add(new Row(
                        "Efficiency",
                        figure(routed.quality().strength() / Math.sqrt(coil.resistance()), 3) + " "
                                + routed.goal().target().harmonic().unit()
                                + " at one watt")));
        rows.add(new Row(
                "Inductance",
                figure(1000 * coil.inductance(), 3) + " mH, with a time constant of "
                        + figure(1000 * coil.inductance() / coil.resistance(), 3) + " ms"));
        return rows;
    }

    private static Row design(Performance performance, Solution solution) {
        OptionalDouble gamma = solution.regularisation();
        return new Row(
                "Design",
                (performance.match().isPresent()
                                ? "The coil is designed to leave as little of the map as it can"
                                : "The method is "
                                        + performance
                                                .goal()
                                                .method()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'))
                        + (performance.goal().modes().isEmpty() ? ", on a mesh" : "")
                        + (gamma.isPresent()
                                ? String.format(Locale.ROOT, ", with regularisation %.3e", gamma.getAsDouble())
                                : "")
                        + (performance.limitedBy().isEmpty()
                                ? "."
                                : ". The result is limited by " + performance.limitedBy() + ".")
                        + (solution.converged() ? "" : " The solver stopped short, so a better coil may exist."));
    }

    private static List<Row> matched(Performance routed, MapMatch match) {
        DoubleFunction<String> size = amperes -> figure(match.size(amperes).rms(), 3) + " uT rms"
                + (routed.goal().target().aboutMean() ? " about the mean" : "") + ", and "
                + figure(match.size(amperes).peakToPeak(), 3) + " uT peak to peak";
        return List.of(
                new Row("Map", size.apply(0)),
                new Row(
                        "Left",
                        size.apply(routed.current()) + ", which is " + percent(match.share(routed.current()))
                                + " of the map's rms"));
    }

    private static Row panels(CoilSpec spec) {
        Box panel = spec.panels().outline().bounds();
        boolean isRound = spec.panels().outline().outline().points(1).stream()
                .allMatch(point -> Math.abs(point.distance(panel.centre()) - panel.width() / 2) < 0.01);
        return new Row(
                spec.panels().isPair() ? "Panels" : "Panel",
                (isRound
                                ? figure(panel.width(), 6) + " mm across"
                                : figure(panel.width(), 6) + " x " + figure(panel.height(), 6) + " mm")
                        + spec.contours()
                                .map(own -> ", centred on " + Decimals.place(own.toInput(Vec2.ZERO)))
                                .orElse("")
                        + (spec.panels().isPair()
                                ? ", " + Decimals.mm(spec.panels().separation()) + " apart"
                                : ""));
    }

    private static Row strength(Performance routed) {
        Harmonic harmonic = routed.goal().target().harmonic();
        return new Row(harmonic.name(), figure(routed.quality().strength(), 4) + " " + harmonic.unitPerAmpere());
    }

    public static List<Row> of(Build build) {
        List<Row> rows = new ArrayList<>(of(build.coil()));
        for (Build.Part part : build.parts()) {
            List<String> loose = part.looseSheets();
            if (!loose.isEmpty() && build.spec().panels().blank().isEmpty()) {
                rows.add(new Row(
                        "Mounting",
                        "There is little room for screws. Also glue sheet" + (loose.size() > 1 ? "s " : " ")
                                + String.join(", ", loose) + " to the board"
                                + Optional.ofNullable(build.analysis().borders().get(part.name()))
                                        .map(border -> ", or set " + Key.BORDER + " = " + Decimals.trimmed(border, 3))
                                        .orElse("")
                                + "."));
            }
        }
        rows.addAll(savings(
                build.coil(),
                build.job().panels().stream().map(MillJob.Panel::hours).toList()));
        return rows;
    }

    /** What the design could change to shorten a long job. */
    public static List<Row> savings(Coil coil, List<Hours> hours) {
        return Stream.concat(lessWire(coil, hours).stream(), fewerGrooves(coil, hours).stream())
                .toList();
    }

    /** Many loops can be gathered into a few grooves with little harm to the field. */
    private static Optional<Row> fewerGrooves(Coil coil, List<Hours> hours) {
        return Optional.of(new Row(
                        "Fewer grooves",
                        "Each turn has a groove of its own. With " + Key.TURNS
                                + " = \"auto\", turns share wider grooves, which should save most of the milling."))
                .filter(unused -> coil.spec().contours().isEmpty()
                        && !coil.spec().clearances().isBundled()
                        && coil.windings().get(0).loops().size() >= MANY_LOOPS
                        && hours.stream().anyMatch(each -> each.minutes() > Hours.SHIFT / 2));
    }

    /** Advice for a job of more than a shift, whose coil needs much less current than the drive can give. */
    private static Optional<Row> lessWire(Coil coil, List<Hours> hours) {
        Drive drive = coil.spec().drive();
        double usable = Math.min(drive.maxCurrent(), coil.wired().heating().continuous(drive) / drive.mean(1));
        return coil.performance()
                .filter(routed -> routed.solution().isPresent()
                        && routed.goal().minStrength().isPresent()
                        && routed.match().isEmpty()
                        && !routed.goal().method().isFrugal()
                        && routed.current() < UNDERUSED * usable
                        && hours.stream().anyMatch(each -> each.minutes() > Hours.SHIFT))
                .map(routed -> new Row(
                        "Less wire",
                        "The target needs only " + figure(routed.current(), 3) + " A. " + Key.METHOD
                                + " = \"shortest\" finds the least wire that meets it, and so the least milling."));
    }

    private static List<Row> drawn(Coil coil, OwnContours own) {
        List<Polyline> lines = own.contours().lines();
        double moved =
                coil.windings().stream().mapToDouble(Winding::moved).max().orElseThrow();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                "Contours",
                loops(lines.size(), lines.get(0).isClosed()) + ", "
                        + Decimals.fixed(own.contours().length() / 1000, 3)
                        + " m as read. Rounding the corners moved no point more than "
                        + Decimals.fixed(Math.ceil(100 * moved) / 100, 2) + " mm."));
        if (coil.spec().panels().isPair() && coil.spec().goal().isEmpty()) {
            boolean filesFrame = own.contours().planes().size() > 1;
            rows.add(new Row(
                    "Field",
                    Decimals.vector(coil.field().at(Vec3.ZERO), 3) + " uT/A "
                            + (filesFrame ? "at the file's origin" : "midway between the panels' centres")));
            rows.add(new Row("Gradient", steepest(coil.field().gradient(Vec3.ZERO)) + ", the steepest at that point"));
        } else if (!coil.spec().panels().isPair()) {
            rows.add(new Row(
                    "Field", "This is a single panel. To make a pair and see its field, set panels.separation_mm."));
        }
        return rows;
    }

    /** A coil is first tested on the bench, so a shielded one's figures are given for that too. */
    private static Row surroundings(Coil coil) {
        Field free = coil.wired().freeField();
        Supplier<String> bench = () -> coil.freeQuality()
                .map(quality -> ". On an open bench it gives " + figure(quality.strength(), 4) + " "
                        + coil.spec().goal().orElseThrow().target().harmonic().unitPerAmpere() + ", within "
                        + percent(quality.deviation()))
                .orElseGet(() -> coil.spec().panels().isPair()
                        ? ". On an open bench it gives " + Decimals.vector(free.at(Vec3.ZERO), 3) + " uT/A"
                        : "");
        return new Row(
                "Surroundings",
                "The field is calculated for " + coil.spec().surroundings().description()
                        + (coil.spec().shield().isPresent() ? bench.get() : "") + ".");
    }

    /** The matrix is symmetric in free space, so its lower half has every derivative. */
    private static String steepest(List<Vec3> gradient) {
        String axes = "xyz";
        double greatest = 0;
        String name = "dBz/dz";
        for (int row = 2; row >= 0; row--) {
            for (int column = row; column >= 0; column--) {
                double value = gradient.get(row).dot(Vec3.AXES.get(column));
                if (Math.abs(value) > Math.abs(greatest)) {
                    greatest = value;
                    name = "dB" + axes.charAt(row) + "/d" + axes.charAt(column);
                }
            }
        }
        return name + " = " + Decimals.trimmed(greatest, 2) + " uT/(A m)";
    }

    private static String loops(int count, boolean closed) {
        return count + (closed ? " loop" : " ready-made path") + (count == 1 ? "" : "s");
    }

    static String duration(double minutes) {
        return minutes < 100 ? Math.max(1, Math.round(minutes)) + " min" : Decimals.fixed(minutes / 60, 1) + " h";
    }

    static String percent(double fraction) {
        return figure(100 * fraction, 3) + " %";
    }

    static String figure(double value, int digits) {
        return Decimals.significant(value, digits);
    }
}
