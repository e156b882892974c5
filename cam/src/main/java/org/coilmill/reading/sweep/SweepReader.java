package org.coilmill.reading.sweep;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.LockIn;
import org.coilmill.measure.Reading;
import org.coilmill.measure.Screening;
import org.coilmill.measure.Undetermined;
import org.coilmill.reading.table.Row;
import org.coilmill.reading.table.Selection;
import org.coilmill.reading.table.Table;
import org.coilmill.reading.table.Tables;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;

/** Reduces each position's record as soon as the rows move on from it. */
final class SweepReader {
    private static final int MEGABYTES = 20_000;
    private static final int MOST_SAMPLES = 4_000_000;

    /** A stage's encoder may wander by this much, in millimetres, while it stands still. */
    private static final double SAME_PLACE = 0.05;

    /** A field whose unit was assumed is questioned if it is under this many microtesla. */
    private static final double WEAKEST = 0.02;

    /** The strongest field that a map is likely to hold, in tesla. */
    private static final double STRONGEST_MAGNET = 8;

    /** The range of the Earth's field in nanotesla, with room for a coil's own field. */
    private static final Span EARTH = new Span(1e4, 1e5);

    /** Positions whose unit was assumed are questioned if they span less, in millimetres. */
    private static final double NARROWEST = 2;

    private record Response(Vec3 position, int component, Vec2 ratio, Vec3 axis, String row) {}

    private final Hints hints;
    private final Remarks remarks = new Remarks();
    private final SteadyReadings steady = new SteadyReadings();
    private final List<Response> responses = new ArrayList<>();
    private final List<Double> frequencies = new ArrayList<>();
    private final Set<Vec3> saturated = new LinkedHashSet<>();
    private final Set<Boolean> perAmpere = new HashSet<>();

    /** The record so far: times, currents, and then each component. */
    private final double[][] samples = new double[2 + Role.FIELDS.size()][1024];

    private int count;
    private Vec3 position = Vec3.ZERO;
    private @Nullable Row first;

    /** The first row of the record that a time series could not hold, and why. */
    private @Nullable Refusal flaw;

    SweepReader(Hints hints) {
        this.hints = hints;
    }

    void read(Path file) {
        Selection selection = new Selection(
                hints.variables(),
                "--variable",
                table -> !table.headings(Headings::namesAField).isEmpty(),
                /* series= */ false);
        Tables.read(file, MEGABYTES, selection, remarks::note, this::read);
    }

    private void read(String name, Table table) {
        if (table.preamble().stream().anyMatch(line -> line.contains("SIMULATED"))) {
            remarks.note("this file is marked as simulated: it is not a measurement");
        }
        Channels channels = new Channels(table, name, hints, remarks);
        perAmpere.add(channels.isPerAmpere());
        if (perAmpere.size() > 1) {
            throw new Refusal(table.name(), "only some of the folder's files give a current. Keep the two kinds apart");
        }
        table.forEachRow(row -> {
            if (channels.holdsAReading(row)) {
                Vec3 here = channels.position(row);
                if (channels.isTimed()) {
                    addSample(here, row, channels);
                } else {
                    channels.components()
                            .forEach(component -> steady.add(
                                    here,
                                    component,
                                    channels.amperes(row),
                                    channels.field(row, component),
                                    row,
                                    channels));
                }
            }
        });
        reduce(channels);
    }

    private void addSample(Vec3 here, Row row, Channels channels) {
        double time = channels.seconds(row);
        if (count > 0
                && (here.distance(position) > SAME_PLACE
                        || !channels.axis(row).equals(channels.axis(requireNonNull(first)))
                        || time < samples[0][count - 1]
                        || count == MOST_SAMPLES)) {
            reduce(channels);
        }
        if (count == 0) {
            position = here;
            first = row;
            flaw = null;
        } else if (count == samples[0].length) {
            Arrays.setAll(samples, k -> Arrays.copyOf(samples[k], 2 * count));
        }
        if (flaw == null && (Double.isNaN(time) || (count > 0 && time == samples[0][count - 1]))) {
            flaw = row.refused(
                    "the time is missing, or the same as in the row before. Log it with more digits, or remove the row");
        }
        samples[0][count] = time;
        samples[1][count] = channels.amperes(row);
        for (int component : channels.components()) {
            samples[2 + component][count] = channels.field(row, component);
            if (flaw == null && Double.isNaN(samples[2 + component][count])) {
                flaw = row.refused("the field has no value. Fill it in, or remove the row");
            }
        }
        count++;
    }

    /** A time stamp does not make a time series: a few rows, or rows at one current, are steady readings. */
    private void reduce(Channels channels) {
        if (count >= LockIn.FEWEST_SAMPLES
                && SteadyReadings.differ(Arrays.stream(samples[1], 0, count).summaryStatistics())) {
            lockIn(channels);
        } else {
            for (int i = 0; i < count; i++) {
                for (int component : channels.components()) {
                    steady.add(
                            position,
                            component,
                            samples[1][i],
                            samples[2 + component][i],
                            requireNonNull(first),
                            channels);
                }
            }
        }
        count = 0;
    }

    private void lockIn(Channels channels) {
        if (flaw != null) {
            throw flaw;
        }
        try {
            LockIn lockIn = new LockIn(Arrays.copyOf(samples[0], count), Arrays.copyOf(samples[1], count));
            frequencies.add(lockIn.frequency());
            for (int component : channels.components()) {
                double[] signal = Arrays.copyOf(samples[2 + component], count);
                if (LockIn.isSaturated(signal)) {
                    saturated.add(position);
                } else {
                    responses.add(new Response(
                            position,
                            component,
                            lockIn.ratio(signal),
                            channels.axis(requireNonNull(first)),
                            first.place()));
                }
            }
        } catch (Undetermined e) {
            throw requireNonNull(first).refused(e.getMessage() + ". For steady readings, add --columns t=none");
        }
    }

    Sweep sweep() {
        double lag = LockIn.commonLag(responses.stream().map(Response::ratio).toList());
        if (Math.abs(lag) > Math.toRadians(3)) {
            remarks.note("the field lags the current by " + Math.round(Math.toDegrees(lag))
                    + " degrees, which is allowed for. A filter that does so may also weaken it");
        }
        Optional<Double> frequency =
                frequencies.stream().sorted().skip(frequencies.size() / 2).findFirst();
        frequency
                .filter(hertz -> Stream.of(50, 60)
                        .anyMatch(mains -> hertz > 25 && Math.abs(Math.IEEEremainder(hertz, mains)) < 0.5))
                .ifPresent(
                        hertz -> remarks.note(
                                "the drive is at a multiple of the mains frequency, so hum cannot be told from the coil's field"));
        List<String> clipped = steady.removeSaturated();
        List<Sweep.Entry> entries = Stream.concat(
                        responses.stream()
                                .map(each -> new Sweep.Entry(
                                        new Reading(each.position, each.component, each.ratio.dot(Vec2.polar(1, lag)))
                                                .along(each.axis),
                                        List.of(each.row))),
                        steady.reduced().stream())
                .toList();
        return new Sweep(
                entries,
                perAmpere.contains(true),
                frequency,
                List.copyOf(saturated),
                List.copyOf(remarks.notes),
                doubts(entries.stream().map(Sweep.Entry::reading).toList(), clipped));
    }

    private List<Remark> doubts(List<Reading> readings, List<String> clipped) {
        List<String> doubts = new ArrayList<>();
        if (!clipped.isEmpty()) {
            doubts.add(Screening.Cause.CLIPPED.words + " Left out: " + Sweep.listed(clipped) + ".");
        }
        hints.flags()
                .filter(flag -> !remarks.flagsUsed.contains(flag))
                .forEach(flag -> doubts.add(flag + " is not used: "
                        + switch (flag) {
                            case "--scale" -> "the field is not in volts";
                            case "--shunt" -> "no column is a shunt's voltage";
                            case "--current" -> "the file gives the current";
                            default -> "the file gives its own unit";
                        }));
        if (!steady.emptyRows().isEmpty()) {
            doubts.add("The field has no value in " + Sweep.listed(steady.emptyRows())
                    + ", so those readings are left out.");
        }
        if (!saturated.isEmpty()) {
            doubts.add("the sensor is saturated at " + saturated.size() + " positions, first at "
                    + Decimals.place(saturated.iterator().next())
                    + " mm. Those readings are left out. Lower the current, or use a wider range");
        }
        List<Remark> all = new ArrayList<>(doubts.stream().map(Remark::of).toList());
        if (remarks.assumed.contains(Quantity.FIELD)) {
            otherUnit(readings).ifPresent(all::add);
        }
        double span = readings.stream()
                .mapToDouble(
                        reading -> reading.position().distance(readings.get(0).position()))
                .max()
                .orElse(0);
        if (remarks.assumed.contains(Quantity.LENGTH) && span > 0 && span < NARROWEST) {
            all.add(Remark.of(
                    "are the positions really in mm? They span " + Decimals.significant(span, 3)
                            + ", which looks like metres",
                    "--length-unit",
                    "m"));
        }
        return all;
    }

    /** A magnet's map in tesla is weak and even. The Earth's field in nanotesla is some tens of thousands. */
    private Optional<Remark> otherUnit(List<Reading> readings) {
        double[] sizes = readings.stream()
                .mapToDouble(reading -> Math.abs(reading.value()))
                .sorted()
                .toArray();
        // Nearly the greatest, so that one overload does not decide.
        double high = sizes.length == 0 ? 0 : sizes[(int) (0.9 * (sizes.length - 1))];
        boolean even = !perAmpere.contains(true)
                && 4L * Arrays.stream(sizes).filter(size -> size > 0.95 * high).count() > sizes.length;
        String question = "is the field really in uT? Its values reach about " + Decimals.significant(high, 3)
                + ", which looks like ";
        if (high > 0 && high < (even ? STRONGEST_MAGNET : WEAKEST)) {
            return Optional.of(Remark.of(question + "tesla", "--unit", "T"));
        }
        return high > EARTH.from() && high < EARTH.to()
                ? Optional.of(Remark.of(question + "nanotesla", "--unit", "nT"))
                : Optional.empty();
    }
}
