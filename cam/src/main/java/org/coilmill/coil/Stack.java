package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.RigSpec;
import org.coilmill.spec.Screw;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The panels that lie one behind another on a face of a rig, and the screws that hold them. The user's frame is taken
 * to lie behind the last. Places are distances from midway between the two faces.
 *
 * @param layers from the innermost; coils that share a circuit board are one layer
 */
@Internal
public record Stack(List<Layer> layers) {
    /** What is left between the end of a screw and the next panel. */
    private static final double CLEAR = 0.5;

    /** How far a screw must reach into the frame, in diameters. That suits aluminium and brass. */
    private static final double ENGAGEMENT = 1.5;

    /** One panel with its backing board. */
    public record Layer(List<String> names, CoilSpec coil) {
        public String name() {
            return String.join(" and ", names);
        }

        public Span panel() {
            // A board's depths are measured from the middle of its front copper.
            double face = coil.panels().separation() / 2
                    - coil.process().wireDepth()
                    - coil.board().map(stack -> stack.asked().outer() / 2).orElse(0.0);
            return new Span(face, face + coil.process().thickness());
        }

        public double back() {
            return panel().from() + coil.stackDepth();
        }

        /** The screws that fix its sheets to its backing board. A user's own part has none. */
        public Optional<SheetScrew> screw() {
            return coil.mill()
                    .filter(mill -> mill.backing() > 0 && mill.blank().isEmpty())
                    .map(SheetScrew::of);
        }

        /** Its front at a hole, which may lie on the rim of the backing board. */
        double frontAt(Vec2 place) {
            return coil.panels().outline().inset(place) > 0 ? panel().from() : panel().to();
        }
    }

    /**
     * A screw through a sheet and its board, with a nut behind.
     *
     * @param behind how far its end stands out of the board
     * @param proud how far its head stands out of the face
     */
    public record SheetScrew(Screw size, double length, double behind, double proud) {
        static SheetScrew of(MillSpec mill) {
            Screw size = Screw.through(mill.machine().tools().drill().diameter());
            double grip = mill.thickness() + mill.backing();
            double length = Screw.stocked(grip + size.nut());
            return new SheetScrew(
                    size, length, length - grip, mill.machine().tools().screwHead() > 0 ? 0 : size.head());
        }
    }

    /**
     * A screw from the inside through one mounting hole of every layer, into the frame.
     *
     * @param head where its washer lies
     * @param spacers behind each layer that needs one
     * @param engaged how far it reaches into the frame
     */
    public record Bolt(Window hole, Screw size, double length, double head, List<Span> spacers, double engaged) {}

    public static Stack of(CoilSpec coil) {
        return new Stack(List.of(new Layer(List.of(coil.name()), coil)));
    }

    public static List<Stack> of(RigSpec rig) {
        return rig.stacks().stream()
                .map(stack -> new Stack(stack.stream()
                        .map(rig.boards()::get)
                        .distinct()
                        .map(board -> new Layer(
                                board.stream()
                                        .map(k -> rig.coils().get(k).name())
                                        .toList(),
                                rig.coils().get(board.get(0))))
                        .toList()))
                .toList();
    }

    /** Two for pairs of panels, and one for a lone panel. */
    public int sides() {
        return layers.get(0).coil.panels().isPair() ? 2 : 1;
    }

    /** The frame's face. It stands off by whole millimetres, to clear the last board's nuts. */
    public double frame() {
        Layer last = layers.get(layers.size() - 1);
        return last.back()
                + last.screw().map(screw -> Math.ceil(screw.behind + CLEAR)).orElse(0.0);
    }

    /** Every layer has the same mounting holes. */
    public List<Bolt> bolts() {
        return layers.get(0).coil.panels().holes().stream().map(this::bolt).toList();
    }

    private Bolt bolt(Window hole) {
        Screw size = Screw.through(hole.width());
        double head = layers.get(0).frontAt(hole.centre());
        double grip = size.washer() + frame() - head;
        double length = Screw.stocked(grip + ENGAGEMENT * size.diameter());
        List<Span> spacers = IntStream.range(0, layers.size())
                .mapToObj(i -> new Span(
                        layers.get(i).back(),
                        i + 1 < layers.size() ? layers.get(i + 1).frontAt(hole.centre()) : frame()))
                .filter(gap -> gap.length() > CLEAR / 10)
                .toList();
        return new Bolt(hole, size, length, head, spacers, length - grip);
    }

    /** One for each gap that is too narrow for the screws on either side of it. */
    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        for (int i = 1; i < layers.size(); i++) {
            Layer front = layers.get(i - 1);
            Layer next = layers.get(i);
            double screws = Stream.concat(
                            front.screw().map(SheetScrew::behind).stream(),
                            next.screw().map(SheetScrew::proud).stream())
                    .mapToDouble(Double::doubleValue)
                    .sum();
            double gap = next.panel().from() - front.back();
            if (screws > 0 && gap < screws + CLEAR - 1e-3) {
                Remedy wider = RigSpec.forOne(
                        next.coil.name(), Remedy.of(Key.SPACER, Decimals.trimmed(Math.ceil(screws + CLEAR), 0)));
                warnings.add(Finding.Kind.NO_ROOM_FOR_SCREWS
                        .warning(
                                Vec2.ZERO,
                                "The screws between " + front.name() + " and " + next.name() + " stand out by "
                                        + Decimals.mm(screws) + ", and the gap is " + Decimals.mm(gap)
                                        + ". Glue the sheets instead, or set " + wider + ".")
                        .curedBy(wider));
            }
        }
        return warnings;
    }
}
