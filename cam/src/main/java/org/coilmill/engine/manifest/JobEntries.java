package org.coilmill.engine.manifest;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Setup;
import org.coilmill.milling.toolpath.Cutouts;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Control;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;
import org.jspecify.annotations.Nullable;

/** The entries of a manifest that depend on the machine. */
public final class JobEntries {
    private static final double OUTLINE_TOLERANCE = 0.002;

    private JobEntries() {}

    /** A manifest with those of a job in place of its own. */
    public static Manifest applied(Manifest manifest, MillJob job, List<Manifest.Finding> warnings, List<Item> stock) {
        return manifest.with(
                job.geometryId(),
                machine(job.machine()),
                job.tools().stream().map(JobEntries::tool).toList(),
                warnings,
                manifest.panels().stream().map(panel -> panel(panel, job)).toList(),
                piece(manifest.coupon(), job.coupon()),
                Item.summed(stock));
    }

    public static Manifest.Machine machine(Machine machine) {
        Control control = machine.control();
        return new Manifest.Machine(
                machine.name(),
                control.dialect(),
                control.units(),
                control.workOffset(),
                control.maxBytes() / 1000,
                control.cornerRounding(),
                machine.maxRpm(),
                machine.maxFeed(),
                machine.travel(),
                control.homes() && control.homeHeight() != 0 ? control.homeHeight() : null,
                control.touchesOff() ? Boolean.TRUE : null);
    }

    private static Manifest.Tool tool(Tool tool) {
        return new Manifest.Tool(
                tool.number(),
                tool.diameter(),
                tool.shape() == Tool.Shape.FLAT ? Manifest.Tool.Shape.FLAT : Manifest.Tool.Shape.DRILL,
                tool.description(),
                tool.rpm(),
                tool.feed(),
                tool.plungeFeed(),
                tool.stepDown(),
                tool.holder().air() ? Boolean.TRUE : null,
                tool.holder().ratio() > 1 ? tool.holder().ratio() : null);
    }

    private static Manifest.Panel panel(Manifest.Panel entry, MillJob job) {
        MillJob.Panel panel = job.panels().stream()
                .filter(each -> entry.wire().startsWith(each.drawn().name() + "/"))
                .findFirst()
                .orElseThrow();
        Double tabs = job.machine().tabs().map(Machine.Tabs::height).orElse(null);
        return entry.with(
                IntStream.range(0, entry.sheets().size())
                        .mapToObj(i -> entry.sheets()
                                .get(i)
                                .with(
                                        piece(
                                                entry.sheets().get(i).piece(),
                                                panel.sheets().get(i)),
                                        tabs,
                                        slugTabs(panel.sheets().get(i), job)))
                        .toList(),
                panel.tiles().stream()
                        .map(tile -> {
                            Manifest.Piece piece = piece(requireNonNull(entry.backingBoard()), tile);
                            return sheet(piece, tile.piece().sheet(), Optional.empty(), /* isBacked= */ false)
                                    .with(piece, null, slugTabs(tile, job));
                        })
                        .toList(),
                panel.cutters());
    }

    private static @Nullable Double slugTabs(Setup setup, MillJob job) {
        return Cutouts.slugTabs(setup.piece().sheet(), job.machine()).orElse(null);
    }

    private static Manifest.Piece piece(Manifest.Piece entry, Setup setup) {
        List<String> programs = setup.programs().stream().map(setup::file).toList();
        return new Manifest.Piece(
                entry.step(),
                entry.dxf(),
                entry.sizeMm(),
                entry.volumeMm3(),
                programs.isEmpty() ? null : programs.get(0),
                programs.isEmpty() ? null : Math.round(setup.minutes()),
                programs.stream().skip(1).toList(),
                setup.probe().isPresent() ? setup.probeFile() : null,
                setup.probe().isPresent() ? setup.gridFile() : null,
                setup.piece().heights().isPresent() ? setup.heightsFile() : null);
    }

    /** A sheet's entry, which includes the features of a user's blank. */
    public static Manifest.Sheet sheet(
            Manifest.Piece piece, Sheet sheet, Optional<List<List<Vec2>>> precut, boolean isBacked) {
        List<Vec2> label = sheet.label().stream()
                .flatMap(stroke -> stroke.points(1).stream())
                .map(sheet::toPanel)
                .toList();
        return new Manifest.Sheet(
                piece,
                null,
                null,
                label.isEmpty() ? null : Box.around(label),
                isBacked && sheet.needsBonding(),
                sheet.thickness(),
                sheet.turned() ? 90 : 0,
                sheet.bounds(),
                sheet.place() instanceof Box
                        ? List.of()
                        : sheet.place().outline().points(OUTLINE_TOLERANCE),
                sheet.frame().origin().plan(),
                Stream.concat(
                                precut.orElse(List.of()).stream(),
                                sheet.openings().stream()
                                        .map(window -> window.moved(sheet::toPanel)
                                                .outline()
                                                .points(0.01)))
                        .toList(),
                precut.map(List::size).orElse(null),
                sheet.holes().stream()
                        .map(hole -> hole.at(sheet.toPanel(hole.centre())))
                        .map(hole -> new Manifest.Hole(
                                hole.centre().x(), hole.centre().y(), hole.diameter(), hole.head(), hole.label()))
                        .toList());
    }
}
