package org.coilmill.engine.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coilmill.coil.Build;
import org.coilmill.coil.Stack;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;

/** Writes {@code report.html}: one page that needs no network. The template escapes all text but the pictures. */
public final class HtmlReport implements Exporter {

    record Part(String name, String layout, String copies, List<List<String>> sheets, String board, String boardDxf) {}

    public HtmlReport() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        Map<String, Object> page = PageFigures.of(build.coil(), build.analysis(), Summary.of(build));
        page.put("parts", build.parts().stream().map(part -> part(build, part)).toList());
        page.put(
                "guides",
                build.parts().stream().map(part -> WindingGuide.of(build, part)).toList());
        page.put(
                "bonded",
                build.parts().stream()
                        .filter(part -> !part.looseSheets().isEmpty())
                        .map(part -> String.join(", ", part.looseSheets()) + " of " + part.name())
                        .collect(Collectors.joining(", and ")));
        page.put("materials", Materials.rows(Materials.of(build)));
        page.put("mounts", Materials.rows(Materials.of(Stack.of(build.spec()))));
        page.put("bundled", build.spec().clearances().isBundled());
        page.put("columns", build.spec().clearances().packing().columns());
        page.put("backed", build.mill().backing() > 0);
        page.put("seamed", build.parts().get(0).pieces().size() > 1);
        output.write(
                "report.html",
                ShopPages.filled(Resources.template("report.html").execute(page), build.job()));
    }

    private static Part part(Build build, Build.Part part) {
        List<List<String>> sheets = new ArrayList<>();
        for (Build.Piece piece : part.pieces()) {
            Sheet sheet = piece.sheet();
            sheets.add(List.of(
                    String.valueOf(sheet.number()),
                    String.valueOf(sheet.holes(Hole.Kind.SCREW).stream()
                            .filter(hole -> !hole.mounts())
                            .count()),
                    String.valueOf(sheet.holes(Hole.Kind.DOWEL).size()),
                    part.backing().isEmpty() ? "your own fixings" : sheet.needsBonding() ? "screws and glue" : "screws",
                    Names.of(piece, "step")));
        }
        return new Part(
                part.name(),
                Layout.of(part, build.spec()),
                build.copies(part) > 1 ? "make two" : "make one",
                sheets,
                part.backing().map(board -> Names.of(board, "step")).orElse(""),
                part.backing().map(board -> Names.of(board, "dxf")).orElse(""));
    }
}
