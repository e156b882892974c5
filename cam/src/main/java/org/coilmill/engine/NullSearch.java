package org.coilmill.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.engine.report.NullReport;
import org.coilmill.engine.report.ShimReport;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Target;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.MeasuredField;
import org.coilmill.measure.Nulling;
import org.coilmill.measure.Reading;
import org.coilmill.measure.Shimming;
import org.coilmill.measure.Undetermined;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.reading.sweep.Remark;
import org.coilmill.reading.sweep.Sweep;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A search for the currents that cancel a measured background.
 *
 * @param folders of built coils or rigs
 * @param maxCurrent for every coil, in place of each design's own
 * @param measured maps of some coils' fields, by their names, in place of their models
 * @param path along which atoms fall
 * @param keepsMean whether a map of one component is only to be evened
 * @param mainField the direction of a strong field whose magnitude was mapped
 */
@Internal
public record NullSearch(
        Path file,
        Hints hints,
        List<Path> folders,
        Optional<Double> maxCurrent,
        Map<String, Path> measured,
        Optional<Vec3> path,
        boolean keepsMean,
        Optional<Vec3> mainField) {
    Fit run(Listener listener) {
        List<BuiltCoil> built = new ArrayList<>();
        List<Nulling.Coil> coils = new ArrayList<>();
        folders.forEach(folder -> RigManifest.coilsIn(folder).forEach((name, own) -> {
            built.add(BuiltCoil.read(own));
            coils.addAll(circuits(name, built.get(built.size() - 1)));
        }));
        List<String> doubts = new ArrayList<>();
        measured.forEach((name, map) -> measure(name, map, coils, listener::note, doubts::add));
        Sweep sweep = background(listener);
        Optional<Vec3> axis = axisOf(sweep.readings(), listener);
        try {
            if (axis.isEmpty()) {
                return nulled(sweep, coils, region(built, sweep), doubts, listener);
            }
            if (!keepsMean && Shimming.isBeyondReach(sweep.readings(), axis.get(), coils)) {
                doubts.add(
                        "The map's mean is far beyond what these coils can cancel. To even the field and leave its mean alone, add --keep-mean.");
            } else if (!keepsMean && Shimming.axisOf(sweep.readings()).isPresent()) {
                try {
                    return nulled(sweep, coils, region(built, sweep), doubts, listener);
                } catch (Undetermined tooLittle) {
                    listener.note(
                            "One component does not fix the whole field, so only that component is cancelled, at the map's points.");
                }
            }
            Shimming shimming = Shimming.of(sweep.readings(), axis.get(), coils, keepsMean);
            doubts.forEach(listener::warning);
            ShimReport report = new ShimReport(sweep.warning(doubts), shimming, coils);
            return fit(coils, shimming.currents(), report.sweep(), report.text(), report.json());
        } catch (Undetermined e) {
            throw new Refusal(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private Fit nulled(Sweep sweep, List<Nulling.Coil> coils, Vec3 region, List<String> doubts, Listener listener)
            throws Undetermined {
        Nulling nulling = Nulling.of(sweep.readings(), coils, region);
        nulling.doubt(sweep.readings()).ifPresent(doubts::add);
        doubts.forEach(listener::warning);
        NullReport report = new NullReport(
                sweep.warning(doubts), nulling, coils, new Target(Harmonic.of(1, 0), region).wanted(), path);
        return fit(coils, nulling.currents(), report.sweep(), report.text(), report.json());
    }

    private static Fit fit(List<Nulling.Coil> coils, List<Double> amperes, Sweep sweep, String text, String json) {
        Map<String, Quantity> currents = new LinkedHashMap<>();
        IntStream.range(0, coils.size())
                .forEach(i -> currents.put(coils.get(i).name(), new Quantity(amperes.get(i), "A")));
        return new Fit(currents, sweep.warnings().stream().map(Remark::text).toList(), text, json);
    }

    /** The axis along which all the readings lie, if they do. */
    private Optional<Vec3> axisOf(List<Reading> readings, Listener listener) {
        if (Shimming.isStrongField(readings)) {
            if (mainField.isEmpty()) {
                listener.note(
                        "The magnitude is taken to be that of a field along +z. If it points another way, give --field-along.");
            }
            return mainField.or(() -> Optional.of(Vec3.Z));
        }
        if (readings.stream().anyMatch(each -> each.component() == Reading.MAGNITUDE)) {
            throw new Refusal(
                    file.toString(),
                    "a magnitude does not tell which way the background points. Give components or columns nx, ny and nz, or name the one that this is, like --columns Bz=4");
        }
        mainField.ifPresent(unused -> listener.note("--field-along is not used, as the map has components"));
        if (keepsMean && Shimming.axisOf(readings).isEmpty()) {
            throw new Refusal(
                    "--keep-mean",
                    "This evens a map of one component. Keep the one along the main field, like --columns Bx=none,By=none");
        }
        return Shimming.axisOf(readings);
    }

    private Sweep background(Listener listener) {
        Sweep sweep = Measuring.read(file, hints, listener);
        if (sweep.perAmpere() || sweep.readings().isEmpty()) {
            throw new Refusal(
                    file.toString(),
                    "it must hold the background in microtesla, with no current. Measure with the coils off");
        }

        return sweep;
    }

    /** The coil as one; or each of its panels, where they make a second field when driven apart. */
    private List<Nulling.Coil> circuits(String name, BuiltCoil coil) {
        double most = maxCurrent.orElse(coil.common().electrical().maxCurrent());
        String folder = coil.folder().toString();
        return coil.hasOpposedField()
                ? coil.panels().stream()
                        .map(panel -> new Nulling.Coil(
                                name + "/" + panel.entry().name(),
                                folder,
                                coil.fieldOf(panel).remembered(),
                                most))
                        .toList()
                : List.of(new Nulling.Coil(name, folder, coil.field().remembered(), most));
    }

    private void measure(
            String name, Path map, List<Nulling.Coil> coils, Consumer<String> notes, Consumer<String> doubts) {
        int[] found = IntStream.range(0, coils.size())
                .filter(i -> ("/" + coils.get(i).name()).endsWith("/" + name)
                        || coils.get(i).name().equals(name))
                .toArray();
        if (found.length != 1) {
            throw new Refusal(
                    "--measured",
                    Refusal.quote(name) + " names " + found.length + " coils. Choose from "
                            + coils.stream().map(Nulling.Coil::name).collect(Collectors.joining(", ")));
        }
        Nulling.Coil coil = coils.get(found[0]);
        Sweep sweep = Sweep.read(map, Hints.NONE).screened();
        sweep.notes().forEach(note -> notes.accept("in " + map + ", " + note.text()));
        sweep.warnings().forEach(warning -> doubts.accept(map + ": " + warning.text()));
        try {
            MeasuredField field = MeasuredField.of(sweep.readings(), coil.field());
            notes.accept(map + (sweep.perAmpere() ? "" : ", taken to be at 1 A,") + " makes " + name + " "
                    + Decimals.significant(field.scale(), 4) + " times its model, and is followed to "
                    + Decimals.significant(field.misfit(), 2) + " uT/A");
            field.doubt(sweep.readings()).ifPresent(warning -> doubts.accept(map + ": " + warning));
            coils.set(found[0], new Nulling.Coil(coil.name(), coil.folder(), field.field(), coil.maxCurrent()));
        } catch (Undetermined e) {
            throw new Refusal(map.toString(), String.valueOf(e.getMessage()));
        }
    }

    /** The sides of the first region that a coil has, or else of the cube about the origin that holds the readings. */
    private static Vec3 region(List<BuiltCoil> coils, Sweep sweep) {
        double side = 2
                * sweep.readings().stream()
                        .flatMap(reading -> Vec3.AXES.stream().map(reading.position()::dot))
                        .mapToDouble(Math::abs)
                        .max()
                        .orElse(0);
        return coils.stream()
                .flatMap(coil -> coil.region().stream())
                .findFirst()
                .orElse(new Vec3(1, 1, 1).times(Math.max(1, side)));
    }
}
