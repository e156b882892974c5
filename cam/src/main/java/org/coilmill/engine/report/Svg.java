package org.coilmill.engine.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A picture in millimetres, with y upwards. Its look comes from the classes in {@code picture.css}. */
final class Svg {
    private static final int DOCUMENT_WIDTH = 1400;

    private final StringBuilder body = new StringBuilder();
    private final Box view;

    /** A picture that holds some points, with a little room round them. */
    Svg(List<Vec2> points) {
        Box box = Box.around(points);
        view = box.grown(Math.max(box.width(), box.height()) / 20);
    }

    /** A picture of just so much. */
    Svg(Box view) {
        this.view = view;
    }

    Box view() {
        return view;
    }

    /** A size for marks and lettering that suits the picture. */
    double unit() {
        return Math.max(view.width(), view.height()) / 100;
    }

    void curve(Curve curve, String style) {
        body.append("<path class=\"").append(style).append("\" d=\"");
        Vec2 at = null;
        for (Arc arc : curve.arcs()) {
            if (at == null || at.distance(arc.start()) > 0.01) {
                body.append('M').append(point(arc.start()));
            }
            at = arc.end();
            if (arc.sagitta() < 0.005) {
                body.append('L');
            } else {
                String radius = number(arc.radius());
                body.append('A').append(radius).append(' ').append(radius);
                body.append(Math.abs(arc.sweep()) > Math.PI ? " 0 1 " : " 0 0 ").append(arc.sweep() > 0 ? "0 " : "1 ");
            }
            body.append(point(arc.end()));
        }
        body.append("\"/>\n");
    }

    /** Draws a curve with as few corners as keep it within a tolerance. */
    void outline(Curve curve, double tolerance, String style) {
        polyline(
                Stream.of(DouglasPeuckerSimplifier.simplify(curve.lineString(tolerance), tolerance)
                                .getCoordinates())
                        .map(Vec2::of)
                        .toList(),
                style);
    }

    void polyline(List<Vec2> points, String style) {
        body.append("<path class=\"" + style + "\" d=\"M"
                + points.stream().map(Svg::point).collect(Collectors.joining("L")) + "\"/>\n");
    }

    void arrow(Pose pose, double size, String style) {
        Pose base = new Pose(pose.ahead(-size), pose.heading());
        polyline(List.of(pose.ahead(size), base.beside(0.6 * size), base.beside(-0.6 * size)), style);
    }

    void circle(Vec2 centre, double radius, String style, String title) {
        body.append("<circle class=\"" + style + "\" cx=\"" + number(centre.x()) + "\" cy=\"" + number(-centre.y())
                + "\" r=\"" + number(radius) + "\"><title>" + StringEscapeUtils.escapeXml10(title)
                + "</title></circle>\n");
    }

    void text(Vec2 centre, double size, String text) {
        body.append("<text x=\"" + number(centre.x()) + "\" y=\"" + number(-centre.y()) + "\" dy=\".35em\" font-size=\""
                + number(size) + "\" stroke-width=\"" + number(size / 4) + "\">" + StringEscapeUtils.escapeXml10(text)
                + "</text>\n");
    }

    /** A line of prose, from the start of its baseline. */
    void line(Vec2 start, double size, String text, String style) {
        body.append("<text class=\"line " + style + "\" x=\"" + number(start.x()) + "\" y=\"" + number(-start.y())
                + "\" font-size=\"" + number(size) + "\">" + StringEscapeUtils.escapeXml10(text) + "</text>\n");
    }

    /** Another picture, fitted into a frame. */
    void inset(Svg other, Box frame) {
        body.append("<svg x=\"" + number(frame.minX()) + "\" y=\"" + number(-frame.maxY()) + "\" width=\""
                + number(frame.width()) + "\" height=\"" + number(frame.height()) + "\" viewBox=\"" + other.viewBox()
                + "\">\n" + other.body + "</svg>\n");
    }

    /** What is drawn within has its origin at a place, about which a page can scale it. */
    void pinned(Vec2 place, String style, Runnable within) {
        body.append("<g transform=\"translate(" + point(place) + ")\">");
        styled(style, within);
        body.append("</g>\n");
    }

    void styled(String style, Runnable within) {
        body.append("<g class=\"" + style + "\">\n");
        within.run();
        body.append("</g>\n");
    }

    /** What is drawn within has strokes of a width. */
    void group(double strokeWidth, Runnable within) {
        body.append("<g stroke-width=\"").append(number(strokeWidth)).append("\">\n");
        within.run();
        body.append("</g>\n");
    }

    /** What is drawn within has a name, by which other pictures on the page can use it. */
    void defined(String id, Runnable within) {
        body.append("<g id=\"" + id + "\" fill=\"none\" stroke=\"currentColor\">\n");
        within.run();
        body.append("</g>\n");
    }

    void use(String id, String style) {
        body.append("<use class=\"" + style + "\" href=\"#" + id + "\"/>\n");
    }

    void dot(Vec2 centre, double radius) {
        body.append("<circle cx=\"" + number(centre.x()) + "\" cy=\"" + number(-centre.y()) + "\" r=\"" + number(radius)
                + "\"/>\n");
    }

    private static String point(Vec2 point) {
        return number(point.x()) + " " + number(-point.y());
    }

    private static String number(double value) {
        return Decimals.trimmed(value, 3);
    }

    /** The picture as an element, for a page that has the style sheet. */
    String element(String title) {
        return element(title, "", "");
    }

    /** The picture as a file of its own. */
    String document(String title) {
        double pixels = DOCUMENT_WIDTH / view.width();
        return element(
                title,
                " width=\"" + DOCUMENT_WIDTH + "\" height=\"" + Math.round(pixels * view.height()) + "\"",
                "<style type=\"text/css\">" + Resources.text("picture.css") + "</style>\n");
    }

    private String element(String title, String size, String style) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"picture\" role=\"img\"" + size + " viewBox=\""
                + viewBox() + "\" aria-label=\"" + StringEscapeUtils.escapeXml10(title) + "\">\n" + style
                + body + "</svg>\n";
    }

    private String viewBox() {
        return number(view.minX()) + " " + number(-view.maxY()) + " " + number(view.width()) + " "
                + number(view.height());
    }

    /** What has been drawn, to go within another picture. */
    String content() {
        return body.toString();
    }
}
