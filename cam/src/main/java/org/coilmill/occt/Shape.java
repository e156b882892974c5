package org.coilmill.occt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** A shape in the kernel's memory, which closing frees. */
final class Shape implements AutoCloseable {
    /** The normal points out of the material. */
    record FlatFace(Vec3 centre, Vec3 normal, double area, Vec3 longestEdge) {}

    /** Several shapes that are freed together. */
    static final class Group implements AutoCloseable {
        private final List<Shape> shapes = new ArrayList<>();

        Shape add(Shape shape) {
            shapes.add(shape);
            return shape;
        }

        List<Shape> shapes() {
            return shapes;
        }

        @Override
        public void close() {
            shapes.forEach(Shape::close);
        }
    }

    private long handle;

    private Shape(long handle) {
        this.handle = handle;
    }

    /** Reads a STEP file in millimetres, whatever the file's unit. */
    static Shape read(String step) {
        return new Shape(readStep(step));
    }

    static Shape box(Vec3 low, Vec3 high) {
        return new Shape(makeBox(flat(List.of(low, high))));
    }

    static Shape cylinder(Vec2 centre, double radius, double bottom, double top) {
        return new Shape(makeCylinder(centre.x(), centre.y(), bottom, top, radius));
    }

    /** An upright rectangle, swept along a curve without corners. */
    static Shape sweep(Curve spine, double width, double bottom, double top) {
        Pose start = spine.start();
        DoubleStream.Builder points =
                DoubleStream.builder().add(start.point().x()).add(start.point().y());
        for (Arc arc : spine.arcs()) {
            Vec2 middle = arc.sagitta() < 1e-6
                    ? new Vec2(Double.NaN, Double.NaN)
                    : arc.middle().point();
            points.add(middle.x())
                    .add(middle.y())
                    .add(arc.end().x())
                    .add(arc.end().y());
        }
        Vec2 left = start.beside(width / 2);
        Vec2 right = start.beside(-width / 2);
        return new Shape(makeSweep(
                points.build().toArray(),
                flat(List.of(left.atHeight(bottom), right.atHeight(bottom), right.atHeight(top), left.atHeight(top)))));
    }

    Shape without(List<Shape> cutters) {
        return cutters.isEmpty()
                ? movedTo(Frame.IDENTITY)
                : new Shape(makeCut(
                        handle(), cutters.stream().mapToLong(Shape::handle).toArray()));
    }

    Shape movedTo(Frame frame) {
        return new Shape(makeMoved(handle(), flat(List.of(frame.origin(), frame.xAxis(), frame.zAxis()))));
    }

    Group solids() {
        Group solids = new Group();
        for (long solid = makeSolid(handle(), 0); solid != 0; solid = makeSolid(handle(), solids.shapes.size())) {
            solids.add(new Shape(solid));
        }
        return solids;
    }

    boolean isValid() {
        return checkValid(handle());
    }

    double volume() {
        return measureVolume(handle());
    }

    /** The lowest corner of the least box round it, and the highest. */
    List<Vec3> bounds() {
        return vectors(measureBounds(handle()));
    }

    List<FlatFace> flatFaces() {
        List<Vec3> values = vectors(findFlatFaces(handle()));
        return IntStream.range(0, values.size() / 3)
                .mapToObj(i -> new FlatFace(
                        values.get(3 * i),
                        values.get(3 * i + 1).unit(),
                        values.get(3 * i + 1).length(),
                        values.get(3 * i + 2)))
                .toList();
    }

    /** Three corners a triangle, anticlockwise from outside. */
    List<Vec3> triangles(double deflection) {
        return vectors(findTriangles(handle(), deflection));
    }

    void write(String step, String name) {
        writeStep(handle(), step, name);
    }

    private long handle() {
        if (handle == 0) {
            throw new IllegalStateException("the shape is closed");
        }
        return handle;
    }

    @Override
    public void close() {
        if (handle != 0) {
            free(handle);
            handle = 0;
        }
    }

    private static double[] flat(List<Vec3> vectors) {
        return vectors.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.x(), each.y(), each.z()))
                .toArray();
    }

    private static List<Vec3> vectors(double[] flat) {
        return IntStream.range(0, flat.length / 3)
                .mapToObj(i -> new Vec3(flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]))
                .toList();
    }

    private static native void free(long handle);

    private static native long readStep(String path);

    private static native int writeStep(long handle, String path, String name);

    private static native long makeBox(double[] corners);

    private static native long makeCylinder(double x, double y, double bottom, double top, double radius);

    private static native long makeSweep(double[] spine, double[] profile);

    private static native long makeCut(long from, long[] cutters);

    private static native long makeMoved(long handle, double[] frame);

    private static native long makeSolid(long handle, int index);

    private static native boolean checkValid(long handle);

    private static native double measureVolume(long handle);

    private static native double[] measureBounds(long handle);

    private static native double[] findFlatFaces(long handle);

    private static native double[] findTriangles(long handle, double deflection);
}
