package org.coilmill.export;

import org.coilmill.coil.Build;
import org.jetbrains.annotations.ApiStatus.Internal;

/** The paths of a build's files within its folder. */
@Internal
public final class Names {
    private Names() {}

    public static String wire(String part) {
        return part + "/wire.csv";
    }

    public static String assembly(String part) {
        return part + "/panel.step";
    }

    public static String of(Build.Piece piece, String extension) {
        return piece.path() + "." + extension;
    }
}
