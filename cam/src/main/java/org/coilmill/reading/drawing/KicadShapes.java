package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;

/** The centre lines of KiCad's tracks and unfilled shapes. */
final class KicadShapes {
    /** Points within so many millimetres are the same. Ends that are closer are the same point. */
    private static final double SAME = 1e-6;

    /** A Bezier curve is drawn as so many lines. */
    private static final int STEPS = 64;

    private KicadShapes() {}

    static List<Vec2> points(Expression list) {
        return list.lists().stream()
                .filter(each -> each.word(0).equals("xy"))
                .map(Expression::point)
                .toList();
    }

    static List<Arc> arcs(Expression item, String kind) {
        return switch (kind) {
            case "rect" -> {
                Vec2 from = item.get("start").point();
                Vec2 to = item.get("end").point();
                yield through(List.of(from, new Vec2(to.x(), from.y()), to, new Vec2(from.x(), to.y()), from));
            }
            case "poly" -> polygon(item.get("pts"));
            case "curve" -> through(bezier(points(item.get("pts"))));
            default -> stroke(item, kind);
        };
    }

    private static List<Arc> through(List<Vec2> points) {
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i).distance(points.get(i - 1)) > SAME)
                .mapToObj(i -> Arc.line(points.get(i - 1), points.get(i)))
                .toList();
    }

    /** Its list holds corners, and may hold arcs between them. */
    private static List<Arc> polygon(Expression list) {
        List<Vec2> points = new ArrayList<>();
        for (Expression part : list.lists()) {
            if (part.word(0).equals("arc")) {
                stroke(part, "arc").forEach(arc -> points.addAll(Curve.of(arc).points(0.002)));
            } else {
                points.add(part.point());
            }
        }
        points.stream().findFirst().ifPresent(points::add);
        return through(points);
    }

    private static List<Vec2> bezier(List<Vec2> controls) {
        return controls.isEmpty()
                ? controls
                : IntStream.rangeClosed(0, STEPS)
                        .mapToObj(step -> {
                            List<Vec2> points = new ArrayList<>(controls.subList(0, Math.min(4, controls.size())));
                            for (int last = points.size() - 1; last > 0; last--) {
                                for (int i = 0; i < last; i++) {
                                    points.set(i, points.get(i).towards(points.get(i + 1), (double) step / STEPS));
                                }
                            }
                            return points.get(0);
                        })
                        .toList();
    }

    /** Version 5 gives an arc by its centre, its start and its angle, clockwise on the page. */
    private static List<Arc> stroke(Expression item, String kind) {
        Vec2 end = item.get("end").point();
        Vec2 start = item.get(kind.equals("circle") ? "center" : "start").point();
        if (start.distance(end) < SAME) {
            return List.of();
        }
        if (kind.equals("circle") || (kind.equals("arc") && item.find("mid").isEmpty())) {
            double degrees = kind.equals("circle")
                    ? -360
                    : Math.max(-360, Math.min(360, item.get("angle").number(1)));
            double half = -Math.toRadians(degrees) / 2;
            Vec2 middle = start.plus(end.minus(start).rotated(half));
            return middle.distance(end) < SAME
                    ? List.of()
                    : List.of(
                            new Arc(end, middle, half),
                            new Arc(middle, start.plus(end.minus(start).rotated(2 * half)), half));
        }
        Vec2 middle = kind.equals("arc") ? item.get("mid").point() : start.towards(end, 0.5);
        double sweep = 2 * middle.minus(start).angleTo(end.minus(middle));
        return List.of(new Arc(start, end, Math.abs(sweep) < 2 * Math.PI - 1e-6 ? sweep : 0));
    }
}
