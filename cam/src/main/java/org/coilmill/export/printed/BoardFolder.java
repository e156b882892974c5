package org.coilmill.export.printed;

import java.io.IOException;
import org.coilmill.board.Board;
import org.coilmill.coil.Printed;
import org.coilmill.export.InputsExporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.export.WireExporter;
import org.coilmill.export.board.FabFiles;
import org.coilmill.export.report.BoardReport;
import org.coilmill.export.step.StepExporter;

/** Writes all the files of a coil of circuit boards. */
public final class BoardFolder {
    private BoardFolder() {}

    public static void write(Printed printed, Output files) throws IOException {
        for (Printed.Part part : printed.parts()) {
            files.write(
                    Names.wire(part.name()), WireExporter.table(part.copper().points()));
            StepExporter.panel(printed, part, files.open(Names.assembly(part.name())));
            for (Board board : part.boards()) {
                FabFiles.write(board, files);
            }
        }
        InputsExporter.write(printed.coil().spec(), files);
        BoardReport.write(printed, files);
    }
}
