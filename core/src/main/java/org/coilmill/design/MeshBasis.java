package org.coilmill.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.design.mesh.LaplaceSolver;
import org.coilmill.design.mesh.Mesh;
import org.coilmill.design.mesh.Smoothing;
import org.coilmill.design.mesh.Surface;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The lowest Laplacian modes of any area, by finite elements. Each is zero on the rim, and takes one free value on each
 * window: so many turns go round it. Only the part that stands for all its mirror images is meshed.
 */
final class MeshBasis implements Basis {
    /** The number of modes for an area with two mirrors, with one, and with none. */
    private static final List<Integer> MODES = List.of(72, 88, 104);

    /** That gives the shortest wave five nodes. */
    private static final int TRIANGLES_PER_MODE = 19;

    /** Where the region is close to the planes, the mesh may be this many times finer than the modes need. */
    private static final double MOST_REFINEMENT = 2;

    /** The number of windows that get a harmonic function of their own, from the largest. */
    private static final int LARGEST_WINDOWS = 8;

    private static final double ON_MIRROR = 0.02;

    private final Planes planes;
    private final Symmetry symmetry;
    private final Box bounds;
    private final int cells;
    private final double area;
    private final List<LaplaceSolver.Shape> shapes;
    private final List<Surface> surfaces;
    private final List<Integer> signs;
    private final List<Currents.Patch> probes;
    private final List<Currents.Patch> sources;

    MeshBasis(Planes planes, FieldRequirement target, Geometry domain) {
        this.planes = planes;
        symmetry = Symmetry.of(target, planes, mirror -> isKept(domain, mirror));
        Envelope all = domain.getEnvelopeInternal();
        bounds = Box.centred(2 * Math.max(all.getMaxX(), -all.getMinX()), 2 * Math.max(all.getMaxY(), -all.getMinY()))
                .grown(1);
        Geometry part = domain.getFactory()
                .buildGeometry(Freeform.parts(domain.intersection(new Box(
                                symmetry.x() == 0 ? bounds.minX() : 0,
                                symmetry.y() == 0 ? bounds.minY() : 0,
                                bounds.maxX(),
                                bounds.maxY())
                        .polygon())));
        int images = symmetry.mirrors().size();
        int modes = MODES.get(2 - images / 2);
        double size = Math.sqrt(part.getArea() / (modes * TRIANGLES_PER_MODE) / (Math.sqrt(3) / 4));
        Mesh mesh = Mesh.of(part, Math.max(size / MOST_REFINEMENT, Math.min(size, planes.gap(target) / 4)));
        cells = 2 * (int) Math.min(250, Math.max(bounds.width(), bounds.height()) / size);
        ToIntFunction<Vec2> kind = kinds(domain);
        LaplaceSolver elements = new LaplaceSolver(mesh, kind);
        area = images * elements.area();
        signs = symmetry.lowerSigns();
        shapes = elements.shapes(signs.size() == 1 ? modes : 2 * modes / 3, LARGEST_WINDOWS);
        if (shapes.isEmpty()) {
            throw new IllegalArgumentException("the outline leaves no room for current");
        }
        Smoothing smoothing = new Smoothing(
                mesh, kind, pose -> Stream.of(0.0, 1.0).allMatch(ahead -> isOnMirror(pose.ahead(ahead), 1)));
        surfaces = shapes.parallelStream().map(smoothing::of).toList();
        probes = patches(Surface::slopesAtProbes, 1);
        sources = patches(Surface::linearSlopes, 1);
    }

    private static boolean isKept(Geometry domain, UnaryOperator<Vec2> mirror) {
        Vec2 factors = mirror.apply(new Vec2(1, 1));
        return domain.buffer(ON_MIRROR)
                .covers(AffineTransformation.scaleInstance(factors.x(), factors.y())
                        .transform(domain));
    }

    private boolean isOnMirror(Vec2 point, int parity) {
        return (symmetry.x() == parity && Math.abs(point.x()) < ON_MIRROR)
                || (symmetry.y() == parity && Math.abs(point.y()) < ON_MIRROR);
    }

    /** A window that an odd mirror cuts is at zero, like the mirror. */
    private ToIntFunction<Vec2> kinds(Geometry domain) {
        List<LineString> windows = Freeform.parts(domain).stream()
                .flatMap(part ->
                        IntStream.range(0, part.getNumInteriorRing()).<LineString>mapToObj(part::getInteriorRingN))
                .filter(ring -> !(symmetry.x() < 0 && ring.getEnvelopeInternal().getMinX() < 0)
                        && !(symmetry.y() < 0 && ring.getEnvelopeInternal().getMinY() < 0))
                .toList();
        IndexedFacetDistance edge = new IndexedFacetDistance(domain.getBoundary());
        Map<Vec2, Integer> known = new ConcurrentHashMap<>();
        return node -> known.computeIfAbsent(node, unused -> {
            Geometry point = domain.getFactory().createPoint(node.coordinate());
            return IntStream.range(0, windows.size())
                    .filter(i -> windows.get(i).isWithinDistance(point, ON_MIRROR))
                    .findFirst()
                    .orElseGet(() -> isOnMirror(node, 1) && !isOnMirror(node, -1) && edge.distance(point) > ON_MIRROR
                            ? LaplaceSolver.FREE
                            : LaplaceSolver.HELD);
        });
    }

    /** The patches, with each shape so many times in a row. */
    private List<Currents.Patch> patches(Function<Surface, List<Vec2>> slopesOf, int repeats) {
        Work.checkpoint();
        List<List<Vec2>> slopes = surfaces.parallelStream().map(slopesOf).toList();
        List<Surface.Probe> places = surfaces.get(0).probes();
        return IntStream.range(0, slopes.get(0).size())
                .mapToObj(i -> Currents.Patch.of(
                        places.get(i).point(),
                        places.get(i).area(),
                        IntStream.range(0, repeats * shapes.size())
                                .mapToObj(m -> slopes.get(m / repeats).get(i))
                                .toList()))
                .toList();
    }

    @Override
    public int size() {
        return shapes.size() * signs.size();
    }

    @Override
    public Symmetry symmetry() {
        return symmetry;
    }

    @Override
    public int lowerSign(int function) {
        return signs.get(function % signs.size());
    }

    @Override
    public double waveNumber(int function) {
        return shapes.get(function / signs.size()).waveNumber;
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public List<double[]> unevenness() {
        return List.of();
    }

    @Override
    public Slopes slopes(Side side) {
        return new SampledSlopes(probes, symmetry, side);
    }

    @Override
    public Currents currents() {
        return new Currents(patches(Surface::slopesAtProbes, signs.size()), this);
    }

    /** Each function's field, by the Biot-Savart law, from the current in each triangle. */
    @Override
    public List<Vec3> fieldsAt(Vec3 point, int lower) {
        Work.checkpoint();
        Vec3 local = planes.frame().inverse().place(point);
        double above = local.z() - planes.separation() / 2;
        double below = local.z() + planes.separation() / 2;
        List<Vec2> mirrors = symmetry.mirrors();
        double[][] sums = new double[6][shapes.size()];
        for (Currents.Patch source : sources) {
            // For each plane: what the slope along x gives to Bx and Bz, and that along y to By and Bz.
            double[] weights = new double[8];
            for (Vec2 mirror : mirrors) {
                double dx = local.x() - mirror.x() * source.point.x();
                double dy = local.y() - mirror.y() * source.point.y();
                for (int plane = 0; plane < 2; plane++) {
                    double dz = plane == 0 ? above : below;
                    double squared = dx * dx + dy * dy + dz * dz;
                    double weight =
                            Field.MU0_OVER_4PI * symmetry.sign(mirror) * source.area / (squared * Math.sqrt(squared));
                    int at = symmetry.lowerSign() == 0 ? 4 * plane : 0;
                    weight *= plane == 0 ? 1 : symmetry.lowerSign() != 0 ? lower * symmetry.lowerSign() : lower;
                    weights[at] -= weight * mirror.x() * dz;
                    weights[at + 1] += weight * mirror.x() * dx;
                    weights[at + 2] -= weight * mirror.y() * dz;
                    weights[at + 3] += weight * mirror.y() * dy;
                }
            }
            for (int plane = 0; plane < signs.size(); plane++) {
                add(sums[3 * plane], sums[3 * plane + 1], sums[3 * plane + 2], weights, 4 * plane, source);
            }
        }
        return IntStream.range(0, size())
                .mapToObj(m -> {
                    int shape = m / signs.size();
                    return planes.frame()
                            .turn(new Vec3(sums[0][shape], sums[1][shape], sums[2][shape])
                                    .plus(new Vec3(sums[3][shape], sums[4][shape], sums[5][shape])
                                            .times(lowerSign(m))));
                })
                .toList();
    }

    private static void add(double[] bx, double[] by, double[] bz, double[] weights, int at, Currents.Patch source) {
        double xx = weights[at];
        double xz = weights[at + 1];
        double yy = weights[at + 2];
        double yz = weights[at + 3];
        for (int m = 0; m < bx.length; m++) {
            bx[m] += xx * source.x[m];
            by[m] += yy * source.y[m];
            bz[m] += xz * source.x[m] + yz * source.y[m];
        }
    }

    @Override
    public StreamFunction stream(double[] amplitudes, Side side) {
        double[] signed = signed(amplitudes, side);
        double[] merged = new double[shapes.size()];
        IntStream.range(0, size()).forEach(m -> merged[m / signs.size()] += signed[m]);
        return new MeshStream(Surface.sum(surfaces, merged), symmetry, bounds, cells);
    }

    @Override
    public StreamFunction.Steepness steepness(double[] amplitudes, Side side, Detail detail) {
        StreamFunction.Steepness sampled = new SampledSlopes(probes, symmetry, side).steepness(amplitudes);
        return detail == Detail.ROUGH
                ? sampled
                : new StreamFunction.Steepness(
                        sampled.integral(),
                        Math.max(
                                sampled.greatest(),
                                stream(amplitudes, side).steepness(cells).greatest()));
    }

    @Override
    public double[] valuesAt(Vec2 point) {
        Vec2 mirror = symmetry.mirrorOf(point);
        double[] values = Surface.valuesAt(surfaces, new Vec2(mirror.x() * point.x(), mirror.y() * point.y()));
        double[] all = new double[size()];
        Arrays.setAll(all, m -> symmetry.sign(mirror) * values[m / signs.size()]);
        return all;
    }
}
