package org.coilmill.engine.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilmill.field.MapMatch;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/** One component of a map before and after a coil's working current, as SVG. */
final class MapPicture {
    /** The map is seen from a corner, so that the rows of a grid do not hide each other. */
    private static final Vec3 TOWARDS_THE_EYE = new Vec3(0.8, 0.45, 0.4).unit();

    private static final Vec3 RIGHT = Vec3.Z.cross(TOWARDS_THE_EYE).unit();
    private static final Vec3 UP = TOWARDS_THE_EYE.cross(RIGHT);

    /** The side of each of the two views, in the picture's units. */
    private static final double SIDE = 210;

    private MapPicture() {}

    static List<String> of(MapMatch match, Vec3 component, double amperes) {
        List<Double> before = match.left(0).stream().map(component::dot).toList();
        List<Double> after = match.left(amperes).stream().map(component::dot).toList();
        List<Integer> order = IntStream.range(0, before.size())
                .boxed()
                .sorted(Comparator.comparing(before::get))
                .toList();
        Function<List<Double>, List<Vec2>> ranked = values -> IntStream.range(0, order.size())
                .mapToObj(k -> new Vec2(k + 1, values.get(order.get(k))))
                .toList();
        String title =
                "B" + component.letter() + " of the map, and what " + Decimals.significant(amperes, 3) + " A leaves";
        double greatest = before.stream().mapToDouble(Math::abs).max().orElseThrow();
        return List.of(
                Chart.OPENING
                        + Chart.text(new Vec2(260, 18), "middle", "#000", title)
                        + view("before", new Vec2(135, 150), match.points(), before, greatest)
                        + view("after", new Vec2(385, 150), match.points(), after, greatest)
                        + Chart.text(
                                new Vec2(260, 304),
                                "middle",
                                "#222",
                                "Full red is " + Decimals.significant(greatest, 3)
                                        + " uT, and full blue is its negative. z is up.")
                        + "</svg>\n",
                new Chart(title, "points, in order of the map's field", "uT")
                        .with("before", ranked.apply(before))
                        .with("after", ranked.apply(after))
                        .svg());
    }

    private static String view(String name, Vec2 centre, List<Vec3> points, List<Double> values, double greatest) {
        List<Vec2> seen = points.stream()
                .map(point -> new Vec2(point.dot(RIGHT), -point.dot(UP)))
                .toList();
        Box box = Box.around(seen);
        double scale = SIDE / Math.max(box.width(), box.height());
        String radius = Decimals.trimmed(Math.min(8, 0.6 * SIDE / Math.sqrt(points.size())), 1);
        StringBuilder svg = new StringBuilder("<g stroke=\"#888\" stroke-width=\"0.3\">");
        IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points.get(i).dot(TOWARDS_THE_EYE)))
                .forEach(i -> {
                    Vec2 at = centre.plus(seen.get(i).minus(box.centre()).times(scale));
                    svg.append("<circle r=\"" + radius + "\" cx=\"" + Decimals.trimmed(at.x(), 1) + "\" cy=\""
                            + Decimals.trimmed(at.y(), 1) + "\" fill=\"" + Heatmap.colour(values.get(i) / greatest)
                            + "\"/>");
                });
        return svg + "</g>" + Chart.text(centre.plus(new Vec2(0, SIDE / 2 + 26)), "middle", "#222", name);
    }
}
