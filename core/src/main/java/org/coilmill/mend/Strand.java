package org.coilmill.mend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec2;

/**
 * A curve whose points are shifted by a cubic B-spline. So the shift is smooth, it carries corners along whole, and it
 * is never greater than that of the knots.
 */
final class Strand {
    /** The shift in one piece of a strand depends on so many knots. */
    static final int ORDER = 4;

    /** How closely the mended line follows the shifted curve. */
    private static final double SAGITTA = 0.002;

    /** In each piece that has moved, the mended line has so many sides at least. */
    private static final int SIDES = 12;

    /** The part of a strand between two knots. */
    record Piece(Strand strand, int number) {
        /** The position of a share of the way along it. */
        double at(double share) {
            return (number + share) * strand.curve.length() / strand.pieces;
        }

        /** Itself, and so many on either side. */
        Stream<Piece> around(int count) {
            return IntStream.rangeClosed(number - count, number + count)
                    .filter(k -> strand.curve.isClosed() || (k >= 0 && k < strand.pieces))
                    .mapToObj(k -> new Piece(strand, Math.floorMod(k, strand.pieces)));
        }
    }

    /** A point of a strand, with the weight of each knot that moves it. */
    static final class Grip {
        final Piece piece;
        private final Knot[] knots = new Knot[ORDER];
        private final double[] weights;

        private Grip(Piece piece, double t) {
            this.piece = piece;
            double s = 1 - t;
            weights = new double[] {
                s * s * s / 6, (4 - 6 * t * t + 3 * t * t * t) / 6, (4 - 6 * s * s + 3 * s * s * s) / 6, t * t * t / 6
            };
            List<Knot> all = piece.strand.knots;
            for (int k = 0; k < ORDER; k++) {
                knots[k] = all.get((piece.number + k) % all.size());
            }
        }

        Vec2 shift() {
            double x = 0;
            double y = 0;
            for (int k = 0; k < ORDER; k++) {
                x += weights[k] * knots[k].shift().x();
                y += weights[k] * knots[k].shift().y();
            }
            return new Vec2(x, y);
        }

        void push(Vec2 force) {
            for (int k = 0; k < ORDER; k++) {
                knots[k].push(force.times(weights[k]));
            }
        }
    }

    final Curve curve;
    private final int pieces;
    private final List<Knot> knots;

    /** The knots lie about a spacing apart, and none may shift by more than a limit. */
    Strand(Curve curve, double spacing, double limit) {
        this.curve = curve;
        pieces = Math.max(ORDER, (int) Math.round(curve.length() / spacing));
        knots = Stream.generate(() -> new Knot(limit))
                .limit(curve.isClosed() ? pieces : pieces + ORDER - 1)
                .toList();
    }

    Grip grip(double position) {
        double along = curve.wrap(position) / curve.length() * pieces;
        int number = Math.min(pieces - 1, (int) along);
        return new Grip(new Piece(this, number), along - number);
    }

    /** The greatest shift of any point. */
    double furthest() {
        return knots.stream().allMatch(knot -> knot.shift().length() < Arc.EPSILON)
                ? 0
                : IntStream.range(0, SIDES * pieces)
                        .mapToDouble(k -> grip(curve.length() * k / (SIDES * pieces))
                                .shift()
                                .length())
                        .max()
                        .orElseThrow();
    }

    Polyline shifted() {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < curve.arcs().size(); i++) {
            Arc arc = curve.arcs().get(i);
            int sides = Math.max(arc.chords(SAGITTA), (int) Math.ceil(SIDES * pieces * arc.length() / curve.length()));
            for (int k = 0; k < sides; k++) {
                double along = arc.length() * k / sides;
                points.add(arc.point(along).plus(grip(curve.startOf(i) + along).shift()));
            }
        }
        points.add(
                curve.isClosed()
                        ? points.get(0)
                        : curve.end().point().plus(grip(curve.length()).shift()));
        return new Polyline(points);
    }
}
