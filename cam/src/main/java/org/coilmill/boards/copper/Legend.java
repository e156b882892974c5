package org.coilmill.boards.copper;

import java.util.List;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec2;
import org.coilmill.tiling.Lettering;

/** Capitals on the silkscreen, by their centre. */
public record Legend(String text, Vec2 centre, double height, boolean front) {
    /** On the back they are mirrored, to read from behind. */
    public List<Curve> strokes() {
        return Lettering.of(text, height).stream()
                .map(stroke -> stroke.moved(point -> centre.plus(new Vec2(front ? point.x() : -point.x(), point.y()))))
                .toList();
    }

    /** The box round the text, with room for KiCad's font, which is wider than the strokes of the Gerber files. */
    Box bounds() {
        return Box.centred(height * (text.length() + 0.3), 1.55 * height).moved(centre::plus);
    }

    public double pen() {
        return Math.max(0.15, height / 8);
    }
}
