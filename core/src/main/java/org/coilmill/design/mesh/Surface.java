package org.coilmill.design.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** A function with a continuous slope, through values and slopes at the nodes: Clough and Tocher's cubics, three a triangle. */
public final class Surface {
    private final Mesh mesh;
    private final boolean[] fixed;

    /** Each node's value and its two slopes in turn. */
    private final double[] data;

    Surface(Mesh mesh, boolean[] fixed, double[] data) {
        this.mesh = mesh;
        this.fixed = fixed;
        this.data = data;
    }

    public static Surface sum(List<Surface> terms, double[] amplitudes) {
        Surface first = terms.get(0);
        double[] data = new double[first.data.length];
        IntStream.range(0, terms.size()).forEach(m -> Rows.add(data, amplitudes[m], terms.get(m).data));
        return new Surface(first.mesh, first.fixed, data);
    }

    /** The slope along x and along y, and then the value. Off the mesh, that is the value on the nearest edge. */
    public Vec3 at(Vec2 point) {
        int triangle = mesh.locate(point);
        return triangle >= 0
                ? within(mesh.triangles.get(triangle), point)
                : Vec2.ZERO.atHeight(data[3 * nearestFixed(point)]);
    }

    private int nearestFixed(Vec2 point) {
        double least = Double.POSITIVE_INFINITY;
        int nearest = 0;
        for (int node = 0; node < mesh.edge.size(); node++) {
            double distance = mesh.nodes.get(node).distance(point);
            if (fixed[node] && distance < least) {
                least = distance;
                nearest = node;
            }
        }
        return nearest;
    }

    /** The values of many functions on one mesh, by a quicker rule that is exact only for quadratics. */
    public static double[] valuesAt(List<Surface> surfaces, Vec2 point) {
        Mesh mesh = surfaces.get(0).mesh;
        int triangle = mesh.locate(point);
        if (triangle < 0) {
            int node = surfaces.get(0).nearestFixed(point);
            return surfaces.stream()
                    .mapToDouble(surface -> surface.data[3 * node])
                    .toArray();
        }
        int[] corners = mesh.triangles.get(triangle);
        double[] values = new double[surfaces.size()];
        for (int k = 0; k < 3; k++) {
            double share = 1.0 / 3 + mesh.slope(corners, k).dot(point.minus(mesh.centre(corners)));
            Vec2 half = point.minus(mesh.nodes.get(corners[k])).times(0.5);
            int at = 3 * corners[k];
            for (int m = 0; m < values.length; m++) {
                double[] data = surfaces.get(m).data;
                values[m] += share * (data[at] + half.x() * data[at + 1] + half.y() * data[at + 2]);
            }
        }
        return values;
    }

    /** The values on the windows. */
    public DoubleStream plateaus() {
        return IntStream.range(0, mesh.edge.size())
                .filter(node -> fixed[node])
                .mapToDouble(node -> data[3 * node])
                .filter(value -> value != 0)
                .distinct();
    }

    /** A place at which the slope is sampled, with its share of the area. */
    public record Probe(Vec2 point, double area) {}

    /** The middle of every triangle; and, for the steepest slope, the edge. */
    public List<Probe> probes() {
        return Stream.concat(
                        mesh.triangles.stream().map(corners -> new Probe(mesh.centre(corners), mesh.area(corners))),
                        IntStream.range(0, mesh.edge.size()).mapToObj(node -> new Probe(mesh.nodes.get(node), 0)))
                .toList();
    }

    public List<Vec2> slopesAtProbes() {
        return Stream.concat(
                        mesh.triangles.stream()
                                .map(corners ->
                                        within(corners, mesh.centre(corners)).plan()),
                        IntStream.range(0, mesh.edge.size()).mapToObj(this::slope))
                .toList();
    }

    /**
     * The slope in each triangle of the linear function through the same nodes, for calculating a field. That function is raised to keep the volume under it. Unlike samples of the true slope, these make a current that is conserved.
     */
    public List<Vec2> linearSlopes() {
        double[] lifts = new double[fixed.length];
        double[] areas = new double[fixed.length];
        for (int[] corners : mesh.triangles) {
            double bulge = 0;
            for (int k = 0; k < 3; k++) {
                bulge += slope(corners[k]).dot(mesh.centre(corners).minus(mesh.nodes.get(corners[k]))) / 8;
            }
            for (int corner : corners) {
                lifts[corner] += fixed[corner] ? 0 : bulge * mesh.area(corners);
                areas[corner] += mesh.area(corners);
            }
        }
        return mesh.triangles.stream()
                .map(corners -> {
                    Vec2 sum = Vec2.ZERO;
                    for (int k = 0; k < 3; k++) {
                        sum = sum.plus(mesh.slope(corners, k)
                                .times(data[3 * corners[k]] + lifts[corners[k]] / areas[corners[k]]));
                    }
                    return sum;
                })
                .toList();
    }

    private Vec2 slope(int node) {
        return new Vec2(data[3 * node + 1], data[3 * node + 2]);
    }

    /** The control value a third of the way from a node to a point. */
    private double towards(int node, Vec2 point) {
        return data[3 * node] + slope(node).dot(point.minus(mesh.nodes.get(node))) / 3;
    }

    /** The middle control value of the third on one side, which makes the slope across that side linear along it. */
    private double middle(int a, int b, Vec2 centre) {
        Vec2 from = mesh.nodes.get(a);
        Vec2 to = mesh.nodes.get(b);
        double t = centre.minus(from).dot(to.minus(from)) / to.minus(from).dot(to.minus(from));
        double atFrom = towards(a, centre) - (1 - t) * data[3 * a] - t * towards(a, to);
        double atTo = towards(b, centre) - (1 - t) * towards(b, from) - t * data[3 * b];
        return (atFrom + atTo) / 2 + (1 - t) * towards(a, to) + t * towards(b, from);
    }

    private Vec3 within(int[] corners, Vec2 point) {
        Vec2 centre = mesh.centre(corners);
        Vec2[] slopes = {mesh.slope(corners, 0), mesh.slope(corners, 1), mesh.slope(corners, 2)};
        double[] shares = new double[3];
        double[] middles = new double[3];
        int far = 0;
        for (int k = 0; k < 3; k++) {
            shares[k] = 1.0 / 3 + slopes[k].dot(point.minus(centre));
            middles[k] = middle(corners[(k + 1) % 3], corners[(k + 2) % 3], centre);
            far = shares[k] < shares[far] ? k : far;
        }
        double[] inner = new double[3];
        Arrays.setAll(inner, k -> (towards(corners[k], centre) + middles[(k + 1) % 3] + middles[(k + 2) % 3]) / 3);
        int i = (far + 1) % 3;
        int j = (far + 2) % 3;
        int a = corners[i];
        int b = corners[j];
        double u = shares[i] - shares[far];
        double v = shares[j] - shares[far];
        double w = 3 * shares[far];
        double ab = towards(a, mesh.nodes.get(b));
        double ba = towards(b, mesh.nodes.get(a));
        double ac = towards(a, centre);
        double bc = towards(b, centre);
        // The cubic's derivatives by its three barycentric coordinates, each over three.
        double byU = u * u * data[3 * a]
                + v * v * ba
                + w * w * inner[i]
                + 2 * (u * v * ab + u * w * ac + v * w * middles[far]);
        double byV = u * u * ab
                + v * v * data[3 * b]
                + w * w * inner[j]
                + 2 * (u * v * ba + u * w * middles[far] + v * w * bc);
        double byW = u * u * ac
                + v * v * bc
                + w * w * (inner[0] + inner[1] + inner[2]) / 3
                + 2 * (u * v * middles[far] + u * w * inner[i] + v * w * inner[j]);
        return slopes[i]
                .times(3 * byU)
                .plus(slopes[j].times(3 * byV))
                .plus(slopes[far].times(3 * (3 * byW - byU - byV)))
                .atHeight(u * byU + v * byV + w * byW);
    }
}
