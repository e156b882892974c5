package org.coilmill.panel;

import org.coilmill.geometry.Vec2;

/** A screw hole through a sheet. */
public record Hole(Vec2 centre, double diameter) {}
