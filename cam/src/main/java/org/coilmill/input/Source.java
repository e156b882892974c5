package org.coilmill.input;

import org.jetbrains.annotations.ApiStatus.Internal;

/** Where a coil's loops come from: a field to design for, or the user's own contours. */
@Internal
public sealed interface Source permits Goal, Drawing {}
