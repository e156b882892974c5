package org.coilmill.export.gcode;

import java.io.IOException;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;

/** A program for each sheet, numbered upwards through the build. */
public final class GcodeExporter implements Exporter {
    /** A Haas keeps these numbers for its own macros. */
    private static final int FIRST_RESERVED = 9000;

    private static final int LAST_RESERVED = 9999;

    public GcodeExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        int number = build.design().machine().firstProgram();
        for (Build.Part part : build.parts()) {
            for (Build.Piece piece : part.pieces()) {
                number = number >= FIRST_RESERVED && number <= LAST_RESERVED ? LAST_RESERVED + 1 : number;
                output.write(
                        Names.sheet(part, piece.sheet(), "nc"),
                        Program.text(number++, build.design(), part.name(), piece));
            }
        }
    }
}
