package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;

/**
 * Where a program can be started again.
 *
 * @param drawn whether some tool has several blocks, so that each needs a picture
 */
record Restarts(List<Block> blocks, boolean drawn, String shapes) {
    /** A restart block, with the lines of the file that it spans, and the place at which it first cuts. */
    record Block(String name, String lines, String tool, String place, String time, String picture) {}

    /** The id is unique on the page. */
    static Restarts of(Program program, Sheet sheet, String id, DoubleFunction<String> number) {
        List<Program.Restart> all = program.restarts();
        List<String> text = program.text().lines().toList();
        List<Integer> starts = IntStream.rangeClosed(1, text.size() + 1)
                .filter(line -> line > text.size() || text.get(line - 1).startsWith("N"))
                .boxed()
                .toList();
        boolean drawn =
                all.stream().map(each -> each.operation().tool()).distinct().count() < all.size();
        Box view = sheet.stock()
                .grown(Math.max(sheet.stock().width(), sheet.stock().height()) / 30);
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Program.Restart restart = all.get(i);
            Vec2 start = restart.operation().start();
            blocks.add(new Block(
                    "N" + restart.block(),
                    starts.get(i) + " to " + (starts.get(i + 1) - 1),
                    "T" + restart.operation().tool().number() + (restart.refit() ? ", fresh" : ""),
                    "X" + number.apply(start.x()) + " Y" + number.apply(start.y()),
                    Math.round(restart.minutes()) + " min",
                    drawn ? picture(view, sheet, restart, id) : ""));
        }
        return new Restarts(blocks, drawn, drawn ? shapes(view, all, id) : "");
    }

    /** Each block's cuts are written once, and every picture refers to them. */
    private static String shapes(Box view, List<Program.Restart> all, String id) {
        Svg svg = new Svg(view);
        svg.defined(
                id,
                () -> all.forEach(restart ->
                        svg.defined(id + "-" + restart.block(), () -> CutPicture.trace(restart.operation(), svg))));
        return svg.element("");
    }

    private static String picture(Box view, Sheet sheet, Program.Restart restart, String id) {
        Svg svg = new Svg(view);
        svg.group(svg.unit() / 2, () -> {
            svg.curve(sheet.outline(), "panel");
            svg.use(id, "others");
        });
        svg.group(0.8 * svg.unit(), () -> {
            svg.use(id + "-" + restart.block(), "own");
            svg.circle(restart.operation().start(), 3 * svg.unit(), "ring error", "start");
        });
        return svg.element("what N" + restart.block() + " cuts");
    }
}
