package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Corners;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/**
 * A board's tracks as a graph. Tracks meet where they share an end, where a loose end touches other copper, and at
 * pads and vias. Tracks that only cross are not joined.
 */
final class CopperGraph {
    /** Points within so many millimetres are the same. Ends that are closer are one node, and an arc is drawn as lines that stray no further. */
    private static final double SAME = 0.002;

    private static final int MOST_VERTICES = 2_000_000;

    /** A step from one piece of copper to another counts for more than its length, so that a path keeps to the tracks. */
    private static final double STEP_COST = 4;

    /** A place on a layer. A pad or a via has one node of its own, and one on each layer that reaches it. */
    static final class Node {
        final String layer;
        final Vec2 place;
        final List<Edge> edges = new ArrayList<>(2);
        boolean isPad;
        boolean isVia;
        boolean isLooseEnd;

        private Node(String layer, Vec2 place) {
            this.layer = layer;
            this.place = place;
        }
    }

    /** It runs as the file drew it. A step between pieces of copper has no track. */
    record Edge(Node from, Node to, CopperDrawing.@Nullable Trace track) {
        Node other(Node end) {
            return end.equals(from) ? to : from;
        }

        double length() {
            return from.place.distance(to.place);
        }

        double cost() {
            return track != null ? length() : STEP_COST * length() + SAME;
        }

        double width() {
            return track == null ? 0 : track.width();
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> sides = new ArrayList<>();
    private final Map<Edge, List<Node>> cuts = new LinkedHashMap<>();
    private final List<Edge> steps = new ArrayList<>();
    private final ArcIndex index;
    private final double widest;

    CopperGraph(CopperDrawing copper, String file) {
        copper.traces().stream()
                .collect(Collectors.groupingBy(CopperDrawing.Trace::layer, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(traces -> draw(traces, file));
        index = ArcIndex.ofArcs(sides.stream()
                .map(side -> Arc.line(side.from.place, side.to.place))
                .toList());
        widest = sides.stream().mapToDouble(Edge::width).max().orElse(0);
        nodes.forEach(node -> node.isLooseEnd = isEnd(node));
        List.copyOf(nodes).stream().filter(node -> node.isLooseEnd).forEach(this::attach);
        copper.spots().forEach(this::attach);
        cuts.forEach(this::split);
        steps.forEach(CopperGraph::connect);
    }

    List<Node> nodes() {
        return nodes;
    }

    private Node node(String layer, Vec2 place) {
        nodes.add(new Node(layer, place));
        return nodes.get(nodes.size() - 1);
    }

    private static void connect(Edge edge) {
        edge.from.edges.add(edge);
        edge.to.edges.add(edge);
    }

    /** The tracks of one layer. A side that is drawn twice counts once. */
    private void draw(List<CopperDrawing.Trace> traces, String file) {
        Corners corners = new Corners(SAME);
        Map<Vec2, Node> known = new HashMap<>();
        for (CopperDrawing.Trace trace : traces) {
            List<Node> along = Curve.of(trace.line()).points(SAME).stream()
                    .map(point -> known.computeIfAbsent(corners.at(point), place -> node(trace.layer(), place)))
                    .toList();
            for (int i = 1; i < along.size(); i++) {
                Edge side = new Edge(along.get(i - 1), along.get(i), trace);
                if (!side.from.equals(side.to)
                        && side.from.edges.stream()
                                .noneMatch(edge -> edge.other(side.from).equals(side.to))) {
                    sides.add(side);
                    connect(side);
                }
            }
            if (nodes.size() > MOST_VERTICES) {
                throw new Refusal(
                        file,
                        "it has more than the limit of " + MOST_VERTICES + " vertices. Remove what is not the coil");
            }
        }
    }

    /** A track also ends where it turns straight back over itself. */
    private static boolean isEnd(Node node) {
        return node.edges.stream()
                .map(edge -> edge.other(node).place.minus(node.place).unit())
                .allMatch(way -> way.dot(node.edges
                                .get(0)
                                .other(node)
                                .place
                                .minus(node.place)
                                .unit())
                        > 0.999);
    }

    private Stream<Edge> near(Vec2 place, double reach) {
        return index.around(place, reach + widest / 2).stream().map(entry -> sides.get(entry.curve()));
    }

    private void attach(Node end) {
        double radius = Math.max(
                Chains.GAP, end.edges.stream().mapToDouble(Edge::width).max().orElse(0) / 2);
        near(end.place, radius)
                .filter(side -> side.from.layer.equals(end.layer) && !end.edges.contains(side))
                .filter(side -> foot(side, end.place).distance(end.place) < radius + side.width() / 2)
                .forEach(side -> steps.add(new Edge(end, cut(side, end.place), null)));
    }

    /** A track joins a pad by passing over it, or by ending against it. */
    private void attach(CopperDrawing.Spot spot) {
        Node hole = node("", spot.centre());
        hole.isVia = spot.kind() == CopperDrawing.Spot.Kind.VIA;
        hole.isPad = !hole.isVia;
        Map<String, Node> lands = new HashMap<>();
        near(spot.centre(), spot.length() / 2)
                .filter(side -> spot.isOn(side.from.layer))
                .filter(side -> foot(side, spot.centre()).distance(spot.centre())
                                < Math.max(spot.diameter(), side.width()) / 2 + SAME
                        || Stream.of(side.from, side.to)
                                .anyMatch(end -> end.isLooseEnd
                                        && end.place.distance(spot.centre()) < (spot.length() + side.width()) / 2))
                .forEach(side -> {
                    Node land = lands.computeIfAbsent(side.from.layer, layer -> {
                        steps.add(new Edge(hole, node(layer, spot.centre()), null));
                        return nodes.get(nodes.size() - 1);
                    });
                    steps.add(new Edge(land, cut(side, spot.centre()), null));
                });
    }

    private static Vec2 foot(Edge side, Vec2 point) {
        return Vec2.of(new LineSegment(side.from.place.coordinate(), side.to.place.coordinate())
                .closestPoint(point.coordinate()));
    }

    /** The node of a side that is nearest to a point. It is made if there is none. */
    private Node cut(Edge side, Vec2 point) {
        Vec2 foot = foot(side, point);
        return Stream.concat(Stream.of(side.from, side.to), cuts.getOrDefault(side, List.of()).stream())
                .filter(node -> node.place.distance(foot) < SAME)
                .findFirst()
                .orElseGet(() -> {
                    Node node = node(side.from.layer, foot);
                    cuts.computeIfAbsent(side, unused -> new ArrayList<>()).add(node);
                    return node;
                });
    }

    private void split(Edge side, List<Node> between) {
        side.from.edges.remove(side);
        side.to.edges.remove(side);
        between.sort(Comparator.comparingDouble(node -> node.place.distance(side.from.place)));
        Node last = side.from;
        for (Node node : between) {
            connect(new Edge(last, node, side.track));
            last = node;
        }
        connect(new Edge(last, side.to, side.track));
    }
}
