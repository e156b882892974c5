package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;

/** A circuit's centre line on one layer, from one via to the next. */
record Stretch(int layer, Curve line, Via from, Via to) {
    /** A fab's check takes a shorter track for a mistake. */
    static final double SHORTEST = 0.05;

    /** The same stretch, with each arc that is too short taken into the neighbour that it runs on from most smoothly. */
    Stretch withoutStubs() {
        List<Arc> arcs = new ArrayList<>(line.arcs());
        for (int i = 0; i < arcs.size() && arcs.size() > 1; i++) {
            if (arcs.get(i).length() < SHORTEST) {
                int first = i == arcs.size() - 1 || (i > 0 && kink(arcs, i - 1) <= kink(arcs, i)) ? i - 1 : i;
                Arc one = arcs.get(first);
                Arc other = arcs.remove(first + 1);
                arcs.set(
                        first,
                        new Arc(one.start(), other.end(), (one.length() > other.length() ? one : other).sweep()));
                i = first - 1;
            }
        }
        return new Stretch(layer, new Curve(arcs), from, to);
    }

    private static double kink(List<Arc> arcs, int first) {
        Arc one = arcs.get(first);
        return Math.abs(
                one.at(one.length()).heading().angleTo(arcs.get(first + 1).at(0).heading()));
    }
}
