package org.coilmill.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.design.StreamFunction;
import org.coilmill.geometry.Biarcs;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Traces the contours of a stream function as chains of tangent arcs, anticlockwise round a peak. */
public final class Contours {
    /** How far a loop may stray from its contour: a fiftieth of the thinnest usual wall. */
    static final double TOLERANCE = 0.01;

    /** The tolerance of a sketch, as a share of the plane's width. */
    private static final double SKETCHED = 5e-5;

    private static final double GREATEST_TURN = Math.toRadians(8);

    /** Points closer than this say nothing new about the curve between them. */
    private static final double FINEST = 0.05;

    /** A blunted tip is so much wider than it must be, so that its polygon can be rounded. */
    private static final double BLUNTER = 1.05;

    private final StreamFunction stream;
    private final double level;

    private Contours(StreamFunction stream, double level) {
        this.stream = stream;
        this.level = level;
    }

    /** The loops, with corners rounded to a radius where they can be. Loops shorter than a length are left out. */
    public static List<Curve> trace(StreamFunction stream, Levels levels, double radius, double shortest) {
        return rings(stream, levels, stream.fineGrid())
                .flatMap(poses -> smooth(poses, radius))
                .filter(loop -> loop.length() >= shortest)
                .toList();
    }

    /** The same loops several times as quickly, but less exactly and with their corners left sharp. */
    @Internal
    public static List<Curve> sketch(StreamFunction stream, Levels levels, double shortest) {
        return rings(stream, levels, 2 * (stream.fineGrid() / 6))
                .map(poses -> Biarcs.fit(poses, SKETCHED * stream.bounds().width(), 0))
                .filter(loop -> loop.length() >= shortest)
                .toList();
    }

    private static Stream<List<Pose>> rings(StreamFunction stream, Levels levels, int cells) {
        return MarchingSquares.rings(stream, levels, cells).parallelStream()
                .map(ring -> new Contours(stream, ring.level()).poses(ring.passages()))
                .filter(poses -> poses.size() > 4);
    }

    private static Stream<Curve> smooth(List<Pose> poses, double radius) {
        // The fit is tested only at points, and strays a little further between them.
        Curve loop = Biarcs.fit(poses, 0.9 * TOLERANCE, radius);
        Curve rounded = loop.leastRadius() >= radius ? loop : filleted(loop, radius);
        return rounded.leastRadius() >= radius ? Stream.of(rounded) : blunted(loop, radius);
    }

    private static Curve filleted(Curve loop, double radius) {
        return Rounding.of(new Polyline(loop.points(TOLERANCE / 5)), radius);
    }

    /** What is left of a loop without the tips, necks and notches that are too narrow to turn in. */
    private static Stream<Curve> blunted(Curve loop, double radius) {
        double wide = BLUNTER * radius;
        Geometry area = Freeform.of(loop).polygon();
        for (double margin : new double[] {wide, -2 * wide, wide}) {
            area = Freeform.buffered(area, margin);
        }
        Stream<LineString> rings = Freeform.parts(loop.area() > 0 ? area.norm().reverse() : area.norm()).stream()
                .flatMap(part -> Stream.concat(
                        Stream.of(part.getExteriorRing()),
                        IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN)));
        return rings.map(ring -> Rounding.of(
                new Polyline(Arrays.stream(ring.getCoordinates()).map(Vec2::of).toList()), radius));
    }

    /** The first pose comes again at the end. */
    private List<Pose> poses(List<MarchingSquares.Passage> passages) {
        List<Pose> poses = new ArrayList<>(List.of(root(passages.get(0))));
        Pose first = poses.get(0);
        for (MarchingSquares.Passage passage : passages.subList(1, passages.size())) {
            Pose pose = root(passage);
            if (pose.point().distance(poses.get(poses.size() - 1).point()) > FINEST
                    && pose.point().distance(first.point()) > FINEST) {
                extend(poses, pose);
            }
        }
        if (poses.size() > 1) {
            extend(poses, first);
        }
        return poses;
    }

    /** Adds a pose, after as many others as a sharp bend needs. */
    private void extend(List<Pose> poses, Pose to) {
        Pose from = poses.get(poses.size() - 1);
        Vec2 chord = to.point().minus(from.point());
        double turn = Math.abs(from.heading().angleTo(chord)) + Math.abs(chord.angleTo(to.heading()));
        if (turn > GREATEST_TURN && chord.length() > 2 * FINEST) {
            Vec2 middle = from.point().towards(to.point(), 0.5);
            Vec2 reach = chord.left().times(0.75);
            double low = stream.at(middle.minus(reach)).value();
            double high = stream.at(middle.plus(reach)).value();
            if (low < level && level < high) {
                extend(poses, root(new MarchingSquares.Passage(middle.minus(reach), middle.plus(reach), low, high)));
                extend(poses, to);
                return;
            }
        }
        poses.add(to);
    }

    /** Newton's method, held within the passage so that it cannot jump to another contour near a saddle. */
    private Pose root(MarchingSquares.Passage passage) {
        Vec2 span = passage.high().minus(passage.low());
        double below = 0;
        double above = 1;
        double fraction = (level - passage.lowValue()) / (passage.highValue() - passage.lowValue());
        for (int i = 0; ; i++) {
            Vec2 point = passage.low().plus(span.times(fraction));
            StreamFunction.Sample sample = stream.at(point);
            double excess = sample.value() - level;
            if (Math.abs(excess) <= 1e-5 * sample.gradient().length() || i == 40) {
                return new Pose(
                        point,
                        (sample.gradient().length() > 0 ? sample.gradient() : span)
                                .left()
                                .unit()
                                .times(-1));
            }
            below = excess < 0 ? fraction : below;
            above = excess < 0 ? above : fraction;
            double next = fraction - excess / sample.gradient().dot(span);
            fraction = next > below && next < above ? next : (below + above) / 2;
        }
    }
}
