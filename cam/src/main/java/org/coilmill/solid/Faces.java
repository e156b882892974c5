package org.coilmill.solid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Nesting;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** Builds the floors and walls that the steps of a relief bound. */
final class Faces {
    /** Of the polygons that decide which bound lies inside which. */
    private static final double NESTING_TOLERANCE = 0.004;

    /** The depths at which an upright edge must be split, at each corner. */
    private final Map<Vec2, NavigableSet<Double>> depths = new HashMap<>();

    private Faces(List<Relief.Step> steps) {
        for (Relief.Step step : steps) {
            for (Vec2 corner : List.of(step.arc().start(), step.arc().end())) {
                Collections.addAll(
                        depths.computeIfAbsent(corner, unused -> new TreeSet<>()), step.top(), step.bottom());
            }
        }
    }

    static List<Solid.Face> of(List<Relief.Step> steps, List<Bore> bores, double thickness) {
        Faces builder = new Faces(steps);
        SortedMap<Double, List<Solid.Use>> floors = new TreeMap<>();
        Map<Arc, List<Relief.Step>> walls = new LinkedHashMap<>();
        for (Relief.Step step : steps) {
            floors.computeIfAbsent(step.top(), depth -> new ArrayList<>())
                    .add(along(step, step.top()).reversed());
            // Under the sheet, the face looks down and lies on the other side of the step: the two changes cancel.
            floors.computeIfAbsent(step.bottom(), depth -> new ArrayList<>()).add(along(step, step.bottom()));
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

    private static Solid.Use along(Relief.Step step, double depth) {
        Arc arc = step.arc();
        return new Solid.Use(
                new Solid.Edge(arc.start().atHeight(0 - depth), arc.end().atHeight(0 - depth), arc.sweep()), true);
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
        for (int i = 0; i < curves.size(); i++) {
            if (curves.get(i).points(NESTING_TOLERANCE).size() < 4) {
                throw new Sliver(curves.get(i).start().point());
            } else if (up * curves.get(i).area() > 0) {
                faces.put(i, new ArrayList<>(List.of(bounds.get(i))));
            } else {
                inner.add(i);
            }
        }
        if (!inner.isEmpty()) {
            Nesting nesting = Nesting.of(curves, NESTING_TOLERANCE);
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
        Set<Solid.Use> uses = new LinkedHashSet<>();
        for (Relief.Step step : steps) {
            List<Solid.Use> around = new ArrayList<>(
                    List.of(along(step, step.top()), along(step, step.bottom()).reversed()));
            upright(step.arc().end(), step).forEach(edge -> around.add(new Solid.Use(edge, true)));
            upright(step.arc().start(), step).forEach(edge -> around.add(new Solid.Use(edge, false)));
            for (Solid.Use use : around) {
                if (!uses.remove(use.reversed())) {
                    uses.add(use);
                }
            }
        }
        Arc source = steps.get(0).source();
        Solid.Surface surface = source.isLine()
                ? new Solid.Plane(
                        source.start().atHeight(0),
                        source.middle().heading().left().atHeight(0))
                : new Solid.Cylinder(source.centre(), source.radius(), source.sweep() < 0);
        return linked(uses).stream()
                .map(bound -> new Solid.Face(surface, List.of(bound)))
                .toList();
    }

    /** Downwards, from the top of a step to its bottom. */
    private List<Solid.Edge> upright(Vec2 corner, Relief.Step step) {
        List<Double> cuts =
                List.copyOf(requireNonNull(depths.get(corner)).subSet(step.top(), true, step.bottom(), true));
        return IntStream.range(1, cuts.size())
                .mapToObj(
                        i -> new Solid.Edge(corner.atHeight(0 - cuts.get(i - 1)), corner.atHeight(0 - cuts.get(i)), 0))
                .toList();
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
        Set<Solid.Use> uses = new HashSet<>();
        for (Solid.Face face : faces) {
            face.bounds().stream().flatMap(List::stream).forEach(use -> {
                if (!uses.add(use)) {
                    throw new Sliver(use.from().plan());
                }
            });
        }
        for (Solid.Use use : uses) {
            if (!uses.contains(use.reversed())) {
                throw new Sliver(use.from().plan());
            }
        }
    }
}
