package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Workpiece;
import org.coilmill.milling.sheets.BackingBoard;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.milling.sheets.SheetDrawing;
import org.coilmill.milling.sheets.Sheets;
import org.coilmill.milling.toolpath.Hours;
import org.coilmill.panel.Sheet;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WoundCoil;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The sheets and any backing board of one kind of panel. Its name is also that of its folder. */
@Internal
public record Stock(
        Milling milling, String name, int copies, Winding winding, List<Sheet> sheets, Optional<Sheet> backing) {
    /** The stock of each kind of panel. The coil must have its wire. */
    public static List<Stock> of(WoundCoil coil, Milling milling) {
        return IntStream.range(0, coil.windings().size())
                .mapToObj(i -> {
                    Winding winding = coil.windings().get(i);
                    List<Sheet> sheets =
                            Sheets.of(winding, milling, coil.windings().size() > 1 ? Character.toString('A' + i) : "");
                    return new Stock(
                            milling,
                            WoundCoil.part(i),
                            coil.copies(i),
                            winding,
                            sheets,
                            milling.spec().backing() > 0
                                    ? Optional.of(BackingBoard.of(sheets, winding, milling))
                                    : Optional.empty());
                })
                .toList();
    }

    public double minutes() {
        return Hours.minutes(sheets, milling.spec().machine());
    }

    public Hours hours() {
        return Hours.of(name, copies, sheets, milling.spec().machine(), milling.clearances(), minutes());
    }

    MillJob.Drawn drawn() {
        return new MillJob.Drawn(
                name,
                copies,
                sheets.parallelStream().map(this::workpiece).toList(),
                backing.map(SheetDrawing::asDrawn));
    }

    private Workpiece workpiece(Sheet sheet) {
        List<List<Vec2>> precut = milling.spec().blank().stream()
                .flatMap(blank -> blank.cutouts(sheet.bounds()).stream())
                .map(ring -> ring.stream().map(sheet::fromPanel).toList())
                .toList();
        return Workpiece.ofPanel(
                name + "/" + sheet.name(),
                SheetDrawing.asDrawn(sheet),
                sheet.turned(),
                copies,
                precut,
                Optional.empty());
    }
}
