package org.coilmill.engine.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.programs.Location;
import org.coilmill.milling.toolpath.Move;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;

/** The last pass of each of a program's cuts, on its stock, with the machine's axes. */
final class CutPicture {
    private CutPicture() {}

    static String of(Sheet sheet, Box stock, Program program) {
        Svg svg = around(stock);
        svg.group(
                svg.unit() / 4,
                () -> svg.curve((stock.equals(sheet.stock()) ? sheet.shape() : stock).outline(), "panel"));
        return cutsAndAxes(svg, program);
    }

    /** A tile within its whole board, which overhangs it. */
    static String of(Sheet tile, Location location, Program program) {
        Svg svg = around(location.board().bounds());
        svg.group(svg.unit() / 4, () -> {
            svg.curve(location.board().outline(), "window");
            svg.curve(tile.stock().outline(), "tile");
        });
        Box board = location.board().bounds();
        Box own = tile.stock();
        Stream.of(
                        new Vec2((board.minX() + own.minX()) / 2, own.centre().y()),
                        new Vec2((board.maxX() + own.maxX()) / 2, own.centre().y()),
                        new Vec2(own.centre().x(), (board.minY() + own.minY()) / 2),
                        new Vec2(own.centre().x(), (board.maxY() + own.maxY()) / 2))
                .filter(place -> own.inset(place) < -1)
                .forEach(place -> svg.text(place, 4 * svg.unit(), "overhang"));
        location.hole().ifPresent(hole -> {
            svg.group(
                    svg.unit() / 2,
                    () -> svg.circle(hole.centre(), 1.8 * svg.unit(), "ring error", "the hole to pick up"));
            new Badges(svg, 2.6 * svg.unit(), List.of(hole.centre())).add(hole.centre(), "P", "error");
        });
        return cutsAndAxes(svg, program);
    }

    private static Svg around(Box stock) {
        return new Svg(stock.grown(Math.max(stock.width(), stock.height()) / 25).corners());
    }

    private static String cutsAndAxes(Svg svg, Program program) {
        for (Operation operation : program.toolpath().operations()) {
            double diameter = operation.tool().diameter();
            svg.styled(
                    "groove",
                    () -> svg.group(
                            diameter,
                            () -> eachCut(
                                    operation,
                                    pass -> svg.curve(pass, "cut"),
                                    place -> svg.dot(
                                            place,
                                            Math.max(svg.unit() / 2, Math.min(diameter / 2, -operation.lowest()))))));
        }
        svg.group(
                svg.unit() / 2,
                () -> List.of(new Vec2(1, 0), new Vec2(0, 1)).forEach(axis -> {
                    Pose tip = new Pose(axis.times(10 * svg.unit()), axis);
                    svg.curve(Curve.of(Arc.line(Vec2.ZERO, tip.point())), "clockwise");
                    svg.arrow(tip, 1.5 * svg.unit(), "clockwise arrow");
                    svg.text(
                            tip.point().plus(new Vec2(axis.y(), axis.x()).times(-4.5 * svg.unit())),
                            4.5 * svg.unit(),
                            axis.x() > 0 ? "X" : "Y");
                }));
        return svg.element("what this program cuts");
    }

    /** Roughly, for a small picture. */
    static void trace(Operation operation, Svg svg) {
        eachCut(operation, pass -> svg.curve(pass, "cut"), place -> svg.dot(place, 1.5 * svg.unit()));
    }

    private static void eachCut(Operation operation, Consumer<Curve> milled, Consumer<Vec2> drilled) {
        for (int i = 0; i < operation.cycles().size(); i++) {
            Operation cycle = operation.part(i, i + 1);
            double floor = cycle.lowest();
            List<Arc> pass = cycle.cycles().get(0).stream()
                    .flatMap(move -> move instanceof Move.Cut cut && cut.z() < floor + Arc.EPSILON
                            ? Stream.of(cut.arc())
                            : Stream.empty())
                    .toList();
            if (pass.isEmpty()) {
                drilled.accept(cycle.start());
            } else {
                milled.accept(new Curve(pass));
            }
        }
    }
}
