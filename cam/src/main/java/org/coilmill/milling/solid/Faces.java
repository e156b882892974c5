package org.coilmill.milling.solid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** Builds the floors and walls that the steps of a relief bound. */
final class Faces {
    /** The tolerance of the polygons that decide which bound lies inside which. */
    private static final double NESTING_TOLERANCE = 0.004;

    /** Every depth that a step starts or ends at, in order. */
    private final double[] levels;

    /** The vertex of each corner on each level. It is null where an upright edge need not be split. All faces share them. */
    private final Map<Vec2, @Nullable Vec3[]> vertices = new HashMap<>();

    private Faces(List<Relief.Step> steps) {
        SortedSet<Double> depths = new TreeSet<>();
        steps.forEach(step -> Collections.addAll(depths, step.top(), step.bottom()));
        levels = depths.stream().mapToDouble(Double::doubleValue).toArray();
        for (Relief.Step step : steps) {
            for (Vec2 corner : new Vec2[] {step.arc().start(), step.arc().end()}) {
                @Nullable Vec3[] column = vertices.computeIfAbsent(corner, unused -> new Vec3[levels.length]);
                column[level(step.top())] = corner.atHeight(0 - step.top());
                column[level(step.bottom())] = corner.atHeight(0 - step.bottom());
            }
        }
    }

    static List<Solid.Face> of(List<Relief.Step> steps, List<Bore> bores, double thickness) {
        Faces builder = new Faces(steps);
        SortedMap<Double, List<Solid.Use>> floors = new TreeMap<>();
        Map<Arc, List<Relief.Step>> walls = new LinkedHashMap<>();
        for (Relief.Step step : steps) {
            floors.computeIfAbsent(step.top(), depth -> new ArrayList<>())
                    .add(builder.along(step, step.top()).reversed());
            // Under the sheet, the face looks down and lies on the other side of the step: the two changes cancel.
            floors.computeIfAbsent(step.bottom(), depth -> new ArrayList<>()).add(builder.along(step, step.bottom()));
            walls.computeIfAbsent(step.source(), source -> new ArrayList<>()).add(step);
        }
        List<Solid.Face> faces = new ArrayList<>();
        for (Bore bore : bores) {
            requireNonNull(floors.get(0.0)).addAll(bore.topRim());
            requireNonNull(floors.get(thickness)).addAll(bore.bottomRim());
            faces.addAll(bore.faces());
        }
        floors.forEach((depth, uses) -> faces.addAll(floors(uses, depth, depth < thickness ? 1 : -1)));
        walls.values().forEach(parts -> faces.addAll(builder.walls(parts)));
        requireClosed(faces);
        return faces;
    }

    private Solid.Use along(Relief.Step step, double depth) {
        Arc arc = step.arc();
        int level = level(depth);
        return new Solid.Use(
                new Solid.Edge(vertex(arc.start(), level), vertex(arc.end(), level), arc.sweep()),
                /* forwards= */ true);
    }

    private Vec3 vertex(Vec2 corner, int level) {
        return requireNonNull(requireNonNull(vertices.get(corner))[level]);
    }

    private static List<Solid.Face> floors(List<Solid.Use> uses, double depth, int up) {
        List<List<Solid.Use>> bounds = linked(uses);
        List<Curve> curves = bounds.stream()
                .map(bound -> new Curve(bound.stream()
                        .map(use -> use.forwards()
                                ? use.edge().plan()
                                : use.edge().plan().reversed())
                        .toList()))
                .toList();
        Map<Integer, List<List<Solid.Use>>> faces = new TreeMap<>();
        List<Integer> inner = new ArrayList<>();
        List<Polyline> rings = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            List<Vec2> points = curves.get(i).points(NESTING_TOLERANCE);
            if (points.size() < 4) {
                throw new Sliver(points.get(0));
            }
            rings.add(new Polyline(points));
            if (up * curves.get(i).area() > 0) {
                faces.put(i, new ArrayList<>(List.of(bounds.get(i))));
            } else {
                inner.add(i);
            }
        }
        if (!inner.isEmpty()) {
            Nesting nesting = new Nesting(rings);
            for (int i : inner) {
                List<List<Solid.Use>> face = faces.get(nesting.parent(i));
                if (face == null) {
                    throw new Sliver(curves.get(i).start().point());
                }
                face.add(bounds.get(i));
            }
        }
        Solid.Plane plane = new Solid.Plane(new Vec3(0, 0, 0 - depth), Vec3.Z.times(up));
        return faces.values().stream().map(face -> new Solid.Face(plane, face)).toList();
    }

    /** Steps on one surface. Where they adjoin, the edge between them cancels, and they become one face. */
    private List<Solid.Face> walls(List<Relief.Step> steps) {
        Arc source = steps.get(0).source();
        Solid.Surface surface = source.isLine()
                ? new Solid.Plane(
                        source.start().atHeight(0),
                        source.middle().heading().left().atHeight(0))
                : new Solid.Cylinder(source.centre(), source.radius(), source.sweep() < 0);
        if (steps.size() == 1) {
            return List.of(new Solid.Face(surface, List.of(around(steps.get(0)))));
        }
        Map<Solid.Edge, Solid.Use> uses = new LinkedHashMap<>();
        steps.forEach(step -> around(step).forEach(use -> cancel(use, uses)));
        return linked(uses.values()).stream()
                .map(bound -> new Solid.Face(surface, List.of(bound)))
                .toList();
    }

    /** The edges of a wall: along the top of a step, down its end, back along its bottom, and up its start. */
    private List<Solid.Use> around(Relief.Step step) {
        List<Solid.Use> around = new ArrayList<>();
        around.add(along(step, step.top()));
        for (Solid.Edge edge : upright(step.arc().end(), step)) {
            around.add(new Solid.Use(edge, /* forwards= */ true));
        }
        around.add(along(step, step.bottom()).reversed());
        int bottom = around.size();
        for (Solid.Edge edge : upright(step.arc().start(), step)) {
            around.add(bottom, new Solid.Use(edge, /* forwards= */ false));
        }
        return around;
    }

    /** Downwards, from the top of a step to its bottom. */
    private List<Solid.Edge> upright(Vec2 corner, Relief.Step step) {
        List<Solid.Edge> edges = new ArrayList<>(2);
        @Nullable Vec3[] column = requireNonNull(vertices.get(corner));
        int level = level(step.top());
        for (Vec3 above = requireNonNull(column[level]); levels[level] < step.bottom(); ) {
            Vec3 below = column[++level];
            if (below != null) {
                edges.add(new Solid.Edge(above, below, 0));
                above = below;
            }
        }
        return edges;
    }

    private int level(double depth) {
        return Arrays.binarySearch(levels, depth);
    }

    private static List<List<Solid.Use>> linked(Collection<Solid.Use> uses) {
        Map<Vec3, Solid.Use> leaving = new LinkedHashMap<>();
        for (Solid.Use use : uses) {
            if (leaving.put(use.from(), use) != null) {
                throw new Sliver(use.from().plan());
            }
        }
        List<List<Solid.Use>> bounds = new ArrayList<>();
        while (!leaving.isEmpty()) {
            Vec3 start = leaving.keySet().iterator().next();
            List<Solid.Use> bound = new ArrayList<>();
            Vec3 at = start;
            do {
                Solid.Use use = leaving.remove(at);
                if (use == null) {
                    throw new Sliver(at.plan());
                }
                bound.add(use);
                at = use.to();
            } while (!at.equals(start));
            bounds.add(bound);
        }
        return bounds;
    }

    private static void requireClosed(List<Solid.Face> faces) {
        Map<Solid.Edge, Solid.Use> unmatched = new HashMap<>();
        for (Solid.Face face : faces) {
            for (List<Solid.Use> bound : face.bounds()) {
                for (Solid.Use use : bound) {
                    cancel(use, unmatched);
                }
            }
        }
        if (!unmatched.isEmpty()) {
            throw new Sliver(unmatched.keySet().iterator().next().start().plan());
        }
    }

    /** Adds a use, unless its edge is there already the other way: then both go. */
    private static void cancel(Solid.Use use, Map<Solid.Edge, Solid.Use> uses) {
        Solid.Use other = uses.remove(use.edge());
        if (other == null) {
            uses.put(use.edge(), use);
        } else if (other.forwards() == use.forwards()) {
            throw new Sliver(use.from().plan());
        }
    }
}
