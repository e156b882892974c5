package org.coilmill.export;

import org.coilmill.coil.Build;
import org.coilmill.panel.Sheet;

/** The paths of a build's files within its folder. */
public final class Names {
    private Names() {}

    public static String wire(Build.Part part) {
        return part.name() + "/wire.csv";
    }

    public static String assembly(Build.Part part) {
        return part.name() + "/panel.step";
    }

    public static String sheet(Build.Part part, Sheet sheet, String extension) {
        return part.name() + "/" + sheet.name() + "." + extension;
    }
}
