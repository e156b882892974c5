package org.coilmill.measure;

import java.util.Locale;

/** A way in which a coil as measured may differ from its design: in millimetres, or for the scale in per cent. */
public enum Movement {
    SEPARATION,
    SHIFT_ALONG_X,
    SHIFT_ALONG_Y,
    SHIFT_ALONG_Z,
    SCALE;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
