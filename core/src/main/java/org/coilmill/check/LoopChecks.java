package org.coilmill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Site;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Checks loops before they are joined. */
public final class LoopChecks {
    /** Checking stops soon after this many findings: more would not help, and a hopeless input is refused quickly. */
    private static final int ENOUGH = 1000;

    private static final int BATCH = 4;

    private final ArcIndex index;
    private final RoutingBounds site;
    private final Clearances clearances;
    private final Wording wording;
    private final ArcIndex knownCrossings;
    private final LongAdder crowding = new LongAdder();
    private final List<Seen> approaches = new ArrayList<>();

    /** A finding, and the numbers of the known crossings that it only leads up to. */
    private record Seen(Finding finding, List<Integer> crossings) {}

    private LoopChecks(
            List<Curve> loops, RoutingBounds site, Clearances clearances, List<Vec2> crossings, Wording wording) {
        this.wording = wording;
        this.index = new ArcIndex(loops);
        this.site = site;
        this.clearances = clearances;
        this.knownCrossings = ArcIndex.marking(crossings);
    }

    /** Crossings that are known already are not reported again, nor are the thin walls that lead up to them. */
    public static List<Finding> of(List<Curve> loops, Site site, Clearances clearances, List<Vec2> knownCrossings) {
        return new LoopChecks(loops, site.area(), clearances, knownCrossings, Wording.PLAIN).all();
    }

    /** Adds the loops' findings to some earlier ones. The panel may have any outline. The earlier findings come first, and their crossings gain the stretches that lead up to them. */
    @Internal
    public static List<Finding> after(
            List<Finding> earlier, List<Curve> loops, RoutingBounds site, Clearances clearances, Wording wording) {
        List<Integer> crossings = IntStream.range(0, earlier.size())
                .filter(i -> earlier.get(i).is(Finding.Kind.CROSSING))
                .boxed()
                .toList();
        LoopChecks checks = new LoopChecks(
                loops,
                site,
                clearances,
                crossings.stream().map(i -> earlier.get(i).place()).toList(),
                wording);
        List<Finding> findings = new ArrayList<>(earlier);
        findings.addAll(checks.all());
        for (Seen approach : checks.approaches) {
            approach.crossings.stream()
                    .map(crossings::get)
                    .forEach(i -> findings.set(i, findings.get(i).along(approach.finding.stretches())));
        }
        return findings;
    }

    private List<Finding> all() {
        List<Curve> loops = index.curves();
        List<Finding> findings = new ArrayList<>();
        for (int from = 0;
                from < loops.size() && findings.size() < ENOUGH && crowding.sum() < Proximity.MOST_CONTACTS;
                from += BATCH) {
            IntStream.range(from, Math.min(loops.size(), from + BATCH)).parallel().mapToObj(this::of).toList().stream()
                    .flatMap(List::stream)
                    .forEach(seen -> {
                        if (seen.crossings.isEmpty()) {
                            findings.add(seen.finding);
                        } else {
                            approaches.add(seen);
                        }
                    });
        }
        if (crowding.sum() >= Proximity.MOST_CONTACTS || findings.size() >= ENOUGH) {
            findings.add(Finding.Kind.THIN_WALL.error(
                    loops.get(0).start().point(),
                    "the loops are too crowded to check them all. Spread them out, or check the units"));
        }
        return findings;
    }

    private List<Seen> of(int number) {
        Curve loop = index.curves().get(number);
        List<Seen> seen = new ArrayList<>();
        Proximity.within(index, number, clearances.pitch() - Clearances.SLACK).stream()
                .collect(Collectors.groupingBy(Contact::curve, TreeMap::new, Collectors.toList()))
                .forEach((other, contacts) -> {
                    crowding.add(contacts.size());
                    List<Encounter> encounters = Encounter.among(contacts, loop);
                    for (Encounter encounter : other == number ? onceEach(encounters, loop) : encounters) {
                        Finding finding = encounter.marking(
                                finding(encounter), loop, index.curves().get(other));
                        seen.add(new Seen(finding, crossingsIn(encounter)));
                    }
                });
        Stream.of(
                        CurveChecks.tightBends(loop, clearances, wording).stream(),
                        CurveChecks.trespasses(loop, site).stream(),
                        CurveChecks.offPanel(loop, site, clearances).stream()
                                .map(span -> CurveChecks.offPanel(loop, span, wording)))
                .flatMap(each -> each)
                .forEach(finding -> seen.add(new Seen(finding, List.of())));
        return seen;
    }

    /** Where a loop comes near its own start, the two halves of the encounter are seen from opposite sides. */
    private static List<Encounter> onceEach(List<Encounter> encounters, Curve loop) {
        Encounter first = encounters.get(0);
        List<Encounter> once = new ArrayList<>(encounters);
        encounters.stream()
                .skip(1)
                .filter(other -> first.stretch().from() < 1
                        && other.contacts().stream().anyMatch(contact -> contact.otherAt() > loop.length() - 1))
                .findFirst()
                .ifPresent(other ->
                        once.remove(other.closest().distance() < first.closest().distance() ? first : other));
        return once;
    }

    /** The numbers of the known crossings that lie within a pitch of it. */
    private List<Integer> crossingsIn(Encounter encounter) {
        return knownCrossings.curves().isEmpty()
                ? List.of()
                : encounter.contacts().stream()
                        .flatMap(contact -> knownCrossings.around(contact.place(), clearances.pitch()).stream()
                                .filter(entry -> entry.arc().distance(contact.place()) < clearances.pitch()))
                        .map(ArcIndex.Entry::curve)
                        .distinct()
                        .toList();
    }

    private Finding finding(Encounter encounter) {
        double distance = encounter.closest().distance();
        if (distance < Proximity.STEP / 2) {
            return Finding.Kind.CROSSING.error(encounter.place(), "two loops cross or touch. Move them apart");
        }
        boolean brief = encounter.stretch().length() < Clearances.LONGEST_THIN_WALL && distance >= clearances.width();
        return encounter.thinWall(brief ? Finding.Severity.WARNING : Finding.Severity.ERROR, clearances, wording);
    }
}
