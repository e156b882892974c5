package org.coilmill.mend;

import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;
import org.jspecify.annotations.Nullable;

/** The room between a point of a strand and what lies beside it: another point, or an edge that cannot move. */
final class Gap {
    /** A unit of force moves a point by at most this much, which is the greatest sum of its knots' squared weights. */
    private static final double GIVE = 0.5;

    private final Strand.Grip own;
    private final Strand.@Nullable Grip other;
    private final Vec2 away;

    /** The gap's width as drawn. It is negative where the strands have crossed. */
    private final double width;

    private final double wanted;
    private double force;

    /** The direction is the one in which the point must move to widen it. */
    Gap(Strand.Grip own, Strand.@Nullable Grip other, Vec2 away, double width, double wanted) {
        this.own = own;
        this.other = other;
        this.away = away;
        this.width = width;
        this.wanted = wanted;
    }

    /** How much too narrow it was drawn. */
    double lack() {
        return wanted - width;
    }

    /** Whether a check would object to it. */
    boolean isNarrow() {
        return lack() > Clearances.SLACK + Survey.SPARE;
    }

    double force() {
        return force;
    }

    Stream<Strand.Piece> pieces() {
        return other == null ? Stream.of(own.piece) : Stream.of(own.piece, other.piece);
    }

    /**
     * One step of Hildreth's method: it pushes for what is missing, or eases off where there is room to spare. A gap that
     * is not to be opened only keeps what it had.
     *
     * @return how far it was from where it should be
     */
    double relax(boolean opens) {
        Vec2 parting = other == null ? own.shift() : own.shift().minus(other.shift());
        double missing = (opens ? lack() : Math.min(0, lack())) - parting.dot(away);
        double give = other == null ? GIVE : 2 * GIVE;
        double change = Math.max(-force, missing / give);
        pushWith(force + change);
        return Math.abs(change) * give;
    }

    void pushWith(double total) {
        if (total != force) {
            own.push(away.times(total - force));
            if (other != null) {
                other.push(away.times(force - total));
            }
            force = total;
        }
    }
}
