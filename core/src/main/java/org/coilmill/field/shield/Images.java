package org.coilmill.field.shield;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.field.Circuit;
import org.coilmill.field.DipoleSheet;
import org.coilmill.field.Field;
import org.coilmill.field.Inductance;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec3;

/** The images of a sheet in a shield's flat walls. The further one is, the fewer dipoles stand for it. */
final class Images {
    /** The error that is allowed in an image's field, as a share of a near one's. */
    private static final double TOLERANCE = 1e-5;

    private static final int[] ORDERS =
            DipoleSheet.ORDERS.stream().mapToInt(Integer::intValue).toArray();
    private static final double[][] NODES = Arrays.stream(ORDERS)
            .mapToObj(order -> IntStream.range(0, order)
                    .mapToDouble(i -> DipoleSheet.node(i, order))
                    .toArray())
            .toArray(double[][]::new);

    /** For each order, the least distance from which it serves, in half sides of the sheet. */
    private static final double[] REACHES = Arrays.stream(ORDERS)
            .mapToDouble(order -> DoubleStream.iterate(0.05, away -> 1.05 * away)
                    .filter(away -> Math.min(1, Math.pow(3 / away, 3)) * Math.pow(away + Math.hypot(1, away), -order)
                            < TOLERANCE)
                    .findFirst()
                    .orElseThrow())
            .toArray();

    private record Image(Mirror mirror, Frame frame, Vec3 normal) {}

    private final DipoleSheet sheet;
    private final Optional<Circuit> wire;
    private final double size;
    private final List<Image> images;

    /** The wire that the sheet stands for serves where an image is too near for any grid. */
    Images(Shield shield, DipoleSheet sheet, Optional<Circuit> wire) {
        this.sheet = sheet;
        this.wire = wire;
        size = Math.max(sheet.half.x(), sheet.half.y());
        images = Mirror.in(shield, size).stream()
                .map(mirror -> {
                    Frame frame = mirror.place(sheet.frame);
                    return new Image(mirror, frame, frame.zAxis());
                })
                .toList();
    }

    /** Past the last if none will do. */
    private static int level(double away) {
        int level = 0;
        while (level < ORDERS.length && away < REACHES[level]) {
            level++;
        }
        return level;
    }

    List<Vec3> fields(Vec3 point) {
        double[][][] kernels = new double[ORDERS.length][][];
        Vec3 exact = Vec3.ZERO;
        for (Image image : images) {
            Vec3 from = point.minus(image.frame.origin());
            int level = level(beyond(from, image, Vec3.ZERO) / size);
            if (level == ORDERS.length && wire.isPresent()) {
                exact = exact.plus(image.mirror.field(wire.get(), point).times(image.mirror.weight()));
            } else {
                level = Math.min(level, ORDERS.length - 1);
                kernels[level] = kernels[level] != null ? kernels[level] : new double[3][ORDERS[level] * ORDERS[level]];
                add(image, from, NODES[level], kernels[level]);
            }
        }
        double[][] sums = new double[3][sheet.sources()];
        for (int level = 0; level < ORDERS.length; level++) {
            for (int axis = 0; axis < 3 && kernels[level] != null; axis++) {
                addProducts(sums[axis], kernels[level][axis], sheet.dipoles(ORDERS[level]));
            }
        }
        Vec3 near = exact;
        return IntStream.range(0, sheet.sources())
                .mapToObj(source -> near.plus(new Vec3(sums[0][source], sums[1][source], sums[2][source])))
                .toList();
    }

    /** The distance from an image of a box with half sides along the rig's axes, given its centre's place from the image's. */
    private double beyond(Vec3 from, Image image, Vec3 half) {
        double x = Math.max(0, gap(from, image.frame.xAxis(), half) - sheet.half.x());
        double y = Math.max(0, gap(from, image.frame.yAxis(), half) - sheet.half.y());
        double z = Math.max(0, gap(from, image.normal, half));
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static double gap(Vec3 from, Vec3 way, Vec3 half) {
        return Math.abs(from.dot(way)) - Math.abs(half.dot(way));
    }

    private static void addProducts(double[] sums, double[] factors, double[][] rows) {
        for (int k = 0; k < factors.length; k++) {
            Rows.add(sums, factors[k], rows[k]);
        }
    }

    /** The field of a unit dipole at each node of an image, at a place from its centre. */
    private void add(Image image, Vec3 from, double[] nodes, double[][] kernel) {
        Vec3 u = image.frame.xAxis();
        Vec3 v = image.frame.yAxis();
        Vec3 n = image.normal;
        double height = 3 * from.dot(n);
        double weight = Field.MU0_OVER_4PI * image.mirror.weight();
        int k = 0;
        for (double across : nodes) {
            double a = across * sheet.half.x();
            for (double along : nodes) {
                double b = along * sheet.half.y();
                double x = from.x() - a * u.x() - b * v.x();
                double y = from.y() - a * u.y() - b * v.y();
                double z = from.z() - a * u.z() - b * v.z();
                double squared = x * x + y * y + z * z;
                double factor = weight / (squared * squared * Math.sqrt(squared));
                kernel[0][k] += factor * (height * x - squared * n.x());
                kernel[1][k] += factor * (height * y - squared * n.y());
                kernel[2][k++] += factor * (height * z - squared * n.z());
            }
        }
    }

    /** Their flux through each source of another sheet, by row, in henries. */
    double[][] linkage(DipoleSheet through, Optional<Circuit> itsWire) {
        Vec3 corner = through.frame.turn(through.half.atHeight(0));
        double larger = Math.max(size, Math.max(through.half.x(), through.half.y()));
        double[][] henries = new double[through.sources()][sheet.sources()];
        images.stream()
                .collect(Collectors.groupingBy(
                        image -> level(
                                beyond(through.frame.origin().minus(image.frame.origin()), image, corner) / larger),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((level, alike) -> {
                    if (level == ORDERS.length && wire.isPresent() && itsWire.isPresent()) {
                        alike.forEach(image -> henries[0][0] += image.mirror.weight()
                                * Inductance.close(itsWire.get(), wire.get().mapped(image.mirror::place)));
                    } else {
                        addLinkage(alike, Math.min(level, ORDERS.length - 1), through, henries);
                    }
                });
        return henries;
    }

    private void addLinkage(List<Image> alike, int level, DipoleSheet through, double[][] henries) {
        int order = ORDERS[level];
        Vec3 normal = through.frame.zAxis();
        List<double[]> fluxes = through.nodes(order).parallelStream()
                .map(node -> {
                    double[][] kernel = new double[3][order * order];
                    alike.forEach(image -> add(image, node.minus(image.frame.origin()), NODES[level], kernel));
                    double[] flux = new double[sheet.sources()];
                    addProducts(
                            flux,
                            IntStream.range(0, order * order)
                                    .mapToDouble(k -> normal.dot(new Vec3(kernel[0][k], kernel[1][k], kernel[2][k])))
                                    .toArray(),
                            sheet.dipoles(order));
                    return flux;
                })
                .toList();
        for (int node = 0; node < fluxes.size(); node++) {
            for (int source = 0; source < henries.length; source++) {
                Rows.add(henries[source], Inductance.HENRIES * through.dipoles(order)[node][source], fluxes.get(node));
            }
        }
    }
}
