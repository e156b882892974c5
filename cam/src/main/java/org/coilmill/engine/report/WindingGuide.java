package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.BundledWire;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Wire;

/** How to lay one panel's wire. Distances are along the wire from its start at the panel's edge. */
record WindingGuide(
        String name,
        String picture,
        long millimetres,
        String start,
        String end,
        String resistance,
        List<Dive> dives,
        List<Count> counts,
        List<Step> steps,
        List<CloseUp> closeUps) {
    private static final int MOST_CLOSE_UPS = 12;

    /** A stretch that is laid at the bottom of a deep groove. */
    record Dive(int number, long millimetres, String metres, String length, String from, String to) {}

    /** A loop of several turns, with the place at which its last turn ends. */
    record Count(int number, int turns, String metres, String place) {}

    /** What to do once so much is laid. */
    record Step(long millimetres, String x, String y, String words) {}

    record CloseUp(String caption, String picture) {}

    int stepCount() {
        return steps.size();
    }

    static WindingGuide of(Build build, Build.Part part) {
        Wire wire = part.wire();
        Curve plan = wire.plan();
        List<Dive> dives = new ArrayList<>();
        Map<String, Vec2> joinTree = new LinkedHashMap<>();
        joinTree.put(
                "The terminal. Start at S, and finish at E.",
                plan.start().ahead(7 * wire.clearances().pitch()));
        for (Span span : wire.deep()) {
            Vec2 from = plan.point(span.from());
            Vec2 to = plan.point(span.to());
            int number = dives.size() + 1;
            dives.add(new Dive(
                    number,
                    Math.round(span.from()),
                    Decimals.fixed(span.from() / 1000, 2),
                    Decimals.mm(Math.rint(span.length())),
                    Decimals.place(from),
                    Decimals.place(to)));
            if (joinTree.values().stream().noneMatch(seen -> seen.distance(from) < 12)) {
                joinTree.put("Deep groove " + number + ": the wire goes down.", from);
            }
            if (span.length() > 30) {
                joinTree.put("Deep groove " + number + ": the wire comes up.", to);
            }
        }
        return new WindingGuide(
                part.name(),
                picture(part),
                (long) Math.ceil(plan.length()),
                Decimals.place(plan.start().point()),
                Decimals.place(plan.end().point()),
                Decimals.significant(part.winding().conductor().orElseThrow().resistance(), 3),
                dives,
                counts(wire),
                steps(wire),
                joinTree.entrySet().stream()
                        .limit(MOST_CLOSE_UPS)
                        .map(sight -> new CloseUp(sight.getKey(), closeUp(part, sight.getValue())))
                        .toList());
    }

    private static List<BundledWire.Coiling> coilings(Wire wire) {
        return wire instanceof BundledWire bundled ? bundled.coilings() : List.of();
    }

    private static List<Count> counts(Wire wire) {
        List<Count> counts = new ArrayList<>();
        for (BundledWire.Coiling loop : coilings(wire)) {
            counts.add(new Count(
                    counts.size() + 1,
                    loop.turns(),
                    Decimals.fixed(loop.end() / 1000, 2),
                    Decimals.place(wire.plan().point(loop.end()))));
        }
        return counts;
    }

    /** Each turn of each loop, and each time that the wire leaves one. */
    private static void countTurns(Wire wire, NavigableMap<Double, String> words) {
        List<BundledWire.Coiling> loops = coilings(wire);
        int columns = wire.clearances().packing().columns();
        for (int i = 0; i < loops.size(); i++) {
            BundledWire.Coiling loop = loops.get(i);
            String name = "Loop " + (i + 1) + " of " + loops.size();
            words.put(loop.first(), name + ": lay turn 1 of " + loop.turns() + " on the floor, against a wall.");
            for (int turn = 1; turn < loop.turns(); turn++) {
                words.put(
                        loop.second() + (loop.end() - loop.second()) * (turn - 1) / (loop.turns() - 1),
                        name + ": go straight over the join, and lay turn " + (turn + 1) + " of " + loop.turns()
                                + (turn % columns == 0
                                        ? ", which starts row " + (turn / columns + 1) + "."
                                        : " beside the last."));
            }
            words.put(
                    loop.end(),
                    name
                            + " is full. Turn into the join, on top of the return wire, and press the wire down onto that.");
        }
    }

    /** The terminal, both ends of each deep groove, and each time that the wire passes over a join. */
    private static List<Step> steps(Wire wire) {
        Curve plan = wire.plan();
        NavigableMap<Double, String> words = new TreeMap<>();
        List<Span> deep = wire.deep();
        for (int i = 0; i < deep.size(); i++) {
            words.put(
                    deep.get(i).from(), "Go down into deep groove " + (i + 1) + ", and press the wire to its bottom.");
            words.put(deep.get(i).to(), "Come up out of deep groove " + (i + 1) + ".");
        }
        words.put(
                0.0,
                "Start at S, and leave a metre for the lead." + (words.containsKey(0.0) ? " " + words.get(0.0) : ""));
        words.put(plan.length(), "Finish at E, and leave a metre for the lead.");
        ArcIndex index = wire.index();
        double width = wire.clearances().width();
        countTurns(wire, words);
        List<Span> passes = Span.merge(
                wire.joins().stream()
                        .filter(unused -> !wire.clearances().isBundled())
                        .flatMap(join -> index.around(join.place(), width).stream()
                                .filter(entry -> entry.arc().distance(join.place()) < width / 2)
                                .map(entry -> entry.start() + entry.arc().nearest(join.place())))
                        .filter(at -> deep.stream().noneMatch(span -> span.from() <= at && at <= span.to()))
                        // Until the wire has been down a deep groove, there is nothing for it to pass over.
                        .filter(at -> deep.isEmpty() || at > deep.get(0).from())
                        .map(at -> new Span(at, at))
                        .toList(),
                width);
        for (int i = 0; i < passes.size(); i++) {
            words.put(
                    (passes.get(i).from() + passes.get(i).to()) / 2,
                    "Join " + (i + 1) + " of " + passes.size()
                            + ": stay on top, and follow the groove that goes straight on.");
        }
        return words.entrySet().stream()
                .map(step -> new Step(
                        (long) Math.ceil(step.getKey()),
                        Decimals.trimmed(plan.point(step.getKey()).x(), 2),
                        Decimals.trimmed(plan.point(step.getKey()).y(), 2),
                        step.getValue()))
                .toList();
    }

    /** The page's script lays the wire by giving its one path a dash. */
    private static String picture(Build.Part part) {
        RoutingBounds site = part.winding().site();
        Wire wire = part.wire();
        Svg svg = new Svg(site.panel().bounds().corners());
        svg.group(svg.unit() / 8, () -> {
            svg.curve(site.panel().outline(), "panel");
            site.seamsWithin().forEach(seam -> svg.curve(seam, "seam"));
        });
        svg.group(
                wire.clearances().joinWidth(),
                () -> wire.deep().forEach(span -> svg.curve(wire.plan().between(span), "deep")));
        svg.group(wire.clearances().wireDiameter(), () -> svg.curve(wire.plan(), "laid wire"));
        svg.circle(wire.plan().end().point(), svg.unit(), "tip", "the wire's tip");
        // The two ends lie side by side, so each letter stands on its own end's side.
        Pose start = wire.plan().start();
        Pose outside = new Pose(start.ahead(-2.5 * svg.unit()), start.heading());
        double aside = wire.plan().end().point().distance(start.beside(1))
                        < wire.plan().end().point().distance(start.beside(-1))
                ? 1.3
                : -1.3;
        svg.text(outside.beside(-aside * svg.unit()), 2.5 * svg.unit(), "S");
        svg.text(outside.beside(aside * svg.unit()), 2.5 * svg.unit(), "E");
        return svg.element(part.name() + ": the wire laid so far");
    }

    /** Strands are drawn in laying order, each with an outline, so that what lies on top looks it. */
    private static String closeUp(Build.Part part, Vec2 centre) {
        Wire wire = part.wire();
        Clearances size = wire.clearances();
        double half = (size.isBundled() ? 4 : 11) * size.pitch();
        Box view = new Box(centre.x() - half, centre.y() - half, centre.x() + half, centre.y() + half);
        Svg svg = new Svg(view.corners());
        svg.group(0.1, () -> svg.curve(part.winding().site().panel().outline(), "panel"));
        Curve plan = wire.plan();
        if (size.isBundled()) {
            grooves(wire, view.grown(half / 5), svg);
        }
        for (Span span :
                size.isBundled() ? List.<Span>of() : view.grown(half / 5).spansOf(plan)) {
            List<Span> deep = wire.deep().stream()
                    .map(each -> new Span(Math.max(each.from(), span.from()), Math.min(each.to(), span.to())))
                    .filter(each -> each.length() > Proximity.STEP)
                    .toList();
            if (span.length() > Proximity.STEP) {
                svg.group(1.7 * size.width(), () -> deep.forEach(each -> svg.curve(plan.between(each), "deep")));
                svg.group(size.width(), () -> svg.curve(plan.between(span), "groove"));
                svg.group(0.9 * size.wireDiameter(), () -> svg.curve(plan.between(span), "wire"));
                Stream.of(0.3, 0.7)
                        .forEach(share -> svg.arrow(
                                plan.at(span.from() + share * span.length()), 0.7 * size.wireDiameter(), "arrow"));
            }
        }
        part.pieces().stream()
                .flatMap(piece -> piece.sheet().holes().stream()
                        .map(hole -> hole.at(piece.sheet().toPanel(hole.centre()))))
                .filter(hole -> view.inset(hole.centre()) > -hole.head())
                .forEach(hole -> svg.circle(hole.centre(), hole.head() / 2, "hole", hole.label()));
        double letter = half / 8.5;
        svg.text(plan.start().ahead(-1.15 * letter), letter, size.isBundled() ? "S, E" : "S");
        if (!size.isBundled()) {
            svg.text(plan.end().ahead(1.15 * letter), letter, "E");
        }
        return svg.element("close-up at " + Decimals.place(centre));
    }

    /** Grooves of several turns, with only the way that the first turn takes through them. */
    private static void grooves(Wire wire, Box view, Svg svg) {
        double diameter = wire.clearances().wireDiameter();
        wire.channels().stream()
                .sorted(Comparator.comparingDouble(Wire.Channel::depth))
                .forEach(channel -> svg.group(
                        channel.width(),
                        () -> svg.curve(
                                channel.centre(),
                                channel.depth() > wire.clearances().depth() ? "deep" : "groove")));
        Curve course = wire.course();
        view.spansOf(course).stream()
                .filter(span -> span.length() > Proximity.STEP)
                .forEach(span -> {
                    svg.group(diameter, () -> svg.curve(course.between(span), "wire"));
                    Stream.of(0.15, 0.85)
                            .forEach(share -> svg.arrow(
                                    course.at(span.from() + share * span.length()), 1.5 * diameter, "wire arrow"));
                });
    }
}
