package org.coilmill.route;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/**
 * A wire with a groove of its own for each turn. Wherever a later strand passes over it, the wire is sunk to the floor of
 * a groove of double depth, with a ramp before and after.
 */
final class SingleWire extends Wire {
    /** Centre lines closer than this share one groove. */
    private static final double COINCIDENT = 0.002;

    /** A join lies in contact with itself, and this allows each a length of 100 mm beyond what crowding may take. */
    private static final int CONTACTS_A_JOIN = 1000;

    private final Curve plan;
    private final ArcIndex index;
    private final Clearances clearances;
    private final boolean reversed;
    private final List<Contact> contacts;
    private final List<Span> sunk;

    /** The start and the end of each sunk stretch, in order. */
    private final double[] sinkings;

    private final List<Vec3> points;
    private final double length;

    SingleWire(Curve plan, List<Join> joins, Clearances clearances, boolean reversed) {
        super(joins, clearances);
        this.reversed = reversed;
        this.plan = plan;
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

    @Override
    public Curve plan() {
        return plan;
    }

    @Override
    public List<Contact> contacts() {
        return Collections.unmodifiableList(contacts);
    }

    @Override
    public boolean isTooCrowded() {
        return contacts.size() >= mostContacts();
    }

    private int mostContacts() {
        return Proximity.MOST_CONTACTS + CONTACTS_A_JOIN * joins().size();
    }

    @Override
    public ArcIndex index() {
        return index;
    }

    @Override
    public int currentSign() {
        return reversed ? -1 : 1;
    }

    @Override
    public List<Contact> collisions() {
        return contacts.stream()
                .filter(contact -> {
                    double above = Math.max(0, height(contact.otherAt()) - height(contact.at()));
                    return new Vec2(contact.distance(), above).length() < clearances.wireDiameter() - 1e-3;
                })
                .toList();
    }

    @Override
    public List<Span> deep() {
        return sunk.stream()
                .map(span -> span.widened(clearances.ramp()).clamped(plan.length()))
                .toList();
    }

    /** Where the wire lies over itself there is only one. */
    @Override
    public List<Channel> channels() {
        List<Span> taken = Stream.concat(deep().stream(), stacked().stream()).toList();
        return Stream.concat(
                        deep().stream()
                                .map(span ->
                                        new Channel(plan.between(span), clearances.width(), clearances.joinDepth())),
                        new Span(0, plan.length())
                                .without(taken).stream()
                                        .filter(span -> span.length() > Proximity.STEP / 10)
                                        .map(span -> new Channel(
                                                plan.between(span), clearances.width(), clearances.depth())))
                .toList();
    }

    /** The stretches that lie in the groove of an earlier strand, and need none of their own. */
    private List<Span> stacked() {
        List<Span> over = contacts.stream()
                .filter(contact -> contact.distance() < COINCIDENT)
                .map(contact -> new Span(contact.otherAt(), contact.otherAt()))
                .toList();
        return Span.merge(over, 1.5 * Proximity.STEP).stream()
                .map(span -> span.widened(-2.5 * Proximity.STEP))
                .filter(span -> span.length() > clearances.width())
                .toList();
    }

    @Override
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

    @Override
    public List<Vec3> points() {
        return points;
    }

    @Override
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
        int steps = (int) Math.ceil(clearances.ramp() / Math.sqrt(8 * SAGITTA * clearances.bend()));
        for (Span span : sunk) {
            for (int k = 0; k <= steps; k++) {
                positions
                        .add(span.from() - clearances.ramp() * k / steps)
                        .add(span.to() + clearances.ramp() * k / steps);
            }
        }
        return Arrays.stream(positions(plan, SAGITTA, positions.build()))
                .parallel()
                .mapToObj(position -> (position < plan.length()
                                ? plan.point(position)
                                : plan.end().point())
                        .atHeight(height(position)))
                .toList();
    }
}
