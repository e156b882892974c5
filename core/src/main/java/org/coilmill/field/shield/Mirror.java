package org.coilmill.field.shield;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.field.Field;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/**
 * One image in a shield's flat walls. A current along a wall keeps its direction in it.
 *
 * @param flips -1 for each axis along which it is reversed, else 1
 * @param weight in the sum of all images
 */
record Mirror(Vec3 flips, Vec3 shift, double weight) {
    /** The weights of a box's last images, whose signs alternate: Euler's transformation, which makes the sum converge quickly. */
    private static final double[] TAPER = {1.0 / 16, 5.0 / 16, 11.0 / 16, 15.0 / 16};

    /** How far a box's images count in full, in its longest sides. */
    private static final double BOX_REACH = 2;

    /** The fewest images on either side of two poles, and how many times a source's size they reach. */
    private static final int FEWEST = 24;

    private static final double POLES_REACH = 12;
    private static final int MOST = 4000;

    /** All but the source itself, for one of a size. */
    static List<Mirror> in(Shield shield, double size) {
        List<Mirror> mirrors = new ArrayList<>();
        if (shield.shape() == Shield.Shape.BOX) {
            Vec3 sides = shield.size();
            double longest = Math.max(sides.x(), Math.max(sides.y(), sides.z()));
            int[] last = Vec3.AXES.stream()
                    .mapToInt(axis -> (int) Math.ceil(BOX_REACH * longest / sides.dot(axis)) + TAPER.length - 1)
                    .toArray();
            for (int i = -last[0]; i <= last[0]; i++) {
                for (int j = -last[1]; j <= last[1]; j++) {
                    for (int k = -last[2]; k <= last[2]; k++) {
                        if (i != 0 || j != 0 || k != 0) {
                            mirrors.add(of(
                                    new Vec3(i, j, k),
                                    sides,
                                    shield.centre(),
                                    taper(i, last[0]) * taper(j, last[1]) * taper(k, last[2])));
                        }
                    }
                }
            }
            return mirrors;
        }
        int last = (int) Math.min(MOST, Math.max(FEWEST, POLES_REACH * size / shield.length()));
        for (int n = 1; n <= last; n++) {
            // The last two also stand for all that are further, which fall off as dipoles.
            double weight = 1 + (n < last - 1 ? 0 : Math.pow(n, 3) / (4 * Math.pow(n + 1, 2)));
            for (int cell : new int[] {n, -n}) {
                mirrors.add(
                        of(shield.axis().times(cell), shield.axis().times(shield.length()), shield.centre(), weight));
            }
        }
        return mirrors;
    }

    private static double taper(int cell, int last) {
        return last - Math.abs(cell) < TAPER.length ? TAPER[last - Math.abs(cell)] : 1;
    }

    private static Mirror of(Vec3 cell, Vec3 sides, Vec3 centre, double weight) {
        Vec3 flips = new Vec3(cell.x() % 2 == 0 ? 1 : -1, cell.y() % 2 == 0 ? 1 : -1, cell.z() % 2 == 0 ? 1 : -1);
        return new Mirror(flips, centre.minus(times(flips, centre)).plus(times(cell, sides)), weight);
    }

    private static Vec3 times(Vec3 a, Vec3 b) {
        return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
    }

    Vec3 place(Vec3 point) {
        return times(flips, point).plus(shift);
    }

    /** The frame of a sheet's image, whose z is then the way that its dipoles point. */
    Frame place(Frame frame) {
        return new Frame(place(frame.origin()), times(flips, frame.xAxis()), times(flips, frame.yAxis()));
    }

    /** The field of a source's image. */
    Vec3 field(Field source, Vec3 point) {
        return times(flips, source.at(times(flips, point.minus(shift)))).times(flips.x() * flips.y() * flips.z());
    }
}
