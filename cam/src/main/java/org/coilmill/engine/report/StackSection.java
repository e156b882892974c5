package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilmill.coil.Stack;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Screw;

/**
 * A stack in section, to scale: a cut through one mounting screw and one screw of each layer's sheets. The middle of the
 * rig is above, and the frame below.
 *
 * @param rows each part from the inside out, with its thickness and the distance between its two inner faces
 */
record StackSection(String names, String picture, List<List<String>> rows, boolean hasHoles, boolean isPair) {
    /** The width of the drawn part of each layer, in millimetres. */
    private static final double WIDTH = 64;

    private static final double BOLT_AT = 14;
    private static final double SCREW_AT = 34;
    private static final double FRAME = 8;

    private record Slab(String name, Span span, String style) {}

    static StackSection of(Stack stack) {
        List<Slab> slabs = slabs(stack);
        return new StackSection(
                String.join(", ", stack.layers().stream().map(Stack.Layer::name).toList()),
                picture(stack, slabs),
                slabs.stream()
                        .map(slab -> List.of(
                                slab.name,
                                slab.style.equals("frame") ? "" : Decimals.trimmed(slab.span.length(), 2),
                                Decimals.trimmed(2 * slab.span.from(), 2)))
                        .toList(),
                !stack.bolts().isEmpty(),
                stack.sides() == 2);
    }

    private static List<Slab> slabs(Stack stack) {
        List<Slab> slabs = new ArrayList<>();
        double back = stack.layers().get(0).panel().from();
        for (Stack.Layer layer : stack.layers()) {
            slabs.add(new Slab("gap", new Span(back, layer.panel().from()), "gap"));
            slabs.add(new Slab(
                    layer.name() + layer.coil().process().choose(mill -> ": sheets", board -> ": circuit board"),
                    layer.panel(),
                    "material"));
            slabs.add(new Slab(
                    layer.name() + ": backing board", new Span(layer.panel().to(), layer.back()), "backing"));
            back = layer.back();
        }
        slabs.add(new Slab("gap", new Span(back, stack.frame()), "gap"));
        double reach =
                stack.bolts().stream().mapToDouble(Stack.Bolt::engaged).max().orElse(0);
        slabs.add(new Slab("your frame", new Span(stack.frame(), stack.frame() + Math.max(FRAME, reach + 2)), "frame"));
        slabs.removeIf(slab -> slab.span.length() < 0.005);
        return slabs;
    }

    private static String picture(Stack stack, List<Slab> slabs) {
        Span all = new Span(
                slabs.get(0).span.from(), slabs.get(slabs.size() - 1).span.to());
        double letter = Math.max(2.4, all.length() / 45);
        Optional<Stack.Bolt> bolt = stack.bolts().stream().findFirst();
        double above = 3 * letter
                + bolt.map(each -> each.size().head() + each.size().washer()).orElse(3.0);
        double labels = slabs.stream()
                .reduce(0.0, (depth, slab) -> Math.max(depth + 1.25 * letter, slab.span.middle()), Math::max);
        Svg svg =
                new Svg(new Box(-2, -Math.max(all.to(), labels) - 2 * letter, WIDTH + 26 * letter, above - all.from()));
        svg.group(letter / 16, () -> {
            double lowest = Double.POSITIVE_INFINITY;
            for (Slab slab : slabs) {
                // Labels of thin layers move down, so that none covers another.
                lowest = Math.min(lowest - 1.25 * letter, -slab.span.middle());
                svg.polyline(
                        List.of(new Vec2(WIDTH + 0.5, -slab.span.middle()), new Vec2(WIDTH + 2 * letter, lowest)),
                        "seam");
                svg.line(
                        new Vec2(WIDTH + 2.3 * letter, lowest - letter / 3),
                        letter,
                        slab.name
                                + (slab.style.equals("frame")
                                        ? ""
                                        : ", " + Decimals.trimmed(slab.span.length(), 2) + " mm"),
                        "");
                if (!slab.style.equals("gap")) {
                    bar(svg, WIDTH / 2, WIDTH, slab.span, slab.style);
                }
            }
            stack.layers().forEach(layer -> details(svg, layer));
            bolt.ifPresent(each -> bolt(svg, each, letter));
        });
        svg.text(new Vec2(WIDTH - 9 * letter, 1.5 * letter - all.from()), letter, "towards the middle of the rig");
        return svg.element("the stack in section");
    }

    /** Some wires, and a screw with its nut. */
    private static void details(Svg svg, Stack.Layer layer) {
        double face = layer.panel().from();
        layer.coil().mill().ifPresent(mill -> {
            for (double x = SCREW_AT + 10;
                    x < WIDTH - mill.clearances().pitch();
                    x += mill.clearances().pitch()) {
                for (Vec2 place : mill.clearances().packing().places()) {
                    svg.circle(
                            place.plus(new Vec2(x, -face)),
                            mill.clearances().wireDiameter() / 2,
                            "anticlockwise",
                            "wire");
                }
            }
        });
        layer.screw().ifPresent(screw -> {
            double diameter = screw.size().diameter();
            bar(
                    svg,
                    SCREW_AT,
                    1.8 * diameter,
                    new Span(layer.back(), layer.back() + screw.size().nut()),
                    "metal");
            bar(svg, SCREW_AT, diameter, new Span(face, face + screw.length()), "metal");
            if (screw.proud() > 0) {
                bar(svg, SCREW_AT, 1.8 * diameter, new Span(face - screw.proud(), face), "metal");
            } else {
                Vec2 left = new Vec2(SCREW_AT - diameter, -face);
                svg.polyline(
                        List.of(left, left.plus(new Vec2(2 * diameter, 0)), new Vec2(SCREW_AT, -face - diameter), left),
                        "metal");
            }
        });
    }

    private static void bolt(Svg svg, Stack.Bolt bolt, double letter) {
        Screw size = bolt.size();
        double shoulder = bolt.head() - size.washer();
        double wide = Math.min(2 * size.diameter(), 2 * BOLT_AT);
        bolt.spacers().forEach(spacer -> bar(svg, BOLT_AT, wide, spacer, "spacer"));
        bar(svg, BOLT_AT, wide, new Span(shoulder, bolt.head()), "metal");
        bar(svg, BOLT_AT, 0.8 * wide, new Span(shoulder - size.head(), shoulder), "metal");
        bar(svg, BOLT_AT, wide / 2, new Span(shoulder, shoulder + bolt.length()), "metal");
        svg.text(
                new Vec2(BOLT_AT, size.head() - shoulder + letter),
                letter,
                size.name() + " x " + Decimals.trimmed(bolt.length(), 0));
    }

    private static void bar(Svg svg, double middle, double width, Span depth, String style) {
        svg.curve(new Box(middle - width / 2, -depth.to(), middle + width / 2, -depth.from()).outline(), style);
    }
}
