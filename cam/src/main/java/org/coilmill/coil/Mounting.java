package org.coilmill.coil;

import org.coilmill.field.Circuit;
import org.coilmill.geometry.Frame;
import org.coilmill.route.Wire;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * One panel in the rig.
 *
 * @param winding which of the coil's windings it carries, from zero: two panels are often the same part
 * @param currentSign 1 where the current runs in laying order, and -1 where it runs against it
 */
public record Mounting(String name, @Internal int winding, Frame toRig, int currentSign) {
    @Internal
    public Mounting {}

    /** The wire at one ampere, its ends closed by a straight link. */
    Circuit circuit(Wire wire) {
        return new Circuit(wire.points().stream().map(toRig::place).toList(), currentSign);
    }
}
