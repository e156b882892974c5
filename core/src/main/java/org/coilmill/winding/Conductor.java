package org.coilmill.winding;

import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Wire;

/** One panel's circuit, however it is made. */
public interface Conductor {
    /** The resistivity of annealed copper at 20 C, in ohm millimetres. */
    double RESISTIVITY = 1.7241e-5;

    /** Its centre line in the panel's frame, from its start. */
    List<Vec3> points();

    double length();

    /** 1 where the current runs from its start. */
    default int currentSign() {
        return 1;
    }

    /** How many must be soldered between the tiles of a panel. */
    default int jointCount() {
        return 0;
    }

    /** The wire, if this conductor is laid by hand. */
    default Optional<Wire> laid() {
        return Optional.empty();
    }

    /** The resistance at 20 C, in ohms. */
    double resistance();

    Heating heating(Drive drive);

    /** The diameter of a round wire with the same inductance. */
    double diameter();

    /** What a summary calls it. */
    default String noun() {
        return "Wire";
    }

    /** Any words on its size, to follow its length and resistance there. */
    default String sizes() {
        return "";
    }
}
