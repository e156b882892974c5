package org.coilmill.reading.drawing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Refusal;
import org.w3c.dom.Element;

/** SVG's lengths, and its basic shapes as path data. Bad values throw {@link IllegalArgumentException}. */
final class SvgShapes {
    static final double DPI = 96;

    private static final Pattern LENGTH =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([a-z%]*)");

    private static final Map<String, Double> PIXELS = Map.of(
            "",
            1.0,
            "px",
            1.0,
            "in",
            DPI,
            "cm",
            DPI / 2.54,
            "mm",
            DPI / Unit.INCH.millimetres(),
            "pt",
            DPI / 72,
            "pc",
            DPI / 6);

    private SvgShapes() {}

    /** An attribute's length in user units. A percentage is of a whole. */
    static double length(Element element, String attribute, double whole, double otherwise) {
        String text = element.getAttribute(attribute).strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty() || text.equals("auto")) {
            return otherwise;
        }
        Matcher parts = LENGTH.matcher(text);
        Double unit = text.length() > 40 || !parts.matches()
                ? null
                : parts.group(2).equals("%") ? Double.valueOf(whole / 100) : PIXELS.get(parts.group(2));
        if (unit == null) {
            throw new IllegalArgumentException(attribute + "=" + Refusal.quote(text) + " is not a length");
        }
        return Double.parseDouble(parts.group(1)) * unit;
    }

    static boolean hasRealUnit(Element element, String attribute) {
        return element.getAttribute(attribute).strip().matches("(?i).*(in|cm|mm|pt|pc)");
    }

    static Optional<Box> viewBox(Element element) {
        String text = element.getAttribute("viewBox").strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        double[] box = Arrays.stream(text.split("[\\s,]+", 5))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (box.length != 4 || !(box[2] > 0 && box[3] > 0)) {
            throw new IllegalArgumentException("its viewBox is not four numbers with a positive size");
        }
        return Optional.of(new Box(box[0], box[1], box[0] + box[2], box[1] + box[3]));
    }

    /** An element as path data, or empty if it is not a shape or has no size. Closed shapes run clockwise on the page, as the standard has it. */
    static Optional<String> pathData(Element element, Vec2 viewport) {
        ToDoubleFunction<String> x = name -> length(element, name, viewport.x(), 0);
        ToDoubleFunction<String> y = name -> length(element, name, viewport.y(), 0);
        String points = element.getAttribute("points").strip();
        return switch (SvgDocument.tag(element)) {
            case "path" -> Optional.of(element.getAttribute("d")).filter(data -> !data.isBlank());
            case "line" ->
                Optional.of(data(
                        "M",
                        x.applyAsDouble("x1"),
                        y.applyAsDouble("y1"),
                        "L",
                        x.applyAsDouble("x2"),
                        y.applyAsDouble("y2")));
            case "polyline" -> Optional.of("M" + points).filter(data -> !points.isEmpty());
            case "polygon" -> Optional.of("M" + points + "Z").filter(data -> !points.isEmpty());
            case "circle" -> {
                double radius = length(element, "r", viewport.length() / Math.sqrt(2), 0);
                yield ellipse(x.applyAsDouble("cx"), y.applyAsDouble("cy"), radius, radius);
            }
            case "ellipse" ->
                ellipse(x.applyAsDouble("cx"), y.applyAsDouble("cy"), x.applyAsDouble("rx"), y.applyAsDouble("ry"));
            case "rect" ->
                rectangle(
                        new Vec2(x.applyAsDouble("x"), y.applyAsDouble("y")),
                        new Vec2(x.applyAsDouble("width"), y.applyAsDouble("height")),
                        new Vec2(
                                length(element, "rx", viewport.x(), y.applyAsDouble("ry")),
                                length(element, "ry", viewport.y(), x.applyAsDouble("rx"))));
            default -> Optional.empty();
        };
    }

    private static Optional<String> ellipse(double cx, double cy, double rx, double ry) {
        return rectangle(new Vec2(cx - rx, cy - ry), new Vec2(2 * rx, 2 * ry), new Vec2(rx, ry));
    }

    private static Optional<String> rectangle(Vec2 corner, Vec2 size, Vec2 radii) {
        if (size.x() <= 0 || size.y() <= 0) {
            return Optional.empty();
        }
        double rx = Math.max(0, Math.min(radii.x(), size.x() / 2));
        double ry = Math.max(0, Math.min(radii.y(), size.y() / 2));
        String turn = data("A", rx, ry, "0 0 1");
        Vec2 far = corner.plus(size);
        return Optional.of(data(
                "M",
                corner.x() + rx,
                corner.y(),
                "H",
                far.x() - rx,
                turn,
                far.x(),
                corner.y() + ry,
                "V",
                far.y() - ry,
                turn,
                far.x() - rx,
                far.y(),
                "H",
                corner.x() + rx,
                turn,
                corner.x(),
                far.y() - ry,
                "V",
                corner.y() + ry,
                turn,
                corner.x() + rx,
                corner.y(),
                "Z"));
    }

    private static String data(Object... words) {
        return Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" "));
    }
}
