package org.coilmill.coil;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.coilmill.check.Finding;
import org.coilmill.field.Field;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.Design;
import org.coilmill.route.Clearances;

/** Two panels that face each other. The second is turned over, so it shows the rig a mirror image of its pattern. */
record Pair(List<Winding> windings, List<Mounting> mountings) {
    /** The mean distance within which a pattern counts as its own mirror image: twice what fitting arcs may cost. */
    private static final double SYMMETRIC = 0.02;

    /** A half turn about the panel's y axis or its x axis. */
    private enum Flip {
        ABOUT_Y(-1, 1),
        ABOUT_X(1, -1);

        private final int x;
        private final int y;

        Flip(int x, int y) {
            this.x = x;
            this.y = y;
        }

        Vec2 apply(Vec2 point) {
            return new Vec2(x * point.x(), y * point.y());
        }
    }

    /**
     * The second panel is the same part as the first if the pattern's symmetry allows.
     *
     * @param sign 1 where the second plane carries the same current as the first, and -1 for the opposite
     */
    static Pair of(Winding first, int sign, Design design, Function<List<Curve>, Winding> wind) {
        ArcIndex index = new ArcIndex(first.loops());
        for (Flip flip : Flip.values()) {
            int parity = parity(index, flip);
            if (parity != 0) {
                return new Pair(List.of(first), mountings(design, flip, 0, sign * parity));
            }
        }
        Winding second = wind.apply(first.loops().stream()
                .map(loop -> loop.moved(Flip.ABOUT_Y::apply))
                .toList());
        return new Pair(List.of(first, second), mountings(design, Flip.ABOUT_Y, 1, sign));
    }

    private static List<Mounting> mountings(Design design, Flip flip, int winding, int sign) {
        Clearances clearances = design.clearances();
        // The separation is between wire centres, which lie a little below each grooved face.
        double face = design.panels().separation() / 2 - clearances.depth() + clearances.wire() / 2;
        Frame pair = design.panels().frame();
        return List.of(
                new Mounting("a", 0, pair.place(new Frame(Vec3.Z.times(-face), Vec3.X, Vec3.Y)), 1),
                new Mounting(
                        "b",
                        winding,
                        pair.place(new Frame(Vec3.Z.times(face), Vec3.X.times(flip.x), Vec3.Y.times(flip.y))),
                        sign));
    }

    /** 1 if the turned loops lie on the loops and run with them, -1 if they all run against them, and else 0. */
    private static int parity(ArcIndex index, Flip flip) {
        Set<Integer> senses = new HashSet<>();
        double misfit = 0;
        double length = 0;
        for (ArcIndex.Entry entry : index.entries()) {
            Pose pose = entry.arc().middle();
            Vec2 image = flip.apply(pose.point());
            Optional<Arc> nearest = index.nearest(image, 25 * SYMMETRIC);
            if (nearest.isEmpty()) {
                return 0;
            }
            Arc arc = nearest.get();
            senses.add(arc.at(arc.nearest(image)).heading().dot(flip.apply(pose.heading())) > 0 ? 1 : -1);
            misfit += arc.distance(image) * entry.arc().length();
            length += entry.arc().length();
        }
        return senses.size() == 1 && misfit < SYMMETRIC * length
                ? senses.iterator().next()
                : 0;
    }

    List<Finding> findings() {
        return windings.stream().flatMap(winding -> winding.findings().stream()).toList();
    }

    /** Only for panels that both have their wire. */
    Field field() {
        return Field.sum(mountings.stream()
                .map(mounting ->
                        mounting.field(windings.get(mounting.winding()).wire().orElseThrow()))
                .toList());
    }
}
