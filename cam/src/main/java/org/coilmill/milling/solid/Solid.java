package org.coilmill.milling.solid;

import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.panel.Sheet;

/** A closed boundary of planes, upright cylinders and cones. Every edge bounds two faces, once each way. */
public record Solid(List<Face> faces) {
    private static final int WIDTHS = 9;

    /**
     * A straight edge, or a level arc. Faces that share an edge hold equal values.
     *
     * @param sweep anticlockwise as seen from above; zero for a line
     */
    public record Edge(Vec3 start, Vec3 end, double sweep) {
        /** The edge as seen from above. An upright edge has no such arc. */
        public Arc plan() {
            return new Arc(start.plan(), end.plan(), sweep);
        }

        // Written out for speed: edges are the keys of large maps.
        @Override
        public boolean equals(Object other) {
            return other instanceof Edge that
                    && start.equals(that.start)
                    && end.equals(that.end)
                    && sweep == that.sweep;
        }

        @Override
        public int hashCode() {
            return 63 * start.hashCode() + end.hashCode();
        }
    }

    /** An edge as one face runs along it. */
    public record Use(Edge edge, boolean forwards) {
        Vec3 from() {
            return forwards ? edge.start : edge.end;
        }

        Vec3 to() {
            return forwards ? edge.end : edge.start;
        }

        Use reversed() {
            return new Use(edge, !forwards);
        }
    }

    public sealed interface Surface {}

    /** The normal points out of the material. */
    public record Plane(Vec3 point, Vec3 normal) implements Surface {}

    /** An upright cylinder; it is convex where the material lies inside. */
    public record Cylinder(Vec2 centre, double radius, boolean convex) implements Surface {}

    /** A hollow cone that widens upwards at 45 degrees, from a circle of a radius about a centre. */
    public record Countersink(Vec3 centre, double radius) implements Surface {}

    /** The first bound is the outer one. Seen from outside the solid, the face lies to the left of each. */
    public record Face(Surface surface, List<List<Use>> bounds) {}

    /** The volume, by the divergence theorem. Only level faces and cones have a flux of (0, 0, z). */
    public double volume() {
        double volume = 0;
        for (Face face : faces) {
            if (face.surface instanceof Plane plane && plane.normal.z() != 0) {
                volume += plane.point.z()
                        * face.bounds.stream()
                                .flatMap(List::stream)
                                .mapToDouble(use -> use.edge.plan().sweptArea() * (use.forwards ? 1 : -1))
                                .sum();
            } else if (face.surface instanceof Countersink half) {
                double head = half.radius - half.centre.z();
                volume += Math.PI
                        * ((Math.pow(head, 3) - Math.pow(half.radius, 3)) / 3
                                - head * (head * head - half.radius * half.radius) / 2);
            }
        }
        return volume;
    }

    public static Solid of(Sheet sheet) {
        List<Bore> bores = sheet.holes().stream()
                .map(hole -> Bore.of(hole, sheet.thickness()))
                .toList();
        // Outlines that only just touch leave a sliver too fine to resolve. A few micrometres of width remove it.
        for (int attempt = 0; ; attempt++) {
            try {
                return new Solid(Faces.of(
                        Relief.steps(
                                new Pockets(sheet, 0.0007 * (attempt % WIDTHS)),
                                attempt < WIDTHS ? Relief.SNAP : Relief.FINE_SNAP),
                        bores,
                        sheet.thickness()));
            } catch (Sliver sliver) {
                if (attempt == 2 * WIDTHS - 1) {
                    throw new IllegalStateException("the solid of " + sheet.name() + " does not close", sliver);
                }
            }
        }
    }
}
