package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Mounting;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Wire;
import org.coilmill.winding.Winding;

/**
 * Coils in the rig, seen from one side: the panels with their currents and their tops, the regions and the shield. It is a
 * still picture as it stands, and {@code scene.js} turns it by the same projection.
 */
final class Scene {
    /** The angle from which the scene is first seen, in degrees, from the first panel's normal. */
    private static final double YAW = 52;

    private static final double PITCH = 20;

    /** More would be a blur, and slow to turn. */
    private static final int MOST_LOOPS = 40;

    private record Label(String layer, Vec3 place, String text) {}

    private final List<Flat> flats = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** The motion from the rig to a frame in which the first coil's tops are up. */
    private final Frame upright;

    private final Frame view;

    private Scene(Frame pair) {
        upright = new Frame(Vec3.ZERO, pair.xAxis(), pair.yAxis()).inverse();
        view = Frame.turnedAbout(Vec3.ZERO, Vec3.X, Math.toRadians(PITCH))
                .place(Frame.turnedAbout(Vec3.ZERO, Vec3.Y, Math.toRadians(-YAW)))
                .place(upright);
    }

    static String of(List<Coil> coils) {
        Scene scene = new Scene(coils.get(0).spec().panels().frame());
        for (int i = 0; i < coils.size(); i++) {
            Coil coil = coils.get(i);
            for (Mounting mounting : coil.mountings()) {
                scene.panel(
                        coil, mounting, coils.size() > 1 ? coil.spec().name() + " " : "", i, (i + 0.5) / coils.size());
            }
        }
        double reach = scene.flats.stream()
                .flatMap(Flat::corners)
                .mapToDouble(Vec3::length)
                .max()
                .orElseThrow();
        coils.stream()
                .flatMap(coil -> coil.spec().goal().stream())
                .map(goal -> goal.target().region())
                .distinct()
                .flatMap(region -> Flat.outlining("region", region, Vec3.ZERO))
                .forEach(scene.flats::add);
        coils.get(0)
                .spec()
                .shield()
                .ifPresent(shield -> Flat.outlining("shield", shield.region(2 * reach), shield.centre())
                        .forEach(scene.flats::add));
        scene.axes(reach / 4);
        return scene.element();
    }

    /** The mark of its top stands at a share of its width, so that those of a stack do not hide each other. */
    private void panel(Coil coil, Mounting mounting, String name, int number, double share) {
        Winding winding = coil.windings().get(mounting.placement().winding());
        Box box = winding.site().panel().bounds();
        Svg svg = new Svg(box.corners());
        svg.curve(winding.site().panel().outline(), "panel");
        winding.plate().windows().forEach(window -> svg.curve(window.outline(), "window"));
        boolean forwards =
                mounting.currentSign() == winding.wire().map(Wire::currentSign).orElse(1);
        boolean facesAlong =
                mounting.toRig().zAxis().dot(coil.spec().panels().frame().zAxis()) > 0;
        int stride = 1 + (winding.loops().size() - 1) / MOST_LOOPS;
        for (int i = 0; i < winding.loops().size(); i += stride) {
            Curve loop =
                    forwards ? winding.loops().get(i) : winding.loops().get(i).reversed();
            String sense = !loop.isClosed() ? "wire" : (loop.area() > 0) == facesAlong ? "anticlockwise" : "clockwise";
            svg.outline(loop, svg.unit() / 20, sense);
            svg.arrow(
                    loop.at(loop.length() * (0.382 * (1 + Math.floorDiv(i, stride)) % 1)),
                    Math.min(1.2 * svg.unit(), loop.length() / 20),
                    sense + " arrow");
        }
        Pose top = new Pose(new Vec2(box.minX() + share * box.width(), box.maxY() + 4 * svg.unit()), new Vec2(0, 1));
        svg.arrow(top, 3 * svg.unit(), "top arrow");
        String layer = "coil-" + number;
        flats.add(new Flat(layer, mounting.toRig(), box, svg.content()));
        labels.add(new Label(
                layer, mounting.toRig().place(top.ahead(7 * svg.unit()).atHeight(0)), name + mounting.name()));
    }

    private void axes(double length) {
        for (int i = 0; i < 3; i++) {
            Vec3 axis = Vec3.AXES.get(i);
            // Two planes hold each axis, so that it shows when one is seen edge on.
            for (int other = 1; other <= 2; other++) {
                flats.add(Flat.of(
                        "axis",
                        new Frame(Vec3.ZERO, axis, Vec3.AXES.get((i + other) % 3)),
                        Curve.of(Arc.line(Vec2.ZERO, new Vec2(length, 0)))));
            }
            labels.add(new Label("axis", axis.times(1.15 * length), axis.letter()));
        }
    }

    private String element() {
        Box box = Box.around(Stream.concat(
                        flats.stream().flatMap(Flat::corners), labels.stream().map(Label::place))
                .map(this::shown)
                .toList());
        double size = Math.max(box.width(), box.height());
        Box room = box.grown(size / 25);
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"picture scene\" role=\"img\" aria-label=\"the panels in the rig\" viewBox=\""
                        + numbers(room.minX(), room.minY(), room.width(), room.height()) + "\" data-view=\""
                        + numbers(YAW, PITCH) + "\" font-size=\"" + numbers(size / 34) + "\">\n");
        flats.stream()
                .sorted(Comparator.comparingDouble(
                        flat -> view.place(flat.frame().origin()).z()))
                .forEach(flat -> {
                    Frame frame = flat.frame();
                    Vec2 right = shown(frame.xAxis());
                    Vec2 down = shown(frame.yAxis().times(-1));
                    Vec2 origin = shown(frame.origin());
                    svg.append("<g data-layer=\"" + flat.layer() + "\" data-frame=\"" + data(frame.origin()) + " "
                                    + data(frame.xAxis()) + " " + data(frame.yAxis()) + "\""
                                    + (view.turn(frame.zAxis()).z() < 0 ? " class=\"behind\"" : "")
                                    + " transform=\"matrix("
                                    + numbers(right.x(), right.y(), down.x(), down.y(), origin.x(), origin.y())
                                    + ")\">\n")
                            .append(flat.content())
                            .append("</g>\n");
                });
        labels.forEach(label -> svg.append("<text data-layer=\"" + label.layer + "\" data-place=\"" + data(label.place)
                + "\" x=\"" + numbers(shown(label.place).x()) + "\" y=\""
                + numbers(shown(label.place).y()) + "\">" + StringEscapeUtils.escapeXml10(label.text) + "</text>\n"));
        return svg.append("</svg>\n").toString();
    }

    /** A point's place in the picture, with y downwards, as SVG has it. */
    private Vec2 shown(Vec3 point) {
        Vec3 seen = view.place(point);
        return seen.plan().yReversed();
    }

    private String data(Vec3 point) {
        Vec3 turned = upright.place(point);
        return numbers(turned.x(), turned.y(), turned.z());
    }

    private static String numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Decimals.trimmed(value, 4))
                .collect(Collectors.joining(" "));
    }
}
