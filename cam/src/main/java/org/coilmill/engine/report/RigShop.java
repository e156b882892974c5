package org.coilmill.engine.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/** What a rig's page says that depends on the machine. It comes from the milled coils' reports, and so can be written again. */
public final class RigShop {
    private static final Pattern PART = Pattern.compile("(?s)<!--shop-->.*?<!--/shop-->");

    /** The rows of a coil's summary that depend on its machine. They are taken out, also from the pages of release 0.2.0. */
    private static final String LABELS = "Milling|Quicker|Levelled";

    private RigShop() {}

    static String filled(String page, List<Manifest> coils) {
        List<Summary.Row> rows = new ArrayList<>(Materials.rows(
                coils.stream().flatMap(coil -> coil.stock().stream()).toList()));
        coils.forEach(coil -> rows.add(new Summary.Row(
                Summary.duration(minutes(coil)),
                "of milling for " + coil.name() + ", on " + coil.machine().name())));
        return PART.matcher(page.replaceAll("<tr><th>(" + LABELS + ")</th>.*\n", ""))
                .replaceAll(Matcher.quoteReplacement("<!--shop-->\n" + ShopPages.rows(rows) + "<!--/shop-->"));
    }

    private static double minutes(Manifest coil) {
        return coil.panels().stream()
                .flatMap(panel -> Stream.concat(panel.sheets().stream(), panel.boardTiles().stream()))
                .mapToDouble(sheet -> Objects.requireNonNullElse(sheet.piece().minutes(), 0L))
                .sum();
    }

    /** Brings the page of a coil's rig up to date, if the coil is part of one. */
    public static void refresh(Path coil) {
        RigManifest.rigOf(coil)
                .map(rig -> rig.resolve("report.html"))
                .filter(Files::isRegularFile)
                .ifPresent(page -> {
                    List<Manifest> milled =
                            RigManifest.coilsIn(Objects.requireNonNull(page.getParent())).values().stream()
                                    .filter(folder -> Files.isRegularFile(folder.resolve(Manifest.FILE)))
                                    .flatMap(folder -> BuiltCoil.readReport(folder).milled().stream())
                                    .toList();
                    Path fresh = coil.resolve(".rig-report.html");
                    try {
                        Files.writeString(fresh, filled(TextFile.read(page, 200).text(), milled));
                        Files.move(fresh, page, StandardCopyOption.ATOMIC_MOVE);
                    } catch (IOException e) {
                        throw Refusal.of(
                                page,
                                "bring the rig's page up to date",
                                e,
                                ". The coil's own programs and page are written");
                    }
                });
    }
}
