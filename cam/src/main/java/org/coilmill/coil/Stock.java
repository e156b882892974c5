package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.panel.BackingBoard;
import org.coilmill.panel.Sheet;
import org.coilmill.panel.SheetDrawing;
import org.coilmill.post.MillJob;
import org.coilmill.post.Workpiece;
import org.coilmill.spec.CoilSpec;
import org.coilmill.toolpath.Hours;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WoundCoil;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The sheets and the board of one kind of panel. Its name is also that of its folder. */
@Internal
public record Stock(String name, int copies, Winding winding, List<Sheet> sheets, Sheet board) {
    /** For a coil that has its wire; none for a circuit board. */
    public static List<Stock> of(WoundCoil coil, CoilSpec spec) {
        return IntStream.range(0, spec.board().isPresent() ? 0 : coil.windings().size())
                .mapToObj(i -> {
                    Winding winding = coil.windings().get(i);
                    List<Sheet> sheets =
                            Sheet.split(winding, spec, coil.windings().size() > 1 ? Character.toString('A' + i) : "");
                    return new Stock(
                            WoundCoil.part(i), coil.copies(i), winding, sheets, BackingBoard.of(sheets, winding, spec));
                })
                .toList();
    }

    public double minutes(CoilSpec spec) {
        return Hours.minutes(sheets, spec.machine());
    }

    public Hours hours(CoilSpec spec) {
        return Hours.of(name, copies, sheets, spec.machine(), spec.clearances(), minutes(spec));
    }

    MillJob.Drawn drawn(CoilSpec spec) {
        return new MillJob.Drawn(
                name,
                copies,
                sheets.parallelStream()
                        .map(sheet -> new Workpiece(
                                name + "/" + sheet.name(),
                                Workpiece.Kind.SHEET,
                                SheetDrawing.asDrawn(sheet),
                                sheet.turned(),
                                copies,
                                spec
                                        .panels()
                                        .blank()
                                        .map(blank -> blank.cutouts(sheet.bounds()))
                                        .orElse(List.of())
                                        .stream()
                                        .map(ring -> ring.stream()
                                                .map(sheet::fromPanel)
                                                .toList())
                                        .toList(),
                                Optional.empty()))
                        .toList(),
                SheetDrawing.asDrawn(board));
    }
}
