package org.coilmill.route;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/** How turns fill a groove: from the floor up, a row at a time, and to and fro. */
@Internal
public record Packing(double wire, double width, double depth, int turns) {
    /** Each turn needs so many squares of the wire's diameter, to be wound by hand. */
    public static final double ROOM = 1.15;

    /** Turns lie at least so many diameters apart, which leaves them room to change places. Rows lie at most so far apart. */
    private static final double CLOSEST = 1.02;

    private static final double LOOSEST = 1.1;

    /** The least depth that holds so many turns in a groove of a width. */
    public static double depthFor(double wire, double width, int turns) {
        return Math.max(CLOSEST * wire * new Packing(wire, width, 0, turns).rows(), ROOM * turns * wire * wire / width);
    }

    public int columns() {
        return Math.max(1, (int) (width / (CLOSEST * wire) + Arc.EPSILON));
    }

    public int rows() {
        return (turns + columns() - 1) / columns();
    }

    /** The distance from the groove's middle to one of a loop's turns, counted from zero. A row that is not full is centred. */
    double offset(int turn, int ofLoop) {
        int row = turn / columns();
        int inRow = Math.min(columns(), ofLoop - row * columns());
        return (row % 2 == 0 ? 1 : -1) * (turn % columns() - (inRow - 1) / 2.0) * width / columns();
    }

    double height(int turn) {
        return wire / 2 - depth + Math.floorDiv(turn, columns()) * Math.min(LOOSEST * wire, depth / rows());
    }

    /** The centres of a full groove's turns, across it and up from the face. */
    public List<Vec2> places() {
        return IntStream.range(0, turns)
                .mapToObj(turn -> new Vec2(offset(turn, turns), height(turn)))
                .toList();
    }

    /** How far below the face the middle of a full groove's turns lies. */
    public double middle() {
        return -IntStream.range(0, turns).mapToDouble(this::height).average().orElseThrow();
    }

    /** How far the middle of the turns would move if they were pressed against one wall. */
    public double sidePlay() {
        return (width - Math.min(turns, columns()) * wire) / 2;
    }

    /** How far it would move if all the turns rose until the last row was level with the face. */
    public double rise() {
        return -(height(turns - 1) + wire / 2);
    }
}
