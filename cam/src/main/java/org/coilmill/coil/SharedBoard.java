package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.boards.copper.Copper;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Frame;
import org.coilmill.route.Unroutable;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.RigSpec;
import org.coilmill.winding.Designer;
import org.coilmill.winding.Limit;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WindingPose;
import org.coilmill.winding.WoundCoil;

/** Joins the loops of some coils again, all on one board, so that each one's vias miss the others' tracks. */
final class SharedBoard {
    /** A remedy changes a limit by this factor. */
    private static final double FEWER = 1.5;

    private SharedBoard() {}

    /**
     * Sound coils on the same faces, from the front. If they do not fit as they are, they are added one by one, and any that does not fit or
     * then misses a limit is designed again among the others. If that fails too, one has a finding that says why.
     */
    static List<Coil> of(List<Coil> coils, Consumer<String> progress) {
        List<Coil> asTheyAre = joined(coils);
        if (areSound(asTheyAre)) {
            return asTheyAre;
        }
        progress.accept("Fitting the coils round each other's vias");
        List<Coil> fitted = coils.subList(0, 1);
        for (int next = 1; next < coils.size() && areJoined(fitted); next++) {
            fitted = joined(
                    Stream.concat(fitted.stream(), Stream.of(coils.get(next))).toList());
            fitted = areJoined(fitted) ? fitted : redesigned(fitted, next, progress);
        }
        // One coil's new vias can move another's joins, so each may get a second turn, if another has moved since.
        for (int turn = 0, last = -1; turn < 2 * coils.size() && areJoined(fitted); turn++) {
            int k = turn % coils.size();
            if (k != last && !fitted.get(k).isSound()) {
                fitted = redesigned(fitted, k, progress);
                last = k;
            }
        }
        return areJoined(fitted) ? fitted : asTheyAre;
    }

    private static boolean areSound(List<Coil> coils) {
        return coils.stream().allMatch(Coil::isSound);
    }

    private static boolean areJoined(List<Coil> coils) {
        return coils.get(0).findings().stream().noneMatch(finding -> finding.is(Finding.Kind.NO_JOIN));
    }

    /** The same coils, with one coil designed again. The user's own contours stay as they are. */
    private static List<Coil> redesigned(List<Coil> coils, int which, Consumer<String> progress) {
        Coil coil = coils.get(which);
        Function<WoundCoil, List<Coil>> with = own -> joined(IntStream.range(0, coils.size())
                .mapToObj(k -> k == which ? coil.with(own) : coils.get(k))
                .toList());
        UnaryOperator<WoundCoil> among = own -> {
            List<Coil> all = with.apply(own);
            return areJoined(all)
                    ? all.get(which).wound()
                    : new WoundCoil(
                            own.windings(),
                            own.placements(),
                            Optional.empty(),
                            Optional.empty(),
                            all.get(0).findings());
        };
        return coil.spec()
                .goal()
                .filter(unused -> coil.spec().contours().isEmpty())
                .map(goal -> new Designer(Coil.constraints(coil.spec()), goal)
                        .among(among)
                        .design(goal, progress))
                .filter(wound -> wound.performance().isPresent())
                .map(with)
                .orElse(coils);
    }

    /** If they do not fit, the first has a finding that says so. */
    static List<Coil> joined(List<Coil> coils) {
        List<WindingPose> lead = coils.get(0).wound().placements();
        // Both panels are one part only if every coil turns its second panel over in the same way.
        boolean alike = coils.stream()
                .allMatch(coil -> coil.windings().size() == 1
                        && coil.wound()
                                .placements()
                                .get(1)
                                .toRig()
                                .xAxis()
                                .equals(lead.get(1).toRig().xAxis()));
        List<List<Winding>> parts = new ArrayList<>();
        try {
            for (int panel = 0; panel < (alike ? 1 : 2); panel++) {
                parts.add(windings(coils, panel));
            }
        } catch (Unroutable e) {
            Finding crowded =
                    Finding.Kind.NO_JOIN.error(e.place(), "Among the other coils' tracks, " + e.getMessage() + ".");
            return Stream.concat(
                            Stream.of(Coil.of(
                                    coils.get(0).design(),
                                    coils.get(0).wound(),
                                    coils.get(0).mend(),
                                    List.of(crowded))),
                            coils.stream().skip(1))
                    .toList();
        }
        return IntStream.range(0, coils.size())
                .parallel()
                .mapToObj(i -> {
                    Coil coil = coils.get(i);
                    List<WindingPose> placements = IntStream.range(0, 2)
                            .mapToObj(panel -> {
                                WindingPose own = coil.wound().placements().get(panel);
                                Frame axes = lead.get(panel).toRig();
                                return new WindingPose(
                                        own.name(),
                                        alike ? 0 : panel,
                                        new Frame(own.toRig().origin(), axes.xAxis(), axes.yAxis()),
                                        own.currentSign());
                            })
                            .toList();
                    WoundCoil wound = coil.wound()
                            .rejoined(
                                    parts.stream().map(part -> part.get(i)).toList(),
                                    placements,
                                    Coil.constraints(coil.spec()));
                    return coil.with(wound);
                })
                .toList();
    }

    /** Guesses at what would cure a rig whose coils are sound alone, but not on the boards that they share. */
    static List<Change> changes(List<Coil> crowded) {
        DoubleFunction<Remedy> shorter = factor -> forEach(
                crowded,
                coil -> coil.performance()
                        .filter(routed -> routed.solution().isPresent())
                        .map(routed ->
                                Change.lowering(Key.MAX_WIRE, Limit.WIRE.toKey(routed.used(Limit.WIRE)) / factor)));
        DoubleFunction<Remedy> looser = factor -> forEach(
                crowded,
                coil -> coil.spec()
                        .goal()
                        .flatMap(goal -> goal.limit(Limit.DEVIATION))
                        .map(limit -> Change.raising(Key.MAX_DEVIATION, Limit.DEVIATION.toKey(limit) * factor)));
        return Stream.of(
                        new Change(
                                FEWER,
                                List.of(shorter.apply(FEWER), shorter.apply(FEWER * FEWER)),
                                /* keepsPanels= */ true),
                        new Change(
                                Double.MAX_VALUE,
                                List.of(forEach(crowded, coil -> Optional.of(Remedy.of(Key.SHARED, false)))),
                                /* keepsPanels= */ false),
                        new Change(FEWER, List.of(looser.apply(FEWER)), /* keepsPanels= */ true))
                .filter(change -> !change.steps().get(0).settings().isEmpty())
                .toList();
    }

    private static Remedy forEach(List<Coil> coils, Function<Coil, Optional<Remedy>> change) {
        return Remedy.all(coils.stream()
                .flatMap(coil -> change
                        .apply(coil)
                        .map(remedy -> RigSpec.forOne(coil.spec().name(), remedy))
                        .stream())
                .toList());
    }

    /** Each coil's, in the frame that the first gives the panel. */
    private static List<Winding> windings(List<Coil> coils, int panel) throws Unroutable {
        Frame back = coils.get(0).wound().placements().get(panel).toRig().inverse();
        List<Winding> own = coils.stream()
                .map(coil ->
                        coil.windings().get(coil.wound().placements().get(panel).winding()))
                .toList();
        List<Copper.Pattern> patterns = IntStream.range(0, coils.size())
                .mapToObj(i -> {
                    Frame frame = coils.get(i).wound().placements().get(panel).toRig();
                    CoilSpec spec = coils.get(i).spec();
                    return new Copper.Pattern(
                            own.get(i).loops().stream()
                                    .map(loop -> loop.moved(point -> back.turn(frame.turn(point.atHeight(0)))
                                            .plan()))
                                    .toList(),
                            spec.board().orElseThrow(),
                            spec.drive());
                })
                .toList();
        Winding first = own.get(0);
        List<Copper> coppers = Copper.along(patterns, first.site());
        return IntStream.range(0, coils.size())
                .mapToObj(i -> new Winding(
                        patterns.get(i).loops(),
                        own.get(i).moved(),
                        first.plate(),
                        first.site(),
                        Optional.of(coppers.get(i)),
                        own.get(i).findings()))
                .toList();
    }
}
