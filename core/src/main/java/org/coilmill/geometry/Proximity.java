package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Finds where curves come near each other. Only such places are sampled, so clear stretches cost little. */
@Internal
public final class Proximity {
    /** The spacing of contacts along a curve: small beside any wire that can be laid by hand. */
    public static final double STEP = 0.1;

    /** More than rounding can add to the distance between two nearly straight arcs. */
    private static final double DOUBT = 0.004;

    /** A search stops at this many contacts, which is tens of metres of crowding, before they can fill the memory. */
    public static final int MOST_CONTACTS = 1_000_000;

    /** So many arcs of a long curve look for their neighbours at a time, on all cores. */
    private static final int BATCH = 512;

    private Proximity() {}

    /** The contacts of a curve with those of an index, closer than a reach. */
    public static List<Contact> between(Curve curve, ArcIndex others, double reach) {
        return find(curve, others, reach, -1, MOST_CONTACTS);
    }

    /**
     * The contacts of one curve of an index with itself and those after it, each once from its earlier side. Points
     * within twice the reach along the curve are one strand, and make no contact.
     */
    public static List<Contact> within(ArcIndex index, int curve, double reach) {
        return within(index, curve, reach, MOST_CONTACTS);
    }

    /** The same, stopping at so many. */
    public static List<Contact> within(ArcIndex index, int curve, double reach, int most) {
        return find(index.curves().get(curve), index, reach, curve, most);
    }

    /** The stretches of the first curve that hold the contacts, bridging gaps up to a length. */
    public static List<Span> stretches(Stream<Contact> contacts, double gap) {
        return Span.merge(
                contacts.map(contact -> new Span(contact.at(), contact.at())).toList(), gap + 1.5 * STEP);
    }

    private static List<Contact> find(Curve curve, ArcIndex index, double reach, int self, int most) {
        List<Contact> contacts = new ArrayList<>();
        for (int from = 0; from < curve.arcs().size() && contacts.size() < most; from += BATCH) {
            IntStream arcs = IntStream.range(from, Math.min(curve.arcs().size(), from + BATCH));
            List<List<ArcIndex.Entry>> near = (curve.arcs().size() > BATCH ? arcs.parallel() : arcs)
                    .mapToObj(i -> neighbours(curve, i, index, reach, self))
                    .toList();
            for (int i = 0; i < near.size(); i++) {
                for (ArcIndex.Entry other : near.get(i)) {
                    if (contacts.size() < most) {
                        sample(curve.arcs().get(from + i), curve.startOf(from + i), other, reach, contact -> {
                            if (other.curve() != self
                                    || curve.separation(contact.at(), contact.otherAt()) > 2 * reach) {
                                contacts.add(contact);
                            }
                        });
                    }
                }
            }
        }
        contacts.sort(Comparator.comparingDouble(Contact::at));
        return contacts;
    }

    private static List<ArcIndex.Entry> neighbours(Curve curve, int number, ArcIndex index, double reach, int self) {
        Arc arc = curve.arcs().get(number);
        return index.meeting(
                arc.box().grown(reach),
                other -> (other.curve() > self || (other.curve() == self && other.start() > curve.startOf(number)))
                        && arc.mayComeWithin(other.arc(), reach)
                        && arc.distance(other.arc()) < reach + DOUBT);
    }

    private static void sample(Arc arc, double start, ArcIndex.Entry other, double reach, Consumer<Contact> found) {
        for (long step = (long) Math.ceil(start / STEP); step * STEP <= start + arc.length(); ) {
            Pose here = arc.at(step * STEP - start);
            double spare = other.arc().distance(here.point()) - reach;
            if (spare < 0) {
                double nearest = other.arc().nearest(here.point());
                found.accept(Contact.between(
                        step * STEP,
                        here,
                        other.curve(),
                        other.start() + nearest,
                        other.arc().at(nearest)));
            }
            // The distance cannot shrink faster than we move.
            step += Math.max(1, (long) (spare / STEP));
        }
    }
}
