package org.coilmill.coil;

import java.util.List;
import org.coilmill.check.Finding;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.winding.WoundCoil;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * What was done to a user's contours to cure their faults.
 *
 * @param before the coil before that
 * @param cured its findings that are gone, in the panel's frame
 * @param moved the furthest that any point was moved
 * @param fieldChange as a share of the greatest field
 * @param where the fields were compared, in words
 */
@Internal
public record Mend(WoundCoil before, List<Finding> cured, double moved, double fieldChange, String where) {
    Finding warning() {
        return Finding.Kind.MENDED.warning(
                Vec2.ZERO,
                "To cure " + cured.size() + (cured.size() == 1 ? " fault" : " faults")
                        + ", the contours were moved by up to " + Decimals.fixed(moved, 2)
                        + " mm. That changes the field " + where + " by up to "
                        + Decimals.significant(100 * fieldChange, 2) + " %.");
    }
}
