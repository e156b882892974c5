package org.coilmill.winding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Wording;
import org.coilmill.geometry.Vec2;

/**
 * One panel or a pair, routed and checked.
 *
 * @param windings one for each different part
 * @param series empty where a finding stopped the routing
 * @param performance for a coil that has a goal and its wire
 * @param findings all of them, the windings' included, in the first panel's frame
 */
public record WoundCoil(
        List<Winding> windings,
        List<WindingPose> placements,
        Optional<Series> series,
        Optional<Performance> performance,
        List<Finding> findings) {
    /** More than a change of coordinates can add. */
    private static final double SAME_PLACE = 1e-6;

    /** The kinds of finding that are about the whole circuit, and not about a panel's loops. */
    private static final List<Finding.Kind> JUDGED = List.of(
            Finding.Kind.SPECIFICATION,
            Finding.Kind.LARGE_DEVIATION,
            Finding.Kind.OVERHEATING,
            Finding.Kind.OVER_CURRENT);

    /** Makes a coil from the user's own lines, which are judged against a goal if they have one. */
    public static WoundCoil drawn(Drawing drawing, Constraints given, Optional<Goal> goal) {
        Pair pair = Pair.drawn(drawing.planes(), drawing.turns(), drawing.secondSign(), given);
        if (goal.isPresent() && !Finding.anyError(pair.findings()) && !drawing.makesAnyOf(goal.get(), given)) {
            List<Finding> findings = new ArrayList<>(pair.findings());
            findings.add(Finding.Kind.SPECIFICATION.error(
                    Vec2.ZERO,
                    "These contours make next to none of the target, "
                            + goal.get().target().harmonic().name()
                            + ". Check its axes, and the way that the second panel's current runs."));
            pair = new Pair(pair.windings(), pair.placements(), findings);
        }
        return of(
                pair,
                given,
                series -> goal.map(wanted -> Performance.of(series, given, wanted, Optional.empty(), Set.of())));
    }

    /** A pair without errors is judged against its goal, if it has one, and against the current that it is meant for. */
    static WoundCoil of(Pair pair, Constraints given, Function<Series, Optional<Performance>> judge) {
        List<Finding> findings = new ArrayList<>(pair.findings());
        Optional<Series> series = Finding.anyError(findings) ? Optional.empty() : Optional.of(new Series(pair, given));
        Optional<Performance> performance = series.flatMap(judge);
        Wording wording = given.fabrication().wording();
        performance.flatMap(routed -> routed.shortfall(wording)).ifPresent(shortfall -> findings.add(0, shortfall));
        performance.flatMap(routed -> routed.largeDeviation(wording)).ifPresent(findings::add);
        if (!Finding.anyError(findings)) {
            findings.addAll(heatWarnings(
                    given.drive(), performance, series.orElseThrow().heating()));
        }
        return new WoundCoil(pair.windings(), pair.placements(), series, performance, List.copyOf(findings));
    }

    /** A sound coil with another heating for each panel, and the warnings that follow from it. */
    public WoundCoil warmed(List<Heating> heatings, Drive drive) {
        Series warmer = new Series(series.orElseThrow(), heatings);
        return new WoundCoil(
                windings,
                placements,
                Optional.of(warmer),
                performance,
                Stream.concat(
                                findings.stream().filter(finding -> !Heating.warnsOf(finding)),
                                heatWarnings(drive, performance, warmer.heating()).stream())
                        .toList());
    }

    private static List<Finding> heatWarnings(Drive drive, Optional<Performance> performance, Heating heating) {
        return meantCurrent(drive, performance, heating)
                .map(amperes -> heating.warnings(amperes, drive))
                .orElse(List.of());
    }

    /** The current that meets the target, if that overheats or if a limit on heat holds there; or else the supply's. */
    private static Optional<Double> meantCurrent(Drive drive, Optional<Performance> performance, Heating heating) {
        Optional<Double> working = performance
                .filter(each -> each.goal().minStrength().isPresent())
                .map(Performance::current);
        boolean limited =
                performance.flatMap(each -> each.goal().limit(Limit.HEAT)).isPresent();
        boolean overheats = working.filter(amperes -> heating.rise(drive.mean(amperes)) > drive.maxRise())
                .isPresent();
        return drive.stated() && !limited && !overheats ? Optional.of(drive.maxCurrent()) : working;
    }

    public static WoundCoil refused(List<Finding> findings) {
        return new WoundCoil(List.of(), List.of(), Optional.empty(), Optional.empty(), findings);
    }

    /** The same loops with other conductors, judged afresh. */
    public WoundCoil rejoined(List<Winding> others, List<WindingPose> places, Constraints given) {
        return of(
                new Pair(
                        others,
                        places,
                        findings.stream()
                                .filter(finding -> JUDGED.stream().noneMatch(finding::is))
                                .toList()),
                given,
                wired -> performance.map(before -> before.again(wired, given)));
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    /** The name of a winding's kind of panel, and of its folder. */
    public static String part(int winding) {
        return "panel-" + Character.toString('a' + winding);
    }

    public int copies(int winding) {
        return (int) placements.stream()
                .filter(placement -> placement.winding() == winding)
                .count();
    }

    /** Whether a finding at a place in the first panel's frame is one that only a second, different panel has. */
    public boolean isOnSecond(String kind, Vec2 place) {
        BiPredicate<Winding, Vec2> has = (winding, at) -> winding.findings().stream()
                .anyMatch(finding ->
                        finding.kind().equals(kind) && finding.place().distance(at) < SAME_PLACE);
        return windings.size() > 1
                && has.test(windings.get(1), Flip.ABOUT_Y.apply(place))
                && !has.test(windings.get(0), place);
    }
}
