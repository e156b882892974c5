package org.coilmill.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coilmill.design.convex.Convex;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Target;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.locationtech.jts.geom.Geometry;

/** A target, the stream functions that may make it, and what each does. Every method starts from this. */
public final class Problem {
    /** With more unknowns than this, a coarser grid keeps the solver quick, unless they are those of a mesh with two mirrors. */
    private static final int MANY = 60;

    private final Planes planes;
    private final FieldRequirement target;
    private final double gap;
    private final Basis basis;
    private final ShieldResponse shieldResponse;
    private final Map<Vec3, List<Vec3>> atTablesPoints = new ConcurrentHashMap<>();
    private final Response response;
    private final Optional<Response> reversed;

    /**
     * A problem with Fourier modes up to the given orders.
     *
     * @param keepOuts where no contour may pass, on either plane
     * @param blend the distance round a keep-out over which contours may be pushed aside
     * @throws IllegalArgumentException if the region reaches the planes, or no mode has the target's symmetry
     */
    public Problem(Planes planes, Target target, int maxNx, int maxNy, List<Window> keepOuts, double blend) {
        this(planes, target.wanted(), maxNx, maxNy, keepOuts, blend);
    }

    /** The same, for any region. */
    public Problem(Planes planes, FieldRequirement target, int maxNx, int maxNy, List<Window> keepOuts, double blend) {
        this(planes, target, () -> new FourierBasis(planes, target, maxNx, maxNy, keepOuts, blend));
    }

    /** A problem with a mesh over an area, whose holes are windows. */
    public Problem(Planes planes, FieldRequirement target, Geometry area) {
        this(planes, target, () -> new MeshBasis(planes, target, area));
    }

    private Problem(Planes planes, FieldRequirement target, Supplier<Basis> basis) {
        if (!planes.hold(target)) {
            throw new IllegalArgumentException("the region reaches the planes; shrink it, or move them apart");
        }
        this.planes = planes;
        this.target = target;
        gap = planes.gap(target);
        this.basis = basis.get();
        shieldResponse = new ShieldResponse(this.basis, planes, target.surroundings());
        response = responseTo(target, point -> fieldsAt(point, 1));
        reversed = target.reversed().map(other -> responseTo(other, point -> fieldsAt(point, -1)));
    }

    /** The field of each function in its surroundings, with the lower plane as it is for 1 and reversed for -1. */
    List<Vec3> fieldsAt(Vec3 point, int lower) {
        Function<Vec3, List<Vec3>> fields = at -> shieldResponse.addedTo(basis.fieldsAt(at, lower), at, lower);
        return target.isTabulated() && lower > 0 ? atTablesPoints.computeIfAbsent(point, fields) : fields.apply(point);
    }

    ShieldResponse shieldResponse() {
        return shieldResponse;
    }

    /** The response to what is wanted with one plane reversed, whose strength may have either sign. */
    Optional<Response> reversed() {
        return reversed;
    }

    /** How many Fourier modes up to some orders a problem has. */
    public static int unknowns(Planes planes, FieldRequirement target, int maxNx, int maxNy, List<Figure> keepOuts) {
        return Mode.making(FourierBasis.symmetry(planes, target, keepOuts), maxNx, maxNy)
                .size();
    }

    /** The response of other sources with the same symmetry. */
    Response responseTo(FieldRequirement wanted, Function<Vec3, List<Vec3>> fields) {
        Frame back = planes.frame().inverse();
        boolean coarse = basis.size() > MANY
                && (basis instanceof FourierBasis || basis.symmetry().mirrors().size() < 4);
        return new Response(
                wanted, fields, coarse ? 5 : 9, point -> basis.symmetry().represents(back.turn(point)));
    }

    Planes planes() {
        return planes;
    }

    FieldRequirement target() {
        return target;
    }

    /** The least distance from the planes to where the field is judged. */
    double gap() {
        return gap;
    }

    Basis basis() {
        return basis;
    }

    Response response() {
        return response;
    }

    /** The one plane, if it stands for both. */
    List<Basis.Side> sides() {
        return basis.symmetry().lowerSign() == 0 ? List.of(Basis.Side.values()) : List.of(Basis.Side.UPPER);
    }

    /** Each function's inductance at one turn, as if it were alone and its planes far apart, in henries. */
    double[] inductances() {
        return IntStream.range(0, basis.size())
                .mapToDouble(m -> 1e-12 * Math.PI * Field.MU0_OVER_4PI * basis.waveNumber(m) * basis.area())
                .toArray();
    }

    /** The figures of some amplitudes. */
    Solution solution(double[] amplitudes, OptionalDouble regularisation, Basis.Detail detail) {
        List<StreamFunction.Steepness> slopes = sides().stream()
                .map(side -> basis.steepness(amplitudes, side, detail))
                .toList();
        return new Solution(
                basis.stream(amplitudes, Basis.Side.LOWER),
                basis.stream(amplitudes, Basis.Side.UPPER),
                basis.symmetry().lowerSign(),
                Rows.dot(response.strength, amplitudes),
                Math.max(
                        response.deviation(amplitudes),
                        reversed.map(other -> other.facing(amplitudes).deviation(amplitudes))
                                .orElse(0.0)),
                slopes.stream()
                        .mapToDouble(StreamFunction.Steepness::integral)
                        .max()
                        .orElseThrow(),
                1
                        / slopes.stream()
                                .mapToDouble(StreamFunction.Steepness::greatest)
                                .max()
                                .orElseThrow(),
                Convex.squares(inductances()).value(amplitudes),
                regularisation,
                response.leak(amplitudes),
                Arrays.stream(amplitudes).boxed().toList(),
                /* converged= */ true);
    }
}
