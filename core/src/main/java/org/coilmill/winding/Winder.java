package org.coilmill.winding;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilmill.contour.Contours;
import org.coilmill.contour.Levels;
import org.coilmill.design.Continuum;
import org.coilmill.design.Gauge;
import org.coilmill.design.LoopFit;
import org.coilmill.design.Problem;
import org.coilmill.design.Solution;
import org.coilmill.design.StreamFunction;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.locationtech.jts.geom.Geometry;

/** Makes a stream function into loops, and routes them. */
final class Winder implements LoopFit.Tracer {
    /** The distance round a keep-out over which Fourier modes' contours are pushed aside, in pitches. */
    private static final double BLEND = 8;

    /** Added round a keep-out on a mesh, whose sides cut the corners of a curve. */
    private static final double MESH_SLACK = 0.06;

    /** A loop shorter than this share of the panel's width adds less to the field than its long join spoils. */
    private static final double TINY_LOOP = 1.0 / 16;

    private final Constraints given;
    private final Clearances clearances;
    private final RoutingBounds bare;

    Winder(Constraints given) {
        this.given = given;
        clearances = given.clearances();
        bare = given.fabrication().site(List.of(), given.plates().first());
    }

    /** Its functions keep out of the windows, and out of the room that is reserved for the terminals. */
    Continuum continuum(Goal goal) {
        PanelPair plates = given.plates();
        double keptOut = given.fabrication().keepOutMargin();
        List<Window> reserved = given.fabrication().reserved();
        if (goal.modes().isPresent()) {
            List<Window> keepOuts = Stream.concat(
                            plates.obstacles().stream().map(window -> ((Window) window).grown(keptOut)),
                            reserved.stream())
                    .toList();
            Goal.Modes modes = goal.modes().get();
            double blend = BLEND * clearances.pitch();
            return continuum(
                    goal,
                    List.of(modes, keepOuts, blend),
                    () -> new Problem(plates.planes(), goal.target(), modes.maxNx(), modes.maxNy(), keepOuts, blend));
        }
        // The outermost loop lies half a pitch or more within the line of zero, which may therefore lie in the margin.
        Geometry area = Freeform.buffered(plates.face().polygon(), clearances.pitch() / 2 - MESH_SLACK - margin());
        // Half the pitch of wide grooves is too much to lose at a window too, so their loops are held off it one by
        // one.
        double intoKeepOuts = clearances.isBundled() ? clearances.pitch() / 2 : 0;
        for (Figure window : plates.obstacles()) {
            area = area.difference(Freeform.buffered(window.polygon(), keptOut + MESH_SLACK - intoKeepOuts));
        }
        for (Window room : reserved) {
            area = area.difference(room.polygon());
        }
        Geometry meshed = area;
        return continuum(goal, meshed, () -> new Problem(plates.planes(), goal.target(), meshed));
    }

    private Continuum continuum(Goal goal, Object basis, Supplier<Problem> problem) {
        Gauge gauge = given.fabrication().gauge().cooled(given.drive().overStillAir());
        return Continua.of(
                List.of(given.plates().planes(), goal.target().identity(), basis, gauge),
                () -> new Continuum(problem.get(), gauge));
    }

    /** A first guess at the share of the wire that the joins take, on their way in to the middle and out again. */
    double joins(double wire) {
        Box face = given.plates().face().bounds();
        return Math.min(0.1, Math.min(face.width(), face.height()) / wire);
    }

    private Levels levels(StreamFunction stream) {
        return Levels.clearOf(
                stream,
                given.fabrication().gauge().laps(),
                bare.straightEdges(),
                edge -> Clearances.SLACK
                        + (bare.seams().contains(edge)
                                ? clearances.edgeDistance() + bare.seamGap() / 2
                                : given.fabrication().edgeMargin()));
    }

    @Override
    public List<Curve> sketch(StreamFunction stream) {
        return joinable(Contours.sketch(stream, levels(stream), shortestLoop()));
    }

    @Override
    public double inset(Vec2 point) {
        return bare.keepOuts().stream()
                .mapToDouble(keepOut -> -keepOut.inset(point))
                .reduce(given.plates().face().inset(point) - margin(), Math::min);
    }

    private double shortestLoop() {
        Box face = given.plates().face().bounds();
        return Math.max(clearances.shortestLoop(), Math.min(face.width(), face.height()) * TINY_LOOP);
    }

    private double margin() {
        return Math.max(given.plates().margin(), given.fabrication().edgeMargin() + MESH_SLACK);
    }

    @Override
    public double widthAt(Vec2 point) {
        return given.fabrication().widthAt(point, bare);
    }

    private List<Curve> joinable(List<Curve> loops) {
        return loops.stream().filter(given.fabrication()::canJoin).toList();
    }

    private PanelCurves curves(StreamFunction stream) {
        return PanelCurves.designed(
                joinable(Contours.trace(stream, levels(stream), clearances.turnRadius(), shortestLoop())).stream()
                        .filter(loop ->
                                !clearances.isBundled() || bare.trespasses(loop).isEmpty())
                        .toList(),
                given);
    }

    /** The loops on both planes. */
    record Traced(PanelCurves lower, PanelCurves upper) {
        boolean isEmpty() {
            return lower.curves().isEmpty() || upper.curves().isEmpty();
        }

        /** Once round the loops of the plane that has more. */
        double length() {
            return Math.max(lower.length(), upper.length());
        }
    }

    Traced traced(Solution solution) {
        PanelCurves lower = curves(solution.lower());
        return new Traced(
                lower, solution.lowerSign() == 0 ? curves(solution.upper()) : lower.carrying(solution.lowerSign()));
    }

    Pair routed(Traced loops) {
        return Pair.of(Winding.of(loops.lower, given), loops.upper, given);
    }
}
