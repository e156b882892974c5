package org.coilmill.panel;

import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Proximity;
import org.coilmill.route.Wire;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A stretch of groove of one depth, with round ends, by its centre line. */
public record Groove(Curve centre, double width, double depth) {
    @Internal
    public Groove {}

    /** One of the same size along another line. */
    @Internal
    public Groove following(Curve other) {
        return new Groove(other, width, depth);
    }

    /** How far past a sheet's edge a centre line goes, so that the groove meets its neighbour at full width. */
    @Internal
    public static double runOut(double width) {
        return width / 2 + 0.2;
    }

    /** The grooves that hold a wire, deep ones first. */
    @Internal
    public static List<Groove> along(Wire wire) {
        return wire.channels().stream()
                .map(channel -> new Groove(channel.centre(), channel.width(), channel.depth()))
                .toList();
    }

    /** The parts that cut into a sheet. */
    @Internal
    public Stream<Groove> on(Figure sheet) {
        Figure reach = sheet.grown(width / 2);
        return centre.merge(sheet.grown(runOut(width)).spansOf(centre), 0).stream()
                .filter(span -> span.length() > Proximity.STEP / 10)
                .map(span -> span.length() < centre.length() || !centre.isClosed() ? centre.between(span) : centre)
                .filter(part -> !reach.spansOf(part).isEmpty())
                .map(this::following);
    }
}
