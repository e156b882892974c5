package org.coilmill.export.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.solid.Solid;

/** Writes the faces of one solid, with each vertex and edge once. */
final class Shell {
    private final StepFile file;
    private final Map<Vec3, String> points = new HashMap<>();
    private final Map<Vec3, String> vertices = new HashMap<>();
    private final Map<Vec3, String> vectors = new HashMap<>();
    private final Map<Solid.Edge, String> edges = new HashMap<>();

    Shell(StepFile file) {
        this.file = file;
    }

    String of(Solid solid) {
        return file.add(
                "CLOSED_SHELL",
                "''",
                StepFile.list(solid.faces().stream().map(this::face).toList()));
    }

    private String face(Solid.Face face) {
        List<String> bounds = new ArrayList<>();
        for (List<Solid.Use> bound : face.bounds()) {
            String loop = file.add(
                    "EDGE_LOOP",
                    "''",
                    StepFile.list(bound.stream().map(this::use).toList()));
            bounds.add(file.add(bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND", "''", loop, ".T."));
        }
        boolean facesAsSurface = face.surface() instanceof Solid.Plane
                || (face.surface() instanceof Solid.Cylinder cylinder && cylinder.convex());
        return file.add("ADVANCED_FACE", "''", StepFile.list(bounds), surface(face), StepFile.logical(facesAsSurface));
    }

    private String surface(Solid.Face face) {
        if (face.surface() instanceof Solid.Cylinder cylinder) {
            String axis = file.placement(cylinder.centre().atHeight(0), Vec3.Z, away(rim(face)));
            return file.add("CYLINDRICAL_SURFACE", "''", axis, StepFile.real(cylinder.radius()));
        }
        if (face.surface() instanceof Solid.Countersink cone) {
            String axis = file.placement(cone.centre(), Vec3.Z, away(rim(face)));
            return file.add("CONICAL_SURFACE", "''", axis, StepFile.real(cone.radius()), StepFile.real(Math.PI / 4));
        }
        Solid.Plane plane = (Solid.Plane) face.surface();
        return file.add(
                "PLANE",
                "''",
                file.placement(plane.point(), plane.normal(), plane.normal().z() == 0 ? Vec3.Z : Vec3.X));
    }

    private static Arc rim(Solid.Face face) {
        return face.bounds().get(0).stream()
                .map(Solid.Use::edge)
                .filter(edge -> edge.sweep() != 0)
                .findFirst()
                .orElseThrow()
                .plan();
    }

    /** The axis direction that points most nearly away from an arc, so that the seam of its circle is not on it. */
    private static Vec3 away(Arc arc) {
        Vec2 out = arc.centre().minus(arc.middle().point());
        return Math.abs(out.x()) > Math.abs(out.y())
                ? new Vec3(Math.signum(out.x()), 0, 0)
                : new Vec3(0, Math.signum(out.y()), 0);
    }

    private String use(Solid.Use use) {
        return file.add(
                "ORIENTED_EDGE",
                "''",
                "*",
                "*",
                edges.computeIfAbsent(use.edge(), this::edge),
                StepFile.logical(use.forwards()));
    }

    private String edge(Solid.Edge edge) {
        String curve;
        if (edge.sweep() == 0) {
            String vector = vectors.computeIfAbsent(
                    edge.end().minus(edge.start()).unit(), way -> file.add("VECTOR", "''", file.direction(way), "1."));
            curve = file.add("LINE", "''", point(edge.start()), vector);
        } else {
            Arc arc = edge.plan();
            String axis = file.placement(arc.centre().atHeight(edge.start().z()), Vec3.Z, away(arc));
            curve = file.add("CIRCLE", "''", axis, StepFile.real(arc.radius()));
        }
        return file.add(
                "EDGE_CURVE",
                "''",
                vertex(edge.start()),
                vertex(edge.end()),
                curve,
                StepFile.logical(edge.sweep() >= 0));
    }

    private String vertex(Vec3 place) {
        return vertices.computeIfAbsent(place, unused -> file.add("VERTEX_POINT", "''", point(place)));
    }

    private String point(Vec3 place) {
        return points.computeIfAbsent(place, file::point);
    }
}
