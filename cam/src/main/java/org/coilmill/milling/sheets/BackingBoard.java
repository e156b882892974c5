package org.coilmill.milling.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Figure;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;
import org.coilmill.spec.PanelSpec;
import org.coilmill.tiling.SizeLimit;
import org.coilmill.tiling.Tiling;
import org.coilmill.winding.Winding;

/** What a panel's sheets are fixed to. */
public final class BackingBoard {

    /** With more, a board is better marked out by hand. */
    private static final int MOST_TILES = 24;

    private static final double TIE_FROM_PANEL = 10;

    private BackingBoard() {}

    /** The board that the sheets are fixed to, with their screw and dowel holes, their windows, and a tie of its own if its rim has room. */
    public static Sheet of(List<Sheet> sheets, Winding winding, Milling milling) {
        double rim = milling.spec().rim();
        Stream<Hole> matching = sheets.stream()
                .flatMap(sheet -> sheet.holes().stream()
                        .filter(hole -> !hole.mounts())
                        .map(hole ->
                                new Hole(hole.kind(), sheet.toPanel(hole.centre()), hole.diameter(), hole.diameter())));
        Figure board =
                rim == 0 ? winding.site().panel() : winding.site().panel().grown(rim);
        Stream<Hole> ties =
                FixingPlaces.ties(winding.wire().orElseThrow(), -Math.min(rim / 2, TIE_FROM_PANEL), milling).stream()
                        .filter(tie -> winding.plate().holes().stream()
                                .allMatch(hole -> hole.distance(tie.centre()) > tie.diameter()))
                        .filter(tie -> board.inset(tie.centre()) > tie.diameter()
                                && winding.site().panel().inset(tie.centre()) < -tie.diameter() / 2);
        return Sheet.inOwnFrame(
                0,
                board,
                /* turned= */ false,
                milling.spec().backing(),
                List.of(),
                Stream.of(matching, ties, winding.plate().holes().stream().map(Hole::mounting))
                        .flatMap(each -> each)
                        .toList(),
                winding.plate().windows(),
                List.of());
    }

    /**
     * The parts of a board that the mill reaches, each from one place on the bed. The board stays in one piece, and each
     * tile's place is in its frame. Empty if the machine cannot go through it.
     */
    public static List<Sheet> tiles(Sheet board, Machine machine) {
        double room = Math.max(
                        machine.tools().outliner().diameter(),
                        board.holes().stream().mapToDouble(Hole::diameter).max().orElse(0))
                + 0.5;
        SizeLimit bed = new SizeLimit(
                Math.max(1, machine.travel().x() - room),
                Math.max(1, machine.travel().y() - room));
        Box whole = board.stock();
        PanelSpec.Grid grid = bed.fewest(whole);
        if (grid.columns() * grid.rows() > MOST_TILES || Finding.anyError(WorkshopChecks.through(board, machine))) {
            return List.of();
        }
        BiFunction<Double, Integer, List<Double>> edges = (side, count) -> IntStream.rangeClosed(0, count)
                .mapToObj(i -> i == count ? side : side * i / count)
                .toList();
        List<Hole> left = new ArrayList<>(board.holes());
        List<Sheet> tiles = new ArrayList<>();
        for (Box tile : new Tiling(
                        whole, edges.apply(whole.width(), grid.columns()), edges.apply(whole.height(), grid.rows()), 0)
                .cells()) {
            List<Hole> holes =
                    left.stream().filter(hole -> tile.inset(hole.centre()) >= 0).toList();
            List<Figure> windows = board.openings().stream()
                    .filter(window -> !tile.spansOf(
                                    window.grown(-machine.tools().outliner().diameter() / 2)
                                            .outline())
                            .isEmpty())
                    .toList();
            left.removeAll(holes);
            if (!holes.isEmpty() || !windows.isEmpty()) {
                tiles.add(Sheet.inOwnFrame(
                        0, tile, !bed.takesUpright(tile), board.thickness(), List.of(), holes, windows, List.of()));
            }
        }
        return tiles;
    }
}
