package org.coilmill.engine.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.solid.Solid;

/** Writes the faces of one solid, with each vertex and edge once. */
final class Shell {
    private record Vertex(int point, int vertex) {}

    private final StepFile file;
    private final Axes axes;
    private final Map<Vec3, Vertex> vertices;
    private final Map<Vec3, Integer> vectors = new HashMap<>();

    /** The edges that one face has used, and the other has yet to. */
    private final Map<Solid.Edge, Integer> edges = new HashMap<>();

    private Shell(StepFile file, Axes axes, int faces) {
        this.file = file;
        this.axes = axes;
        vertices = new HashMap<>(4 * faces);
    }

    static int of(Solid solid, StepFile file, Axes axes) {
        Shell shell = new Shell(file, axes, solid.faces().size());
        int[] faces = solid.faces().stream().mapToInt(shell::face).toArray();
        return file.add("CLOSED_SHELL(''," + StepFile.list(faces.length) + ")", faces);
    }

    private int face(Solid.Face face) {
        int bounds = face.bounds().size();
        int[] parts = new int[bounds + 1];
        for (int i = 0; i < bounds; i++) {
            parts[i] = file.add(
                    i == 0 ? "FACE_OUTER_BOUND('',#0,.T.)" : "FACE_BOUND('',#0,.T.)",
                    loop(face.bounds().get(i)));
        }
        parts[bounds] = surface(face);
        boolean facesAsSurface = face.surface() instanceof Solid.Plane
                || (face.surface() instanceof Solid.Cylinder cylinder && cylinder.convex());
        return file.add(
                "ADVANCED_FACE(''," + StepFile.list(bounds) + ",#" + bounds + (facesAsSurface ? ",.T.)" : ",.F.)"),
                parts);
    }

    private int loop(List<Solid.Use> bound) {
        int[] uses = new int[bound.size()];
        for (int i = 0; i < uses.length; i++) {
            Solid.Use use = bound.get(i);
            uses[i] = file.add(
                    use.forwards() ? "ORIENTED_EDGE('',*,*,#0,.T.)" : "ORIENTED_EDGE('',*,*,#0,.F.)",
                    shared(use.edge()));
        }
        return file.add("EDGE_LOOP(''," + StepFile.list(uses.length) + ")", uses);
    }

    private int surface(Solid.Face face) {
        if (face.surface() instanceof Solid.Cylinder cylinder) {
            return file.add(
                    "CYLINDRICAL_SURFACE('',#0," + Axes.real(cylinder.radius()) + ")",
                    axis(cylinder.centre().atHeight(0), rim(face)));
        }
        if (face.surface() instanceof Solid.Countersink cone) {
            return file.add(
                    "CONICAL_SURFACE('',#0," + Axes.real(cone.radius()) + "," + Axes.real(Math.PI / 4) + ")",
                    axis(cone.centre(), rim(face)));
        }
        Solid.Plane plane = (Solid.Plane) face.surface();
        return file.add(
                "PLANE('',#0)",
                axes.placement(plane.point(), plane.normal(), plane.normal().z() == 0 ? Vec3.Z : Vec3.X));
    }

    private static Arc rim(Solid.Face face) {
        for (Solid.Use use : face.bounds().get(0)) {
            if (use.edge().sweep() != 0) {
                return use.edge().plan();
            }
        }
        throw new IllegalArgumentException("a round face has no round edge");
    }

    /** Its x points most nearly away from an arc, so that the seam of the circle is not on the arc. */
    private int axis(Vec3 centre, Arc arc) {
        Vec2 out = arc.centre().minus(arc.middle().point());
        return axes.placement(
                centre,
                Vec3.Z,
                Math.abs(out.x()) > Math.abs(out.y())
                        ? new Vec3(Math.signum(out.x()), 0, 0)
                        : new Vec3(0, Math.signum(out.y()), 0));
    }

    private int shared(Solid.Edge edge) {
        Integer number = edges.remove(edge);
        if (number == null) {
            number = edge(edge);
            edges.put(edge, number);
        }
        return number;
    }

    private int edge(Solid.Edge edge) {
        Vertex start = vertex(edge.start());
        int curve;
        if (edge.sweep() == 0) {
            int vector = vectors.computeIfAbsent(
                    edge.end().minus(edge.start()).unit(), way -> file.add("VECTOR('',#0,1.)", axes.direction(way)));
            curve = file.add("LINE('',#0,#1)", start.point, vector);
        } else {
            Arc arc = edge.plan();
            curve = file.add(
                    "CIRCLE('',#0," + Axes.real(arc.radius()) + ")",
                    axis(arc.centre().atHeight(edge.start().z()), arc));
        }
        return file.add(
                edge.sweep() >= 0 ? "EDGE_CURVE('',#0,#1,#2,.T.)" : "EDGE_CURVE('',#0,#1,#2,.F.)",
                start.vertex,
                vertex(edge.end()).vertex,
                curve);
    }

    private Vertex vertex(Vec3 place) {
        Vertex vertex = vertices.get(place);
        if (vertex == null) {
            int point = axes.point(place);
            vertex = new Vertex(point, file.add("VERTEX_POINT('',#0)", point));
            vertices.put(place, vertex);
        }
        return vertex;
    }
}
