package org.coilmill.winding;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec3;

/**
 * One panel, or two that face each other. The second is turned over, so it shows the rig a mirror image of its pattern.
 *
 * @param findings as seen from the rig, on the first panel's side
 */
record Pair(List<Winding> windings, List<WindingPose> placements, List<Finding> findings) {
    /** The mean distance within which two patterns count as one: twice what fitting arcs may cost. */
    private static final double ALIKE = 0.02;

    static Pair drawn(List<List<Polyline>> planes, List<List<Integer>> turns, int secondSign, Constraints given) {
        PanelCurves curves = PanelCurves.drawn(planes.get(0), turns.get(0), given);
        Winding first = Winding.of(curves, given);
        if (planes.size() > 1) {
            PanelCurves second = PanelCurves.drawn(planes.get(1), turns.get(1), given);
            return curves.isWoundLike(second) ? of(first, second, given) : unlike(first, second, given);
        }
        return given.plates().separation() > 0
                ? of(first, curves.carrying(secondSign), given)
                : new Pair(List.of(first), List.of(first(first, given)), first.findings());
    }

    /**
     * The second panel is the same part as the first if turning that over gives the second plane's pattern.
     *
     * @param second as seen from the rig, like the first
     */
    static Pair of(Winding first, PanelCurves second, Constraints given) {
        for (Flip flip : Flip.values()) {
            PanelCurves turned = second.flipped(flip);
            List<Curve> flipped = turned.curves();
            int sense = turned.plate().matches(first.plate()) ? sense(flipped, first.loops()) : 0;
            if (sense != 0 && sense == sense(first.loops(), flipped) && !Finding.anyError(second.findings())) {
                return new Pair(
                        List.of(first),
                        List.of(first(first, given), second(0, flip, sense * sign(first), given)),
                        first.findings());
            }
        }
        return unlike(first, second, given);
    }

    private static Pair unlike(Winding first, PanelCurves second, Constraints given) {
        Winding other = Winding.of(second.flipped(Flip.ABOUT_Y), given);
        ArcIndex known =
                ArcIndex.marking(first.findings().stream().map(Finding::place).toList());
        Stream<Finding> more = other.findings().stream()
                .map(finding -> finding.moved(Flip.ABOUT_Y::apply))
                .filter(finding -> !known.anyWithin(finding.place(), 0.5)
                        || (finding.isError() && !Finding.anyError(first.findings())))
                .map(finding -> finding.prefixed("on panel b, "));
        return new Pair(
                List.of(first, other),
                List.of(first(first, given), second(1, Flip.ABOUT_Y, sign(other), given)),
                Stream.concat(first.findings().stream(), more).toList());
    }

    private static int sign(Winding winding) {
        return winding.conductor().map(Conductor::currentSign).orElse(1);
    }

    private static WindingPose first(Winding winding, Constraints given) {
        return new WindingPose(
                "a", 0, given.plates().frame().place(new Frame(face(given).times(-1), Vec3.X, Vec3.Y)), sign(winding));
    }

    private static WindingPose second(int winding, Flip flip, int sign, Constraints given) {
        return new WindingPose("b", winding, given.plates().frame().place(flip.at(face(given))), sign);
    }

    /** The separation is between the middles of the currents, which lie a little behind each face. */
    private static Vec3 face(Constraints given) {
        return Vec3.Z.times(
                given.plates().separation() / 2 - given.fabrication().depth());
    }

    /** 1 if some curves lie on the others and run with them, -1 if they all run against them, and else 0. */
    private static int sense(List<Curve> some, List<Curve> others) {
        ArcIndex index = new ArcIndex(others);
        List<Arc> pieces = some.stream().flatMap(curve -> curve.arcs().stream()).toList();
        List<Optional<Arc>> matches = pieces.parallelStream()
                .map(piece -> index.nearest(piece.middle().point(), 25 * ALIKE))
                .toList();
        Set<Integer> senses = new HashSet<>();
        double misfit = 0;
        double length = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (matches.get(i).isEmpty()) {
                return 0;
            }
            Pose pose = pieces.get(i).middle();
            Arc arc = matches.get(i).get();
            senses.add(arc.at(arc.nearest(pose.point())).heading().dot(pose.heading()) > 0 ? 1 : -1);
            misfit += arc.distance(pose.point()) * pieces.get(i).length();
            length += pieces.get(i).length();
        }
        return senses.size() == 1 && misfit < ALIKE * length ? senses.iterator().next() : 0;
    }
}
