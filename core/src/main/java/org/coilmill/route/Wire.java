package org.coilmill.route;

import java.util.List;
import java.util.stream.DoubleStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/** One wire in the frame of its panel, in the order in which it is laid. */
public abstract sealed class Wire permits SingleWire, BundledWire {
    /** How far the polyline of {@link #points} may stray from the wire, in plan and again in height. */
    static final double SAGITTA = 0.003;

    /** A stretch of groove that the wire needs, by its centre line. */
    @Internal
    public record Channel(Curve centre, double width, double depth) {}

    private final List<Join> joins;
    private final Clearances clearances;

    Wire(List<Join> joins, Clearances clearances) {
        this.joins = List.copyOf(joins);
        this.clearances = clearances;
    }

    /**
     * The centre line as seen from above. Positions along the wire are positions on this curve. Where a groove holds
     * several turns, it goes round the groove's middle once for each, and {@link #points} has their true places.
     */
    public abstract Curve plan();

    /** The height of the centre line: negative, as the grooved face is at zero. */
    public abstract double height(double position);

    /** The centre line as a polyline within 0.005 mm of it. */
    public abstract List<Vec3> points();

    public abstract double length();

    public List<Join> joins() {
        return joins;
    }

    public Clearances clearances() {
        return clearances;
    }

    /** 1 where the current runs in laying order, and -1 for a ready-made wire that is laid from its far end. */
    public int currentSign() {
        return 1;
    }

    /** How far to the left of its plan the wire lies. */
    public double offset(double position) {
        return 0;
    }

    /** Its plan with each loop only once. */
    @Internal
    public Curve course() {
        return plan();
    }

    /** An index of the arcs of the wire's course. */
    public abstract ArcIndex index();

    /** The stretches that lie below a plain groove's floor, ramps included. */
    public abstract List<Span> deep();

    /** The deep ones come first. */
    public abstract List<Channel> channels();

    /** Where a later strand of its course comes within a pitch of an earlier one. Turns that share a groove are meant to. */
    public List<Contact> contacts() {
        return List.of();
    }

    /** Whether the search for those gave up. */
    @Internal
    public boolean isTooCrowded() {
        return false;
    }

    /** Where a later strand would have to pass through an earlier one, or under it. */
    public List<Contact> collisions() {
        return List.of();
    }

    /** Whether the wire has no collision, and no wall that is thin for too long. */
    boolean isClear() {
        return collisions().isEmpty()
                && clearances.thinWalls(contacts().stream()).isEmpty();
    }

    /** Positions that follow a plan within a tolerance, with some more among them, in order and from end to end. */
    static double[] positions(Curve plan, double tolerance, DoubleStream more) {
        DoubleStream.Builder positions = DoubleStream.builder();
        for (int i = 0; i < plan.arcs().size(); i++) {
            Arc arc = plan.arcs().get(i);
            // Tight bends get finer chords, so that their radius can be read back from the points.
            int chords = Math.max(arc.chords(tolerance), (int) Math.ceil(Math.abs(arc.sweep()) / 0.07));
            for (int k = 0; k < chords; k++) {
                positions.add(plan.startOf(i) + arc.length() * k / chords);
            }
        }
        DoubleStream.Builder distinct = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (double position :
                DoubleStream.concat(positions.build(), more).sorted().toArray()) {
            if (position >= 0 && position - last > SAGITTA && position < plan.length() - SAGITTA) {
                distinct.add(position);
                last = position;
            }
        }
        return distinct.add(plan.length()).build().toArray();
    }
}
