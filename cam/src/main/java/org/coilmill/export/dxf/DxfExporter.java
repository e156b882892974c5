package org.coilmill.export.dxf;

import java.io.IOException;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Sheet;

/** Each sheet in its own frame: the outline, the holes, and the grooves' centre lines on a layer for each depth. */
public final class DxfExporter implements Exporter {
    public DxfExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        for (Build.Part part : build.parts()) {
            for (Build.Piece piece : part.pieces()) {
                Sheet sheet = piece.sheet();
                Dxf dxf = new Dxf();
                dxf.curve("OUTLINE", sheet.stock().outline());
                for (Groove groove : sheet.grooves()) {
                    dxf.curve(
                            "GROOVE_W" + Dxf.size(sheet.grooveWidth()) + "_D" + Dxf.size(groove.depth()),
                            groove.centre());
                }
                sheet.holes().forEach(hole -> dxf.circle("HOLES_THROUGH", hole.centre(), hole.diameter()));
                sheet.windows().forEach(window -> dxf.curve("WINDOWS_THROUGH", window.outline()));
                output.write(Names.sheet(part, sheet, "dxf"), dxf.text());
            }
        }
    }
}
