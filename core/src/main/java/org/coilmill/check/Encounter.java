package org.coilmill.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;

/** A stretch along which a curve lies close to another strand, with its contacts and the closest of them. */
record Encounter(Span stretch, List<Contact> contacts, Contact closest) {
    /** A shorter gap between contacts does not end a stretch. */
    private static final double BRIDGED = 1;

    /** The contacts must be in order along the curve. */
    static List<Encounter> among(List<Contact> contacts, Curve curve) {
        return curve.merge(Proximity.stretches(contacts.stream(), 0), BRIDGED).stream()
                .map(stretch -> of(stretch, contacts, curve))
                .toList();
    }

    static Encounter of(Span stretch, List<Contact> contacts, Curve curve) {
        List<Contact> within = Stream.concat(
                        between(contacts, stretch.from(), stretch.to()),
                        between(contacts, 0, stretch.to() - curve.length()))
                .toList();
        // Where the gap is even, rounding error must not decide: the middle of the stretch stands for it.
        Comparator<Contact> closeness = Comparator.comparingDouble(
                contact -> contact.distance() + 1e-9 * curve.separation(contact.at(), stretch.middle()));
        return new Encounter(stretch, within, Collections.min(within, closeness));
    }

    private static Stream<Contact> between(List<Contact> contacts, double from, double to) {
        Contact key = new Contact(Math.nextDown(from), 0, 0, 0, 0, 0, 0);
        int found = Collections.binarySearch(contacts, key, Comparator.comparingDouble(Contact::at));
        return contacts.subList(found < 0 ? -found - 1 : found, contacts.size()).stream()
                .takeWhile(contact -> contact.at() <= to);
    }

    Vec2 place() {
        return closest.place();
    }

    /** Adds the stretches of both strands to a finding. */
    Finding marking(Finding finding, Curve own, Curve other) {
        Finding marked = finding.along(own, stretch);
        for (Span span : other.merge(
                contacts.stream()
                        .map(contact -> new Span(contact.otherAt(), contact.otherAt()))
                        .toList(),
                BRIDGED)) {
            marked = marked.along(other, span);
        }
        return marked;
    }

    Finding thinWall(Finding.Severity severity, Clearances clearances, Wording wording) {
        double wall = closest.distance() - clearances.width();
        String cause = wall > 0
                ? "the " + wording.wall() + " between two " + wording.lane() + "s thins to " + Decimals.trimmed(wall, 2)
                        + " mm"
                : "two " + wording.lane() + "s run together, with centres " + Decimals.trimmed(closest.distance(), 2)
                        + " mm apart";
        return new Finding(
                Finding.Kind.THIN_WALL.label(),
                severity,
                place(),
                cause + " (under " + Decimals.mm(clearances.wall()) + " of " + wording.wall() + " for "
                        + Decimals.trimmed(stretch.length(), 1)
                        + " mm). Move them apart" + wording.forThinWall());
    }
}
