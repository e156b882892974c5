package org.coilmill.input;

/** Where a coil's loops come from: a field to design for, or the user's own contours. */
public sealed interface Source permits Goal, Drawing {}
