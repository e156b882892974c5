package org.coilmill.engine.report;

import static org.coilmill.engine.report.Summary.figure;
import static org.coilmill.engine.report.Summary.percent;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.coil.Coil;
import org.coilmill.engine.report.Summary.Row;
import org.coilmill.spec.Key;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Heating;
import org.coilmill.winding.Limit;
import org.coilmill.winding.Performance;

/** The lines of a summary that say how to run a coil: its current, its voltage and its temperature. */
final class DriveRows {
    private DriveRows() {}

    static List<Row> of(Coil coil) {
        return Stream.of(Optional.of(current(coil)), switching(coil), Optional.of(temperature(coil)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Row current(Coil coil) {
        double amperes = coil.shownCurrent();
        double volts = amperes * coil.resistance();
        Optional<Performance> routed = coil.performance();
        boolean isMap = routed.flatMap(Performance::match).isPresent();
        String takes = "takes " + figure(volts, 3) + " V and " + figure(volts * amperes, 3) + " W"
                + (coil.spec().panels().isPair() ? ", with the panels in series." : ".");
        return new Row(
                "Current",
                figure(amperes, 3) + " A "
                        + routed.map(each ->
                                        isMap ? "matches the map best. It " : "gives " + made(each, amperes) + ". It ")
                                .orElse("")
                        + takes
                        + (isMap && routed.get().goal().target().aboutMean()
                                ? " To shim the magnet, run it backwards: swap the supply's plus and minus."
                                : "")
                        + (coil.hasWorkingCurrent()
                                ? ""
                                : " This current is only an example, so set " + Key.MAX_CURRENT + " to yours."));
    }

    private static String made(Performance routed, double amperes) {
        return figure(amperes * routed.quality().strength(), 4) + " "
                + routed.goal().target().harmonic().unit();
    }

    private static Optional<Row> switching(Coil coil) {
        double rate = coil.spec().drive().rate();
        double amperes = coil.shownCurrent();
        return Optional.of(rate)
                .filter(unused -> rate > 0)
                .map(unused -> new Row(
                        "Switching",
                        figure(amperes * coil.wired().impedance(), 3) + " V is needed at the peak, to reach "
                                + figure(amperes, 3)
                                + " A in " + figure(1000 / rate, 3) + " ms."
                                + coil.performance()
                                        .map(routed -> " The slew rate is "
                                                + figure(
                                                        1e-6
                                                                * amperes
                                                                * routed.quality()
                                                                        .strength()
                                                                * rate,
                                                        3) + " "
                                                + routed.goal()
                                                        .target()
                                                        .harmonic()
                                                        .unit()
                                                        .substring(1) + "/s.")
                                        .orElse("")));
    }

    private static Row temperature(Coil coil) {
        Drive drive = coil.spec().drive();
        Heating heating = coil.wired().heating();
        double rise = heating.rise(drive.mean(coil.shownCurrent()));
        return new Row(
                "Temperature",
                "It rises by "
                        + (rise < Heating.BEYOND_ESTIMATE
                                ? "about " + figure(rise, 2)
                                : "over " + figure(Heating.BEYOND_ESTIMATE, 3))
                        + " K at that current"
                        + (drive.duty() < 1 ? ", on for " + percent(drive.duty()) + " of the time" : "")
                        + (heating.others() > 0 ? ", with its neighbours on" : "") + ". The coil can carry "
                        + figure(heating.continuous(drive), 3) + " A continuously.");
    }

    /** The limits that the design sets, if it sets any on the field and the coil follows its target. */
    static Optional<Row> specification(Coil coil) {
        return coil.performance()
                .map(Performance::goal)
                .filter(unused -> Verdict.isSpecified(coil)
                        && coil.findings().stream().noneMatch(each -> each.is(Finding.Kind.LARGE_DEVIATION)))
                .map(goal -> new Row(
                        "Specification",
                        (Verdict.of(coil).troubles().isEmpty() ? "It is met" : "It is met in short pulses only")
                                + limits(goal, coil.spec().drive()) + "."));
    }

    private static String limits(Goal goal, Drive drive) {
        String all = Stream.of(Limit.DEVIATION, Limit.CURRENT, Limit.VOLTAGE, Limit.POWER, Limit.INDUCTANCE, Limit.HEAT)
                .filter(limit -> limit != Limit.CURRENT || drive.stated())
                .flatMap(limit -> goal.limit(limit).map(limit::text).stream())
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "" : ", within " + all.replaceFirst(", (?!.*,)", " and ");
    }
}
