package org.coilmill.route;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * One wire in the frame of its panel, in the order in which it is laid. Wherever a later strand passes over it, the
 * wire is sunk to the floor of a groove of double depth, with a ramp before and after.
 */
public final class Wire {
    /** How far the polyline of {@link #points} may stray from the wire, in plan and again in height. */
    private static final double SAGITTA = 0.003;

    /** Centre lines closer than this share one groove. */
    private static final double COINCIDENT = 0.002;

    /** A join lies in contact with itself, and this allows each a length of 100 mm beyond what crowding may take. */
    private static final int CONTACTS_A_JOIN = 1000;

    private final Curve plan;
    private final ArcIndex index;
    private final List<Join> joins;
    private final Clearances clearances;
    private final boolean reversed;
    private final List<Contact> contacts;
    private final List<Span> sunk;

    /** The start and the end of each sunk stretch, in order. */
    private final double[] sinkings;

    private final List<Vec3> points;
    private final double length;

    Wire(Curve plan, List<Join> joins, Clearances clearances, boolean reversed) {
        this.reversed = reversed;
        this.plan = plan;
        this.joins = List.copyOf(joins);
        this.clearances = clearances;
        index = new ArcIndex(List.of(plan));
        contacts = Proximity.within(index, 0, clearances.pitch() - Clearances.SLACK, mostContacts());
        Stream<Contact> covered = contacts.stream().filter(contact -> contact.distance() < clearances.touching());
        sunk = Proximity.stretches(covered, 2 * (clearances.ramp() + clearances.width())).stream()
                .map(span -> span.widened(Proximity.STEP))
                .toList();
        sinkings = sunk.stream()
                .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
                .toArray();
        points = sample();
        length = plan.length() + lengthOfRamps();
    }

    /** The centre line as seen from above. Positions along the wire are positions on this curve. */
    public Curve plan() {
        return plan;
    }

    public List<Join> joins() {
        return joins;
    }

    public Clearances clearances() {
        return clearances;
    }

    /** Where a later strand comes within a pitch of an earlier one. */
    public List<Contact> contacts() {
        return Collections.unmodifiableList(contacts);
    }

    /** Whether the search for those gave up. */
    @Internal
    public boolean isTooCrowded() {
        return contacts.size() >= mostContacts();
    }

    private int mostContacts() {
        return Proximity.MOST_CONTACTS + CONTACTS_A_JOIN * joins.size();
    }

    /** Of its plan. */
    public ArcIndex index() {
        return index;
    }

    /** 1 where the current runs in laying order, and -1 for a ready-made wire that is laid from its far end. */
    public int currentSign() {
        return reversed ? -1 : 1;
    }

    /** Where a later strand would have to pass through an earlier one, or under it. */
    public List<Contact> collisions() {
        return contacts.stream()
                .filter(contact -> {
                    double above = Math.max(0, height(contact.otherAt()) - height(contact.at()));
                    return new Vec2(contact.distance(), above).length() < clearances.wireDiameter() - 1e-3;
                })
                .toList();
    }

    /** Without a collision, or a wall that is thin for too long. */
    boolean isClear() {
        return collisions().isEmpty() && clearances.thinWalls(contacts.stream()).isEmpty();
    }

    /** The stretches that need a groove of double depth, ramps included. */
    public List<Span> deep() {
        return sunk.stream()
                .map(span -> span.widened(clearances.ramp()).clamped(plan.length()))
                .toList();
    }

    /** The stretches that lie in the groove of an earlier strand, and need none of their own. */
    public List<Span> stacked() {
        List<Span> over = contacts.stream()
                .filter(contact -> contact.distance() < COINCIDENT)
                .map(contact -> new Span(contact.otherAt(), contact.otherAt()))
                .toList();
        return Span.merge(over, 1.5 * Proximity.STEP).stream()
                .map(span -> span.widened(-2.5 * Proximity.STEP))
                .filter(span -> span.length() > clearances.width())
                .toList();
    }

    /** The height of the centre line: negative, as the grooved face is at zero. */
    public double height(double position) {
        int found = Arrays.binarySearch(sinkings, position);
        int next = -found - 1;
        double away = found >= 0 || next % 2 == 1
                ? 0
                : Math.min(
                        next == 0 ? Double.POSITIVE_INFINITY : position - sinkings[next - 1],
                        next == sinkings.length ? Double.POSITIVE_INFINITY : sinkings[next] - position);
        double sinking = away >= clearances.ramp() ? 0 : (1 + Math.cos(Math.PI * away / clearances.ramp())) / 2;
        return clearances.wireDiameter() / 2 - clearances.depth() * (1 + sinking);
    }

    /** The centre line as a polyline within 0.005 mm of it. */
    public List<Vec3> points() {
        return points;
    }

    public double length() {
        return length;
    }

    /** What rising and sinking add to the length in plan. */
    private double lengthOfRamps() {
        double more = 0;
        for (int i = 1; i < points.size(); i++) {
            Vec3 from = points.get(i - 1);
            Vec3 to = points.get(i);
            more += from.z() == to.z() ? 0 : from.distance(to) - from.plan().distance(to.plan());
        }
        return more;
    }

    private List<Vec3> sample() {
        DoubleStream.Builder positions = DoubleStream.builder();
        for (int i = 0; i < plan.arcs().size(); i++) {
            Arc arc = plan.arcs().get(i);
            // Tight bends get finer chords, so that their radius can be read back from the points.
            int chords = Math.max(arc.chords(SAGITTA), (int) Math.ceil(Math.abs(arc.sweep()) / 0.07));
            for (int k = 0; k < chords; k++) {
                positions.add(plan.startOf(i) + arc.length() * k / chords);
            }
        }
        int steps = (int) Math.ceil(clearances.ramp() / Math.sqrt(8 * SAGITTA * clearances.bend()));
        for (Span span : sunk) {
            for (int k = 0; k <= steps; k++) {
                positions
                        .add(span.from() - clearances.ramp() * k / steps)
                        .add(span.to() + clearances.ramp() * k / steps);
            }
        }
        DoubleStream.Builder distinct = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (double position : positions.build().sorted().toArray()) {
            if (position >= 0 && position - last > SAGITTA && position < plan.length() - SAGITTA) {
                distinct.add(position);
                last = position;
            }
        }
        return Arrays.stream(distinct.add(plan.length()).build().toArray())
                .parallel()
                .mapToObj(position -> (position < plan.length()
                                ? plan.point(position)
                                : plan.end().point())
                        .atHeight(height(position)))
                .toList();
    }
}
