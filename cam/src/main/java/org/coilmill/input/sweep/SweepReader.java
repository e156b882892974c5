package org.coilmill.input.sweep;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.input.TextFile;
import org.coilmill.input.table.Row;
import org.coilmill.input.table.Table;
import org.coilmill.measure.LockIn;
import org.coilmill.measure.Reading;
import org.coilmill.measure.Undetermined;
import org.jspecify.annotations.Nullable;

/** Reduces each position's record as soon as the rows move on from it. */
final class SweepReader {
    private static final int MEGABYTES = 20_000;
    private static final int MOST_SAMPLES = 4_000_000;
    private static final int MOST_READINGS = 300_000;

    /** A stage's encoder may wander by this much, in millimetres, while it stands still. */
    private static final double SAME_PLACE = 0.05;

    private record Response(Vec3 position, int component, Vec2 ratio) {}

    private record Steady(Vec3 position, int component, double amperes, double field, Row row) {}

    private final Sensors sensors;
    private final List<Steady> steady = new ArrayList<>();
    private final List<Response> responses = new ArrayList<>();
    private final List<Double> frequencies = new ArrayList<>();
    private final Set<Vec3> saturated = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Boolean> perAmpere = new HashSet<>();

    /** The record so far: times, currents, and then each component. */
    private final double[][] samples = new double[5][1024];

    private int count;
    private Vec3 position = Vec3.ZERO;
    private @Nullable Row first;

    SweepReader(Sensors sensors) {
        this.sensors = sensors;
    }

    void read(Path file) {
        try (BufferedReader text = TextFile.open(file, MEGABYTES)) {
            Table table = new Table(file.toString(), text);
            if (table.preamble().stream().anyMatch(line -> line.contains("SIMULATED"))) {
                notes.add("this file is marked as simulated: it is not a measurement");
            }
            Channels channels = Channels.of(table, String.valueOf(file.getFileName()), sensors, notes::add);
            boolean series = channels.time().isPresent() && channels.current().isPresent();
            if (channels.time().isPresent() && !series) {
                notes.add("there is no column shunt_V or current_A, so each row is taken as a steady reading");
            }
            perAmpere.add(channels.current().isPresent()
                    || channels.perAmpere()
                    || sensors.current().isPresent());
            if (perAmpere.size() > 1) {
                throw new BadInput(
                        file.toString(), "only some of the folder's files give a current; keep the two kinds apart");
            }
            int[] used = Stream.concat(channels.field().values().stream(), channels.position().stream())
                    .mapToInt(Channels.Channel::column)
                    .filter(column -> column >= 0)
                    .toArray();
            table.forEachRow(row -> {
                if (row.isNumber(used[0]) || !Arrays.stream(used).allMatch(row::isProse)) {
                    if (series) {
                        addSample(row, channels);
                    } else {
                        addSteady(row, channels);
                    }
                }
            });
            reduce(channels);
        } catch (IOException e) {
            throw BadInput.of(file, "read it", e);
        }
    }

    private void addSteady(Row row, Channels channels) {
        double amperes = channels.perAmpere()
                ? 1
                : channels.current()
                        .map(column -> column.in(row))
                        .or(sensors::current)
                        .orElse(1.0);
        if (steady.size() > MOST_READINGS) {
            throw row.refused("there are more than the limit of " + MOST_READINGS
                    + " readings; a time series needs columns t_s, and shunt_V or current_A");
        }
        channels.field().forEach((component, channel) -> {
            if (!row.isMissing(channel.column())) {
                steady.add(new Steady(channels.position(row), component, amperes, channel.in(row), row));
            }
        });
    }

    /** Where a position was read at very different currents, the slope against current is free of the background. */
    private void reduceSteady(List<Steady> atOnePlace) {
        DoubleSummaryStatistics amperes =
                atOnePlace.stream().mapToDouble(Steady::amperes).summaryStatistics();
        Steady any = atOnePlace.get(0);
        if (amperes.getMax() - amperes.getMin() > 0.2 * Math.max(amperes.getMax(), -amperes.getMin())) {
            ToDoubleFunction<ToDoubleFunction<Steady>> moment = of -> atOnePlace.stream()
                    .mapToDouble(each -> (each.amperes - amperes.getAverage()) * of.applyAsDouble(each))
                    .sum();
            responses.add(new Response(
                    any.position,
                    any.component,
                    new Vec2(moment.applyAsDouble(Steady::field) / moment.applyAsDouble(Steady::amperes), 0)));
            return;
        }
        if (any.amperes == 0) {
            throw any.row.refused(
                    "the current is zero, and this position has no other reading; add one, or remove the row");
        }
        atOnePlace.forEach(each ->
                responses.add(new Response(each.position, each.component, new Vec2(each.field / each.amperes, 0))));
    }

    private void addSample(Row row, Channels channels) {
        Vec3 here = channels.position(row);
        double time = channels.time().orElseThrow().in(row);
        if (count > 0 && time == samples[0][count - 1] && here.distance(position) <= SAME_PLACE) {
            throw row.refused(
                    "the time is the same as in the row before; log it with more digits, or remove the doubled row");
        }
        if (count > 0
                && (here.distance(position) > SAME_PLACE || time < samples[0][count - 1] || count == MOST_SAMPLES)) {
            reduce(channels);
        }
        if (count == 0) {
            position = here;
            first = row;
        } else if (count == samples[0].length) {
            Arrays.setAll(samples, k -> Arrays.copyOf(samples[k], 2 * count));
        }
        samples[0][count] = time;
        samples[1][count] = channels.current().orElseThrow().in(row);
        for (Map.Entry<Integer, Channels.Channel> field : channels.field().entrySet()) {
            samples[2 + field.getKey()][count] = field.getValue().in(row);
        }
        count++;
    }

    private void reduce(Channels channels) {
        if (count == 0) {
            return;
        }
        try {
            LockIn lockIn = new LockIn(Arrays.copyOf(samples[0], count), Arrays.copyOf(samples[1], count));
            frequencies.add(lockIn.frequency());
            for (int component : channels.field().keySet()) {
                double[] signal = Arrays.copyOf(samples[2 + component], count);
                if (LockIn.isSaturated(signal)) {
                    saturated.add(position);
                } else {
                    responses.add(new Response(position, component, lockIn.ratio(signal)));
                }
            }
        } catch (Undetermined e) {
            throw requireNonNull(first).refused(String.valueOf(e.getMessage()));
        }
        count = 0;
    }

    Sweep sweep() {
        steady.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.position, each.component), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::reduceSteady);
        double lag = LockIn.commonLag(responses.stream().map(Response::ratio).toList());
        if (Math.abs(lag) > Math.toRadians(3)) {
            notes.add("the field lags the current by " + Math.round(Math.toDegrees(lag))
                    + " degrees, which is allowed for; a filter that does so may also weaken it");
        }
        Optional<Double> frequency =
                frequencies.stream().sorted().skip(frequencies.size() / 2).findFirst();
        frequency
                .filter(hertz -> Stream.of(50, 60)
                        .anyMatch(mains -> hertz > 25 && Math.abs(Math.IEEEremainder(hertz, mains)) < 0.5))
                .ifPresent(
                        hertz -> notes.add(
                                "the drive is at a multiple of the mains frequency, so hum cannot be told from the coil's field"));
        return new Sweep(
                responses.stream()
                        .map(each -> new Reading(each.position, each.component, each.ratio.dot(Vec2.polar(1, lag))))
                        .toList(),
                perAmpere.contains(true),
                frequency,
                List.copyOf(saturated),
                List.copyOf(notes));
    }
}
