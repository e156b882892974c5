package org.coilmill.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The ladders placed so far, and whether there is room for another. */
final class Ladders {
    private final ArcIndex index;
    private final List<Curve> loops;
    private final Clearances clearances;
    private final List<Ladder> placed = new ArrayList<>();
    private final List<List<Ladder.Gap>> gapsByLoop = new ArrayList<>();
    private final Quadtree links = new Quadtree();
    private Vec2 returnWire = Vec2.ZERO;

    Ladders(ArcIndex index, Clearances clearances) {
        this.index = index;
        this.loops = index.curves();
        this.clearances = clearances;
        loops.forEach(loop -> gapsByLoop.add(new ArrayList<>()));
    }

    List<Ladder> all() {
        return placed;
    }

    /** The sum of all their return wires, as vectors. */
    Vec2 returnWire() {
        return returnWire;
    }

    boolean reach(int loop) {
        return !gapsByLoop.get(loop).isEmpty();
    }

    void add(Ladder ladder) {
        placed.add(ladder);
        returnWire = returnWire.plus(ladder.axis().reach());
        gaps(ladder).forEach(gap -> gapsByLoop.get(gap.loop()).add(gap));
        for (Link link : ladder.links()) {
            link.path().arcs().forEach(arc -> links.insert(arc.envelope(), arc));
        }
    }

    private List<Ladder.Gap> gaps(Ladder ladder) {
        return IntStream.rangeClosed(0, ladder.axis().size())
                .filter(station -> ladder.axis().station(station).loop() != Axis.TERMINAL)
                .mapToObj(station -> ladder.gap(station, loops))
                .toList();
    }

    boolean haveRoomFor(Ladder ladder) {
        List<Ladder.Gap> gaps = gaps(ladder);
        double margin = clearances.pitch()
                + Math.max(
                        clearances.ramp(),
                        gaps.stream().mapToDouble(Ladder.Gap::length).max().orElseThrow());
        Map<Integer, Ladder.Gap> byLoop = gaps.stream().collect(Collectors.toMap(Ladder.Gap::loop, gap -> gap));
        List<Link> own = ladder.links();
        return gaps.stream().allMatch(this::isFree)
                && IntStream.rangeClosed(0, own.size())
                        .parallel()
                        .allMatch(i -> i < own.size()
                                ? clearsLadders(own.get(i)) && clearsLoops(own.get(i), byLoop, margin)
                                : clearances.isBundled() || clearsItself(ladder, margin));
    }

    /** A gap leaves room on its loop for a ramp on either side, so that the wire never lies three deep. */
    private boolean isFree(Ladder.Gap gap) {
        Curve loop = loops.get(gap.loop());
        double room = clearances.ramp() + 2 * clearances.pitch();
        return loop.length() - gap.length() >= Math.max(room, gap.length() / 2)
                && gapsByLoop.get(gap.loop()).stream()
                        .noneMatch(
                                other -> other.isNear(loop, gap.leaves() + gap.length() / 2, gap.length() / 2 + room));
    }

    private boolean clearsLadders(Link link) {
        Envelope around = new Envelope();
        link.path().arcs().forEach(arc -> around.expandToInclude(arc.envelope()));
        around.expandBy(clearances.pitch());
        List<Curve> near = new ArrayList<>();
        links.query(around, item -> {
            if (around.intersects(((Arc) item).envelope())) {
                near.add(Curve.of((Arc) item));
            }
        });
        return near.isEmpty()
                || Proximity.between(link.path(), new ArcIndex(near), clearances.pitch())
                        .isEmpty();
    }

    private boolean clearsLoops(Link link, Map<Integer, Ladder.Gap> gaps, double margin) {
        for (Contact contact : Proximity.between(link.path(), index, clearances.pitch() - Clearances.SLACK)) {
            Ladder.Gap gap = gaps.get(contact.curve());
            if (gap == null || !gap.isNear(loops.get(gap.loop()), contact.otherAt(), margin)) {
                return false;
            }
        }
        return true;
    }

    /** Only the return wire may pass under another strand, and no wall may stay thin for long. */
    private boolean clearsItself(Ladder ladder, double margin) {
        int size = ladder.axis().size();
        List<Curve> strands = new ArrayList<>(List.of(strand(ladder, 0, size, margin)));
        for (int station = size; station > 0; station--) {
            strands.add(strand(ladder, station, station - 1, margin));
        }
        ArcIndex local = new ArcIndex(strands);
        for (int i = 0; i < strands.size(); i++) {
            List<Contact> contacts = Proximity.within(local, i, clearances.pitch());
            if (!clearances.thinWalls(contacts.stream()).isEmpty()
                    || (i > 0 && contacts.stream().anyMatch(contact -> contact.distance() < clearances.touching()))) {
                return false;
            }
        }
        return true;
    }

    /** A link, with a little of the loop before and after it. */
    private Curve strand(Ladder ladder, int from, int to, double margin) {
        List<Curve> parts = new ArrayList<>();
        stub(ladder, from, -margin).ifPresent(parts::add);
        parts.add(ladder.leaving(from).path());
        stub(ladder, to, margin).ifPresent(parts::add);
        return Curve.joining(parts);
    }

    /** The loop before a gap for a negative length, or after it. The two stay apart on a short loop. */
    private Optional<Curve> stub(Ladder ladder, int station, double length) {
        if (ladder.axis().station(station).loop() == Axis.TERMINAL) {
            return Optional.empty();
        }
        Ladder.Gap gap = ladder.gap(station, loops);
        Curve loop = loops.get(gap.loop());
        double kept = Math.min(Math.abs(length), (loop.length() - gap.length()) / 2 - clearances.pitch());
        return Optional.of(
                length < 0
                        ? loop.between(gap.leaves() - kept, gap.leaves())
                        : loop.between(gap.arrives(), gap.arrives() + kept));
    }
}
