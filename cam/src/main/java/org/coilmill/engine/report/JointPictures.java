package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coilmill.boards.copper.Joint;
import org.coilmill.coil.BoardBuild;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;

/** The joints along each seam, in their order along it, with numbers that can be read however close the joints lie. */
final class JointPictures {
    private static final int IN_A_PICTURE = 32;

    /** The width of the picture, in its own units. */
    private static final double WIDTH = 900;

    private static final double MARGIN = 30;

    private JointPictures() {}

    static List<String> of(BoardBuild.Part part, List<Joint> joints) {
        Map<Integer, List<Joint>> bySeam = joints.stream()
                .collect(Collectors.groupingBy(
                        joint -> Math.min(joint.fromTile(), joint.toTile())
                                        * part.boards().size()
                                + Math.max(joint.fromTile(), joint.toTile()),
                        TreeMap::new,
                        Collectors.toList()));
        List<String> pictures = new ArrayList<>();
        bySeam.forEach((pair, along) -> {
            int one = pair / part.boards().size();
            int other = pair % part.boards().size();
            Vec2 apart = part.boards()
                    .get(other)
                    .shape()
                    .bounds()
                    .centre()
                    .minus(part.boards().get(one).shape().bounds().centre());
            boolean isUpright = part.boards().get(one).shape().bounds().maxX()
                            <= part.boards().get(other).shape().bounds().minX() + 1e-6
                    && apart.x() > 0;
            Vec2 axis = isUpright ? new Vec2(0, 1) : new Vec2(1, 0);
            List<Joint> sorted = along.stream()
                    .sorted(Comparator.comparingDouble(
                            joint -> JointList.middle(joint).dot(axis)))
                    .toList();
            for (int from = 0; from < sorted.size(); from += IN_A_PICTURE) {
                pictures.add(picture(
                        "Between boards " + (one + 1) + " and " + (other + 1),
                        sorted.subList(from, Math.min(sorted.size(), from + IN_A_PICTURE)),
                        axis));
            }
        });
        return pictures;
    }

    /** The links lie to scale along the seam, and lines lead from them to evenly spaced numbers. */
    private static String picture(String title, List<Joint> joints, Vec2 axis) {
        double first = JointList.middle(joints.get(0)).dot(axis);
        double last = JointList.middle(joints.get(joints.size() - 1)).dot(axis);
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"seam-strip\" role=\"img\" viewBox=\"0 0 900 130\" font-family=\"sans-serif\" font-size=\"13\"><path stroke=\"#888\" stroke-dasharray=\"6 4\" d=\"M0,48H900\"/>");
        svg.append(Chart.text(
                new Vec2(WIDTH / 2, 16),
                "middle",
                "#000",
                title + ", seen from the front, from " + (axis.x() > 0 ? "x" : "y") + " = " + Decimals.trimmed(first, 1)
                        + " to " + Decimals.trimmed(last, 1) + " mm"));
        for (int k = 0; k < joints.size(); k++) {
            double share = last > first ? (JointList.middle(joints.get(k)).dot(axis) - first) / (last - first) : 0.5;
            String link = Decimals.trimmed(MARGIN + (WIDTH - 2 * MARGIN) * share, 1);
            double number = MARGIN + (WIDTH - 2 * MARGIN) * (joints.size() > 1 ? k / (joints.size() - 1.0) : 0.5);
            svg.append("<path stroke=\"#c8501e\" stroke-width=\"3\" stroke-linecap=\"round\" d=\"M" + link
                            + ",36V60\"/><path stroke=\"#888\" stroke-width=\"0.7\" d=\"M" + link + ",63L"
                            + Decimals.trimmed(number, 1) + ",106\"/>")
                    .append(Chart.text(
                            new Vec2(number, 121),
                            "middle",
                            "#000",
                            String.valueOf(joints.get(k).number())));
        }
        return svg + "</svg>\n";
    }
}
