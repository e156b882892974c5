package org.coilmill.engine.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;
import org.coilmill.winding.Winding;

/** Pictures of a few pitches round a finding, with the grooves at their true width and a scale. */
final class CloseUps {
    /** The picture's side, in pitches. */
    private static final double SIDE = 10;

    private final Coil coil;
    private final Clearances clearances;
    private final IdentityHashMap<Winding, ArcIndex> grooves = new IdentityHashMap<>();

    CloseUps(Coil coil) {
        this.coil = coil;
        clearances = coil.spec().clearances();
    }

    /** One of a finding, and none of one about the whole coil. A fault that was mended has two: before and after. */
    List<Svg> of(Mark mark) {
        if (!mark.hasPlace() || coil.windings().isEmpty()) {
            return List.of();
        }
        Winding now = coil.windings().get(mark.winding());
        if (!mark.isMended()) {
            return List.of(of(now, mark, mark.style()));
        }
        List<Winding> before = coil.mend().orElseThrow().before().windings();
        return List.of(of(before.get(Math.min(mark.winding(), before.size() - 1)), mark, "error"), of(now, mark, ""));
    }

    /** One close-up, with the stretches at fault in the colour of a style, or with none if the style is empty. */
    private Svg of(Winding winding, Mark mark, String style) {
        double side = SIDE * clearances.pitch();
        Vec2 place = mark.shown().place();
        Box view = Box.around(List.of(place)).grown(side / 2);
        Svg svg = new Svg(view);
        svg.group(side / 200, () -> {
            svg.curve(winding.site().panel().outline(), "panel");
            winding.plate().windows().forEach(window -> svg.curve(window.outline(), "window"));
            winding.site().seamsWithin().forEach(seam -> svg.curve(seam, "seam"));
        });
        List<Curve> near = grooves
                .computeIfAbsent(
                        winding,
                        own -> new ArcIndex(
                                own.wire().map(wire -> List.of(wire.course())).orElse(own.loops())))
                .meeting(view.grown(clearances.width()))
                .stream()
                .map(entry -> Curve.of(entry.arc()))
                .toList();
        svg.group(clearances.width(), () -> {
            near.forEach(arc -> svg.curve(arc, "innocent"));
            mark.shown().stretches().stream()
                    .filter(unused -> !style.isEmpty())
                    .forEach(line -> svg.polyline(line.points(), "fault " + style));
        });
        svg.group(side / 250, () -> near.forEach(arc -> svg.curve(arc, "middle")));
        scale(svg, view);
        return svg;
    }

    private static void scale(Svg svg, Box view) {
        double side = view.width();
        double decade = Math.pow(10, Math.floor(Math.log10(side / 2.5)));
        double length = Stream.of(5, 2, 1)
                .map(digit -> digit * decade)
                .filter(each -> each <= side / 2.5)
                .findFirst()
                .orElse(decade);
        Vec2 from = new Vec2(view.minX() + side / 20, view.minY() + side / 20);
        svg.curve(
                Box.around(List.of(from, from.plus(new Vec2(length, side / 12))))
                        .grown(side / 40)
                        .outline(),
                "plate");
        svg.group(side / 70, () -> svg.polyline(List.of(from, from.plus(new Vec2(length, 0))), "scale"));
        svg.text(from.plus(new Vec2(length / 2, side / 18)), side / 15, Decimals.mm(length));
    }
}
