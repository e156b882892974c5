package org.coilmill.export;

import org.coilmill.coil.Build;
import org.coilmill.post.Program;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The paths of a build's files within its folder. */
@Internal
public final class Names {
    private Names() {}

    public static String wire(Build.Part part) {
        return part.name() + "/wire.csv";
    }

    public static String assembly(Build.Part part) {
        return part.name() + "/panel.step";
    }

    public static String of(Build.Piece piece, String extension) {
        return piece.path() + "." + extension;
    }

    /** The first is {@code sheet-1.nc}, and any others {@code sheet-1.2.nc} and so on. */
    public static String program(Build.Piece piece, Program program) {
        return of(piece, (program.order() > 1 ? program.order() + "." : "") + "nc");
    }
}
