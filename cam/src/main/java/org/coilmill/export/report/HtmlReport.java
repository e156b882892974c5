package org.coilmill.export.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.coilmill.coil.Build;
import org.coilmill.coil.Mounting;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.panel.Sheet;

/** Writes {@code report.html}: one page that needs no network. */
public final class HtmlReport implements Exporter {
    public HtmlReport() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        Map<String, Object> page = Map.of(
                "name",
                build.design().name(),
                "figures",
                Summary.of(build),
                "notes",
                build.design().notes(),
                "warnings",
                build.coil().findings().stream()
                        .map(finding ->
                                finding.kind() + " at " + Decimals.place(finding.place()) + ": " + finding.message())
                        .toList(),
                "parts",
                build.parts().stream().map(part -> part(build, part)).toList(),
                "mountings",
                build.coil().mountings().stream()
                        .map(mounting -> mounting(build, mounting))
                        .toList());
        output.write(
                "report.html",
                Mustache.compiler().compile(Resources.text("report.html")).execute(page));
    }

    private static Map<String, Object> part(Build build, Build.Part part) {
        List<Map<String, Object>> sheets = new ArrayList<>();
        for (Build.Piece piece : part.pieces()) {
            Sheet sheet = piece.sheet();
            sheets.add(Map.of(
                    "number", sheet.number(),
                    "stock",
                            Decimals.trimmed(sheet.stock().width(), 2) + " x "
                                    + Decimals.trimmed(sheet.stock().height(), 2) + " x "
                                    + Decimals.mm(sheet.thickness()),
                    "holes", sheet.holes().size(),
                    "time",
                            Summary.duration(
                                    piece.minutes(build.design().machine())),
                    "gcode", Names.of(piece, "nc"),
                    "step", Names.of(piece, "step")));
        }
        Vec2 start = part.wire().plan().start().point();
        Vec2 end = part.wire().plan().end().point();
        return Map.of(
                "name",
                part.name(),
                "layout",
                Layout.of(part),
                "sheets",
                sheets,
                "start",
                Decimals.place(start),
                "end",
                Decimals.place(end));
    }

    private static Map<String, Object> mounting(Build build, Mounting mounting) {
        Frame frame = mounting.toRig();
        return Map.of(
                "name", mounting.name(),
                "part", build.partOf(mounting).name(),
                "face",
                        axis(frame.zAxis()).substring(1) + " = "
                                + Decimals.mm(frame.origin().dot(frame.zAxis())
                                        * frame.zAxis().dot(new Vec3(1, 1, 1))),
                "looks", axis(frame.zAxis()),
                "right", axis(frame.xAxis()),
                "up", axis(frame.yAxis()),
                "enters", mounting.currentSign() > 0 ? "start" : "end");
    }

    /** The rig axis along which a direction lies, such as "-x". */
    private static String axis(Vec3 direction) {
        Vec3 nearest = Collections.max(Vec3.AXES, Comparator.comparingDouble(axis -> Math.abs(axis.dot(direction))));
        return (nearest.dot(direction) > 0 ? "+" : "-") + "xyz".charAt(Vec3.AXES.indexOf(nearest));
    }
}
