package org.coilmill.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The least smooth shift of some curves that leaves a pitch between them. It is a convex programme, solved by letting
 * each gap push in turn. Neighbours are pushed equally and oppositely, so where they carry the same current, their
 * changes to the field nearly cancel.
 *
 * <p>Faults are opened one at a time, the smallest first. One that cannot be opened is put back as it was drawn.
 */
@Internal
public final class Mending {
    /** The distance between the knots of a move, in pitches. A shift then rises and falls over about twelve. */
    private static final double KNOT_SPACING = 3;

    /** The pushing ends when every gap is this near to its width. */
    private static final double SETTLED = 0.004;

    /** A fault is given up if so many rounds do not bring it nearer by a share. */
    private static final int PATIENCE = 400;

    private static final double PROGRESS = 0.9;

    /** The share of the limit that is kept back for rounding the mended line again. */
    private static final double ROUNDING = 0.01;

    /** Past so many pieces or steps, the faults are not small ones. A limit in seconds would depend on the machine. */
    private static final int MOST_PIECES = 4000;

    private static final long MOST_STEPS = 100_000_000;

    private final List<Strand> strands;
    private final Survey survey;
    private final double limit;

    /** The pieces whose gaps must be a whole pitch wide. The others' must only not get narrower than that. */
    private final Set<Strand.Piece> opened = new HashSet<>();

    private long steps;
    private int faultsLeft;

    private Mending(List<Strand> strands, Survey survey, double limit) {
        this.strands = strands;
        this.survey = survey;
        this.limit = limit;
    }

    /** No point moves by more than the limit, or towards an edge or a keep-out that it is too near. */
    public static Mending of(List<Curve> curves, RoutingBounds site, Clearances clearances, double limit) {
        ArcIndex index = new ArcIndex(curves);
        List<Strand> strands = curves.stream()
                .map(curve -> new Strand(curve, KNOT_SPACING * clearances.pitch(), Math.max(0, limit - ROUNDING)))
                .toList();
        List<List<Contact>> contacts = IntStream.range(0, curves.size())
                .parallel()
                .mapToObj(i -> Proximity.within(index, i, clearances.pitch() - Clearances.SLACK))
                .toList();
        List<Vec2> bridges = curves.get(0).isClosed()
                ? List.of()
                : contacts.get(0).stream()
                        .filter(contact -> contact.distance() < Proximity.STEP)
                        .map(Contact::place)
                        .toList();
        Mending mending = new Mending(strands, new Survey(strands, index, site, clearances, limit, bridges), limit);
        mending
                .faults(IntStream.range(0, curves.size())
                        .boxed()
                        .flatMap(i -> contacts.get(i).stream()
                                .map(contact -> strands.get(i).grip(contact.at()).piece))
                        .distinct()
                        .toList())
                .stream()
                .sorted(Comparator.comparingDouble(mending::lack))
                .forEach(mending::open);
        return mending;
    }

    /** A curve's new line, or empty if it has not moved. */
    public Optional<Polyline> line(int curve) {
        return Optional.of(strands.get(curve))
                .filter(strand -> strand.furthest() > 0)
                .map(Strand::shifted);
    }

    public int faultsLeft() {
        return faultsLeft;
    }

    public double furthest() {
        return strands.stream().mapToDouble(Strand::furthest).max().orElse(0);
    }

    /** A fault is a set of pieces with narrow gaps, which follow each other or face each other. */
    private List<List<Strand.Piece>> faults(List<Strand.Piece> suspects) {
        List<List<Strand.Piece>> faults = new ArrayList<>();
        Set<Strand.Piece> seen = new HashSet<>();
        for (Strand.Piece first : suspects) {
            List<Strand.Piece> fault = new ArrayList<>(seen.add(first) ? List.of(first) : List.of());
            for (int next = 0; next < fault.size(); next++) {
                if (survey.piecesSeen() > MOST_PIECES) {
                    return faults;
                }
                narrow(fault.get(next))
                        .flatMap(Gap::pieces)
                        .flatMap(piece -> piece.around(1))
                        .filter(seen::add)
                        .toList()
                        .forEach(fault::add);
            }
            if (lack(fault) > 0) {
                faults.add(fault);
            }
        }
        return faults;
    }

    private Stream<Gap> narrow(Strand.Piece piece) {
        return survey.beside(piece).stream().filter(Gap::isNarrow);
    }

    private double lack(List<Strand.Piece> fault) {
        return fault.stream().flatMap(this::narrow).mapToDouble(Gap::lack).max().orElse(0);
    }

    private void open(List<Strand.Piece> fault) {
        Map<Gap, Double> before = new LinkedHashMap<>();
        opened.addAll(fault);
        if (lack(fault) > 2 * limit || !settles(fault, before)) {
            fault.forEach(opened::remove);
            before.forEach(Gap::pushWith);
            faultsLeft++;
        }
    }

    /** The pushing spreads to whatever a gap that pushes can move. Each gap's first force is noted. */
    private boolean settles(List<Strand.Piece> fault, Map<Gap, Double> before) {
        Set<Strand.Piece> awake = new LinkedHashSet<>(fault);
        Set<Strand.Piece> pushed = new HashSet<>();
        double earlier = Double.POSITIVE_INFINITY;
        for (int round = 1; steps < MOST_STEPS && survey.piecesSeen() <= MOST_PIECES; round++) {
            Work.checkpoint();
            double worst = 0;
            List<Strand.Piece> pieces = List.copyOf(awake);
            for (Strand.Piece piece : pieces) {
                boolean opens = opened.contains(piece);
                for (Gap gap : survey.beside(piece)) {
                    double force = gap.force();
                    worst = Math.max(worst, gap.relax(opens));
                    if (gap.force() != force && before.putIfAbsent(gap, force) == null) {
                        gap.pieces()
                                .filter(pushed::add)
                                .flatMap(this::disturbedBy)
                                .forEach(awake::add);
                    }
                }
                steps += survey.beside(piece).size();
            }
            if (worst < SETTLED && awake.size() == pieces.size()) {
                return true;
            }
            if (round % PATIENCE == 0) {
                if (worst > PROGRESS * earlier) {
                    return false;
                }
                earlier = worst;
            }
        }
        return false;
    }

    /** The pieces that share a knot with one, and those that face them. */
    private Stream<Strand.Piece> disturbedBy(Strand.Piece piece) {
        return piece.around(Strand.ORDER - 1)
                .flatMap(moved -> Stream.concat(
                        Stream.of(moved), survey.beside(moved).stream().flatMap(Gap::pieces)));
    }
}
