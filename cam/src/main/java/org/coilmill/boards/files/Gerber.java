package org.coilmill.boards.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilmill.boards.copper.Track;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** One layer in Gerber X2, in millimetres. */
final class Gerber {

    private final String function;
    private final Map<String, Integer> apertures = new LinkedHashMap<>();
    private final StringBuilder body = new StringBuilder();
    private int aperture;
    private Vec2 at = new Vec2(Double.NaN, Double.NaN);

    /** The function is the layer's attribute in Gerber X2, such as Copper,L1,Top. */
    Gerber(String function) {
        this.function = function;
    }

    String function() {
        return function;
    }

    String polarity() {
        return function.startsWith("Soldermask") ? "Negative" : "Positive";
    }

    private void select(String use, double diameter) {
        int wanted =
                apertures.computeIfAbsent(use + " " + Decimals.trimmed(diameter, 6), unused -> 10 + apertures.size());
        body.append(wanted == aperture ? "" : "D" + wanted + "*\n");
        aperture = wanted;
    }

    void draw(String use, double width, Arc arc) {
        select(use, width);
        body.append(arc.start().equals(at) ? "" : xy(arc.start()) + "D02*\n");
        Vec2 arm = Track.isStraight(arc) ? Vec2.ZERO : arc.centre().minus(arc.start());
        body.append(
                        Track.isStraight(arc)
                                ? "G01*\n" + xy(arc.end())
                                : (arc.sweep() > 0 ? "G03*\n" : "G02*\n") + xy(arc.end()) + "I" + number(arm.x()) + "J"
                                        + number(arm.y()))
                .append("D01*\n");
        at = arc.end();
    }

    void flash(String use, double diameter, Vec2 centre) {
        select(use, diameter);
        body.append(xy(centre)).append("D03*\n");
        at = centre;
    }

    void fill(Polygon area) {
        Coordinate[] corners = area.getExteriorRing().getCoordinates();
        body.append("G01*\nG36*\n");
        IntStream.range(0, corners.length)
                .forEach(i -> body.append(xy(Vec2.of(corners[i]))).append(i == 0 ? "D02*\n" : "D01*\n"));
        body.append("G37*\n");
        at = Vec2.of(corners[0]);
    }

    private static String xy(Vec2 point) {
        return "X" + number(point.x()) + "Y" + number(point.y());
    }

    private static long number(double millimetres) {
        return Math.round(1e6 * millimetres);
    }

    String text() {
        StringBuilder text = new StringBuilder(
                "%TF.GenerationSoftware,coilmill,coilmill*%\n%TF.SameCoordinates,Original*%\n%TF.FileFunction,"
                        + function + "*%\n%TF.FilePolarity,"
                        + polarity()
                        + "*%\n%FSLAX46Y46*%\n%MOMM*%\n%LPD*%\nG75*\n");
        apertures.forEach((key, number) -> {
            String[] parts = key.split(" ", -1);
            text.append(parts[0].isEmpty() ? "" : "%TA.AperFunction," + parts[0] + "*%\n")
                    .append("%ADD" + number + "C," + parts[1] + "*%\n")
                    .append(parts[0].isEmpty() ? "" : "%TD*%\n");
        });
        return text.append(body).append("M02*\n").toString();
    }
}
