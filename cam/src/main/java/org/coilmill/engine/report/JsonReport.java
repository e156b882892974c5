package org.coilmill.engine.report;

import java.io.IOException;
import java.util.List;
import org.coilmill.coil.Build;
import org.coilmill.coil.Mounting;
import org.coilmill.engine.manifest.JobEntries;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.CoilSpec;

/** Writes {@code report.json}: the index of an output folder, and its figures. */
public final class JsonReport implements Exporter {
    public JsonReport() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        output.write(Manifest.FILE, ManifestJson.text(manifest(build)));
    }

    public static Manifest manifest(Build build) {
        CoilSpec spec = build.spec();

        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                spec.name(),
                null,
                Manifest.Groove.of(spec.clearances()),
                Manifest.Wire.of(build.mill()),
                JobEntries.machine(build.mill().machine()),
                List.of(),
                spec.shield().map(Manifest.Walls::of).orElse(null),
                spec.panels().isPair() ? JsonFigures.field(build.coil(), build.analysis()) : null,
                spec.notes(),
                JsonFigures.electrical(build.coil(), build.analysis()),
                Json.findings(build.coil().findings()),
                build.coil().mountings().stream()
                        .map(mounting -> panel(build, mounting))
                        .toList(),
                piece(build, build.coupon()),
                List.of());
        return JobEntries.applied(manifest, build.job(), manifest.warnings(), Materials.of(build.job()));
    }

    private static Manifest.Panel panel(Build build, Mounting mounting) {
        Build.Part part = build.partOf(mounting);
        return new Manifest.Panel(
                mounting.name(),
                Names.wire(part.name()),
                part.wire().length() / 1000,
                part.winding().loops().size(),
                part.winding().moved(),
                Names.assembly(part.name()),
                mounting.currentSign(),
                mounting.toRig(),
                part.backing().map(board -> piece(build, board)).orElse(null),
                part.pieces().stream()
                        .map(piece -> JobEntries.sheet(
                                piece(build, piece),
                                piece.sheet(),
                                build.spec()
                                        .panels()
                                        .blank()
                                        .map(blank ->
                                                blank.cutouts(piece.sheet().bounds())),
                                part.backing().isPresent()))
                        .toList(),
                List.of(),
                null);
    }

    private static Manifest.Piece piece(Build build, Build.Piece piece) {
        Box stock = piece.sheet().stock();
        // Swept grooves are held to the direct writer's volume; only a blank's features are known to the kernel alone.
        double volume = build.modelOf(piece)
                .filter(unused -> build.spec().panels().blank().isPresent())
                .map(Build.Model::volume)
                .orElseGet(piece.solid()::volume);
        return new Manifest.Piece(
                Names.of(piece, "step"),
                Names.of(piece, "dxf"),
                new Vec3(stock.width(), stock.height(), piece.sheet().thickness()),
                Math.rint(1e3 * volume) / 1e3);
    }
}
