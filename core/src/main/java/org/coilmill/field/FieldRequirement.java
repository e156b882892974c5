package org.coilmill.field;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A field wanted over a region, and places where none is.
 *
 * @param harmonic its shape
 * @param judged the components that count
 * @param opposed what the same panels should make with one of them reversed
 * @param aboutMean whether only the variation counts, so that a coil may add any uniform field
 */
@Internal
public record FieldRequirement(
        Harmonic harmonic,
        Region region,
        List<Vec3> judged,
        List<Quiet> quiet,
        Surroundings surroundings,
        Optional<Harmonic> opposed,
        boolean aboutMean) {
    /** Points along each edge of the region at which a deviation is sought. */
    private static final int PER_EDGE = 9;

    private static final int PER_AXIS = 31;

    /**
     * A box in which the whole field must stay small.
     *
     * @param limit as a share of the greatest wanted field
     */
    public record Quiet(Vec3 centre, Vec3 size, double limit) {
        public List<Vec3> surface(int perEdge) {
            return new Region.Cuboid(size)
                    .surface(perEdge).stream().map(centre::plus).toList();
        }
    }

    public FieldRequirement(Harmonic harmonic, Region region, List<Vec3> judged, List<Quiet> quiet) {
        this(harmonic, region, judged, quiet, Surroundings.FREE_SPACE, Optional.empty(), /* aboutMean= */ false);
    }

    public FieldRequirement in(Surroundings around, Optional<Harmonic> whenReversed) {
        return new FieldRequirement(harmonic, region, judged, quiet, around, whenReversed, aboutMean);
    }

    /** What is wanted with one panel reversed. */
    public Optional<FieldRequirement> reversed() {
        return opposed.map(other ->
                new FieldRequirement(other, region, judged, List.of(), surroundings, Optional.empty(), aboutMean));
    }

    /** Makes a requirement from a field at each of some points, scaled so that the greatest is one. */
    public static FieldRequirement tabulated(
            Map<Vec3, Vec3> table, List<Vec3> judged, List<Quiet> quiet, boolean aboutMean) {
        double greatest =
                table.values().stream().mapToDouble(Vec3::length).max().orElseThrow();
        Field shape = point -> requireNonNull(table.get(point), "a table has a field only at its own points")
                .times(1 / greatest);
        return new FieldRequirement(
                new Harmonic("Table", 1, shape),
                new Region.Points(List.copyOf(table.keySet())),
                judged,
                quiet,
                Surroundings.FREE_SPACE,
                Optional.empty(),
                aboutMean);
    }

    /** Values that are equal for two requirements only if they ask for the same. A shape is a function, and cannot be compared. */
    public List<Object> identity() {
        return List.of(
                harmonic.name(),
                isTabulated() ? harmonic.shape().at(surface()) : List.of(),
                region,
                judged,
                quiet,
                surroundings,
                opposed.map(Harmonic::name),
                aboutMean);
    }

    public boolean isTabulated() {
        return region instanceof Region.Points;
    }

    public Vec3 size() {
        return region.size();
    }

    public Vec3 at(Vec3 point) {
        return judge(harmonic.shape().at(point));
    }

    /** The part of a field that counts. */
    public Vec3 judge(Vec3 field) {
        return judged.size() == 3
                ? field
                : judged.stream().map(axis -> axis.times(axis.dot(field))).reduce(Vec3.ZERO, Vec3::plus);
    }

    /** Where the deviation is sought: a grid on the region's surface, or all of a table's points. */
    public List<Vec3> surface() {
        return region instanceof Region.Points table ? table.points() : region.surface(PER_EDGE);
    }

    /** The greatest wanted field over the region. */
    public double greatest() {
        return greatest(surface());
    }

    public double greatest(List<Vec3> points) {
        return points.stream().mapToDouble(point -> at(point).length()).max().orElse(0);
    }

    /** Points across the region along an axis through its centre; none for a table. */
    public List<Vec3> line(Vec3 axis) {
        return IntStream.range(0, isTabulated() ? 0 : PER_AXIS)
                .mapToObj(i -> new Region.Cuboid(size()).scaled(axis.times(2.0 * i / (PER_AXIS - 1) - 1)))
                .toList();
    }

    /** The points from whose field {@link #strength} is found: a small sphere about the centre, or a table's own. */
    public List<Vec3> core() {
        return coreSamples().stream().map(Region.Sample::point).toList();
    }

    private List<Region.Sample> coreSamples() {
        Vec3 size = size();
        return isTabulated()
                ? region.volume()
                : Region.Sphere.shell(Math.min(size.x(), Math.min(size.y(), size.z())) / 20);
    }

    /**
     * The multiple of the shape that a field holds, from its values at {@link #core}. Harmonics are orthogonal on a
     * sphere, so this projection is the component or derivative at the centre itself.
     */
    public double strength(List<Vec3> fieldAtCore) {
        return strengths().applyAsDouble(fieldAtCore);
    }

    /** The same, for many fields. */
    public ToDoubleFunction<List<Vec3>> strengths() {
        List<Region.Sample> core = coreSamples();
        List<Vec3> shape =
                core.stream().map(sample -> harmonic.shape().at(sample.point())).toList();
        return fields -> {
            double shared = 0;
            double own = 0;
            for (int i = 0; i < core.size(); i++) {
                shared += core.get(i).weight() * shape.get(i).dot(fields.get(i));
                own += core.get(i).weight() * shape.get(i).dot(shape.get(i));
            }
            return shared / own;
        };
    }

    /** max |B - kT| / max |kT| over some points, for a field B of strength k. */
    public double deviation(Field field, List<Vec3> points, double strength) {
        return errors(points, field.at(points), strength).stream()
                        .mapToDouble(Vec3::length)
                        .max()
                        .orElseThrow()
                / (Math.abs(strength) * greatest(points));
    }

    /** B - kT at some points, for a field B of strength k. Where the mean does not count, it is taken off. */
    List<Vec3> errors(List<Vec3> points, List<Vec3> fields, double strength) {
        List<Vec3> errors = IntStream.range(0, points.size())
                .mapToObj(i -> judge(fields.get(i)).minus(at(points.get(i)).times(strength)))
                .toList();
        Vec3 mean = aboutMean ? errors.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / errors.size()) : Vec3.ZERO;
        return errors.stream().map(error -> error.minus(mean)).toList();
    }

    /** The greatest field in each quiet box, as a share of the greatest wanted one. */
    List<Double> leaks(Field field, double strength) {
        return quiet.stream()
                .map(box -> field.at(box.surface(PER_EDGE)).stream()
                                .mapToDouble(Vec3::length)
                                .max()
                                .orElseThrow()
                        / (Math.abs(strength) * greatest()))
                .toList();
    }

    /** 1 or -1 if all that is wanted is even or odd, as a potential, in a mirror across an axis; and else 0. */
    public int parity(Vec3 axis) {
        boolean mirrored = quiet.stream()
                .allMatch(box -> quiet.contains(
                        new Quiet(box.centre.minus(axis.times(2 * axis.dot(box.centre))), box.size, box.limit)));
        return mirrored && surroundings.isMirrored(axis) && !isTabulated() ? harmonic.parity(axis) : 0;
    }
}
