package org.coilmill.check;

import org.jetbrains.annotations.ApiStatus.Internal;

/** Something that a user can change, and that a finding may advise. What it is called is left to a {@link Wording}. */
@Internal
public enum Setting {
    BORDER,
    SHEETS,
    CENTRED,
    CLOSED,
    DIRECTION,
    SHORTEST_LOOP,
    LEAST_WALL,
    BEND_RADIUS,
    MAX_CURRENT,
    MAX_DEVIATION,
    MAX_WIRE,
    MAX_INDUCTANCE,
    MAX_POWER,
    MAX_TEMPERATURE_RISE,
    MAX_VOLTAGE,
    MAX_JOINTS
}
