package org.coilmill.field;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;

/** A current in a closed polygon of thin wire. Its field is the Biot-Savart integral of each side, in closed form. */
public final class Circuit implements Field {
    /** The x, y and z of each vertex in turn. */
    private final double[] vertices;

    private final double amperes;

    /** Its likeness as dipoles, which is made once, when first asked for. */
    private final Supplier<DipoleSheet> likeness;

    private volatile @Nullable DipoleSheet sheet;

    /** A straight link closes the path from its last vertex to its first. Repeated vertices do no harm. */
    public Circuit(List<Vec3> path, double amperes) {
        this(path, UnaryOperator.identity(), amperes, null);
    }

    private Circuit(
            List<Vec3> path, UnaryOperator<Vec3> motion, double amperes, @Nullable Supplier<DipoleSheet> likeness) {
        this.likeness = likeness != null ? likeness : () -> DipoleSheet.of(path(), amperes);
        if (path.isEmpty()) {
            throw new IllegalArgumentException("a circuit needs a vertex");
        }
        this.amperes = amperes;
        vertices = new double[3 * path.size()];
        int next = 0;
        for (Vec3 given : path) {
            Vec3 vertex = motion.apply(given);
            vertices[next++] = vertex.x();
            vertices[next++] = vertex.y();
            vertices[next++] = vertex.z();
        }
    }

    /** The field at a point. It is not finite on the wire itself. */
    @Override
    public Vec3 at(Vec3 point) {
        Work.checkpoint();
        double[] all = vertices;
        double ax = all[all.length - 3] - point.x();
        double ay = all[all.length - 2] - point.y();
        double az = all[all.length - 1] - point.z();
        double a = Math.sqrt(ax * ax + ay * ay + az * az);
        double sumX = 0;
        double sumY = 0;
        double sumZ = 0;
        for (int i = 0; i < all.length; i += 3) {
            double bx = all[i] - point.x();
            double by = all[i + 1] - point.y();
            double bz = all[i + 2] - point.z();
            double b = Math.sqrt(bx * bx + by * by + bz * bz);
            double weight = (a + b) / (a * b * (a * b + (ax * bx + ay * by + az * bz)));
            sumX += weight * (ay * bz - az * by);
            sumY += weight * (az * bx - ax * bz);
            sumZ += weight * (ax * by - ay * bx);
            ax = bx;
            ay = by;
            az = bz;
            a = b;
        }
        return new Vec3(sumX, sumY, sumZ).times(MU0_OVER_4PI * amperes);
    }

    @Override
    public List<Vec3> at(List<Vec3> points) {
        if (points.size() < 2 * Batch.POINTS) {
            return Field.super.at(points);
        }
        List<Vec3> path = path();
        return IntStream.range(0, (points.size() + Batch.POINTS - 1) / Batch.POINTS)
                .parallel()
                .mapToObj(i -> points.subList(i * Batch.POINTS, Math.min(points.size(), (i + 1) * Batch.POINTS)))
                .flatMap(some -> Batch.integrals(path, some).stream())
                .map(integral -> integral.times(MU0_OVER_4PI * amperes))
                .toList();
    }

    /**
     * A circuit of far fewer sides, whose field is this one's to a ten-thousandth wherever the wire is at least a distance
     * away.
     */
    @Internal
    public Circuit seenFrom(double distance) {
        return new Circuit(Thinning.of(path(), distance), UnaryOperator.identity(), amperes, this::sheet);
    }

    /** The same wire, moved from the origin to a frame. */
    @Internal
    public Circuit placed(Frame frame) {
        return new Circuit(path(), frame::place, amperes, () -> sheet().placed(frame));
    }

    /** The same circuit, with each vertex taken somewhere else, as by a mirror. */
    @Internal
    public Circuit mapped(UnaryOperator<Vec3> motion) {
        return new Circuit(path(), motion, amperes, null);
    }

    /** The circuit as dipoles. Its path must have lain nearly level before it was placed. */
    @Internal
    public DipoleSheet sheet() {
        DipoleSheet known = sheet;
        if (known == null) {
            known = likeness.get();
            sheet = known;
        }
        return known;
    }

    /** A view, which takes no memory of its own. */
    List<Vec3> path() {
        return new AbstractList<>() {
            @Override
            public Vec3 get(int number) {
                return new Vec3(vertices[3 * number], vertices[3 * number + 1], vertices[3 * number + 2]);
            }

            @Override
            public int size() {
                return vertices.length / 3;
            }
        };
    }

    double amperes() {
        return amperes;
    }
}
