package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Finds which of many boxes meet another. It is packed in Hilbert's order like JTS's HPRtree, but lies in plain arrays
 * and can stop at the first match, which makes it about twice as quick without the optimising compiler.
 */
final class BoxTree {
    /** Neighbouring loops' boxes overlap much, so few are quicker than many. */
    private static final int BRANCHES = 4;

    private static final int HILBERT_LEVEL = 12;

    /** The boxes' numbers, in the order of the leaves. */
    private final int[] leaves;

    /** The boxes of each level, from the leaves up: the least x and y, and the greatest x and y, of each node in turn. */
    private final double[][] levels;

    BoxTree(List<Box> boxes) {
        leaves = inHilbertOrder(boxes);
        double[] level = new double[4 * leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            Box box = boxes.get(leaves[i]);
            level[4 * i] = box.minX();
            level[4 * i + 1] = box.minY();
            level[4 * i + 2] = box.maxX();
            level[4 * i + 3] = box.maxY();
        }
        List<double[]> all = new ArrayList<>();
        for (all.add(level); level.length > 4 * BRANCHES; all.add(level)) {
            level = parents(level);
        }
        levels = all.toArray(new double[0][]);
    }

    private static int[] inHilbertOrder(List<Box> boxes) {
        Envelope extent = new Envelope();
        boxes.forEach(box -> extent.expandToInclude(box.minX() + box.maxX(), box.minY() + box.maxY()));
        double scale = HilbertCode.maxOrdinate(HILBERT_LEVEL) / Math.max(Arc.EPSILON, extent.maxExtent());
        long[] keys = new long[boxes.size()];
        for (int i = 0; i < keys.length; i++) {
            Box box = boxes.get(i);
            long code = HilbertCode.encode(
                    HILBERT_LEVEL, (int) (scale * (box.minX() + box.maxX() - extent.getMinX())), (int)
                            (scale * (box.minY() + box.maxY() - extent.getMinY())));
            keys[i] = code << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    private static double[] parents(double[] children) {
        double[] parents = new double[4 * ((children.length / 4 + BRANCHES - 1) / BRANCHES)];
        for (int child = 0; child < children.length / 4; child++) {
            for (int side = 0; side < 4; side++) {
                int at = 4 * (child / BRANCHES) + side;
                double value = children[4 * child + side];
                if (child % BRANCHES == 0 || (side < 2 ? value < parents[at] : value > parents[at])) {
                    parents[at] = value;
                }
            }
        }
        return parents;
    }

    /** Offers the numbers of the boxes that meet or touch one to a test, until it accepts one. */
    boolean anyMatch(Box query, IntPredicate test) {
        return anyMatch(levels.length - 1, 0, query, test);
    }

    private boolean anyMatch(int level, int first, Box query, IntPredicate test) {
        double[] nodes = levels[level];
        for (int at = 4 * first, end = Math.min(nodes.length, at + 4 * BRANCHES); at < end; at += 4) {
            if (nodes[at] <= query.maxX()
                    && nodes[at + 1] <= query.maxY()
                    && nodes[at + 2] >= query.minX()
                    && nodes[at + 3] >= query.minY()
                    && (level == 0 ? test.test(leaves[at / 4]) : anyMatch(level - 1, BRANCHES * at / 4, query, test))) {
                return true;
            }
        }
        return false;
    }
}
