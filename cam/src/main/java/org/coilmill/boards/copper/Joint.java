package org.coilmill.boards.copper;

import org.coilmill.geometry.Vec2;

/**
 * Where the circuit passes from one tile to another. Joints are numbered from 1 along the circuit.
 *
 * @param wire the diameter of its link; zero for a joint on pads
 * @param ohms of the track since the joint before, or since the start
 */
public record Joint(int number, int layer, int fromTile, Vec2 from, int toTile, Vec2 to, double wire, double ohms) {}
