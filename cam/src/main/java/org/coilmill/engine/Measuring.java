package org.coilmill.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.report.MeasurementReport;
import org.coilmill.field.Field;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Diagnosis;
import org.coilmill.measure.LinearFit;
import org.coilmill.measure.Reading;
import org.coilmill.measure.ShieldMismatch;
import org.coilmill.measure.Undetermined;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.reading.sweep.Remark;
import org.coilmill.reading.sweep.Sweep;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A measurement to be fitted.
 *
 * @param against the folder of a built coil to compare it with
 * @param wanted the component of the headline, and the axis of its gradient; each is empty for the usual one
 */
@Internal
public record Measuring(Path file, Hints hints, Optional<Path> against, Optional<Vec3> wanted, Optional<Vec3> axis) {
    /** Beyond so many readings, the prediction is that of the thinned wire. */
    private static final int MOST_EXACT = 1500;

    /** Looking for a cause takes the coil's field some forty times at each position, so it uses a sample of the readings. */
    private static final int MOST_DIAGNOSED = 500;

    /** Says what was assumed, and what looks wrong. */
    static Sweep read(Path file, Hints hints, Listener listener) {
        Sweep sweep = Sweep.read(file, hints).screened();
        sweep.notes().forEach(note -> listener.note(note.toString()));
        sweep.warnings().forEach(warning -> listener.warning(warning.toString()));
        return sweep;
    }

    static Fit fit(MeasurementReport report) {
        Map<String, Quantity> figures = new LinkedHashMap<>();
        report.figures()
                .forEach(figure -> figures.put(
                        figure.name(), new Quantity(figure.measured().value(), figure.unit())));
        return new Fit(
                figures, report.sweep().warnings().stream().map(Remark::text).toList(), report.text(), report.json());
    }

    MeasurementReport run(Listener listener) {
        Optional<BuiltCoil> coil = against.map(BuiltCoil::read);
        Sweep sweep = read(file, hints, listener);
        if (sweep.readings().stream().anyMatch(each -> each.component() == Reading.TILTED)) {
            throw new Refusal(
                    file.toString(),
                    "tilted sensors give no component to fit along a line. Use this map with 'coilmill null --measured'");
        }
        if (!sweep.perAmpere()) {
            if (coil.isPresent()) {
                throw new Refusal(
                        file.toString(), "it gives no current, so it cannot be compared with the coil. Add --current");
            }
            listener.note("no current is given, so the figures are those of the map itself, as if at 1 A");
        }
        try {
            return report(sweep, coil, listener);
        } catch (Undetermined e) {
            throw new Refusal(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private MeasurementReport report(Sweep sweep, Optional<BuiltCoil> coil, Listener listener) throws Undetermined {
        List<LinearFit> fits = LinearFit.of(sweep.readings());

        LinearFit main = wanted.isEmpty()
                ? LinearFit.usual(fits)
                : fits.stream()
                        .filter(fit -> fit.component() == Vec3.AXES.indexOf(wanted.get()))
                        .findFirst()
                        .orElseThrow(() ->
                                new Refusal("--component", "the file has no such component. Leave the option out"));
        Vec3 direction = axis.orElseGet(main::usualDirection);
        if (!main.gradients().containsKey(direction)) {
            throw new Refusal(
                    "--axis", "the positions do not vary along " + direction.letter() + " alone. Leave the option out");
        }
        Optional<String> doubt = main.doubt();
        doubt.ifPresent(listener::warning);
        return new MeasurementReport(
                sweep.warning(doubt.stream().toList()),
                fits,
                main,
                direction,
                coil.isEmpty() ? Optional.empty() : Optional.of(prediction(sweep, coil.get(), listener)));
    }

    private MeasurementReport.Prediction prediction(Sweep sweep, BuiltCoil coil, Listener listener)
            throws Undetermined {
        if (sweep.readings().stream().anyMatch(each -> each.component() == Reading.MAGNITUDE && each.value() < 0)) {
            throw new Refusal(
                    file.toString(),
                    "the field is negative in places, so it is no magnitude. Name its component, like --columns Bz=2");
        }
        listener.step("Comparing with the coil");
        List<Field> panels = coil.panels().stream()
                .map(panel -> coil.fieldFrom(panel, nearest(sweep, panel.entry().toRig())))
                .toList();
        List<Reading> predicted =
                Reading.of(sweep.readings().size() > MOST_EXACT ? Field.sum(panels) : coil.field(), sweep.readings());
        if (!predicted.stream().allMatch(each -> Double.isFinite(each.value()))) {
            throw new Refusal(
                    file.toString(), "a position lies on the coil's wire. Give positions in mm from the rig's origin");
        }
        List<Reading> sample = new ArrayList<>(sweep.readings());
        if (sample.size() > MOST_DIAGNOSED) {
            Collections.shuffle(sample, new Random(1));
            sample.subList(MOST_DIAGNOSED, sample.size()).clear();
        }
        return new MeasurementReport.Prediction(
                predicted,
                LinearFit.of(predicted),
                Diagnosis.of(
                        sample,
                        panels,
                        coil.panels().get(0).entry().toRig().zAxis(),
                        sweep.frequency().isEmpty()),
                ShieldMismatch.of(sample, Field.sum(panels), coil.shield().map(unused -> coil.freeField())));
    }

    /** The least distance of a reading from a panel's plane. */
    private static double nearest(Sweep sweep, Frame panel) {
        return sweep.readings().stream()
                .mapToDouble(reading ->
                        Math.abs(reading.position().minus(panel.origin()).dot(panel.zAxis())))
                .min()
                .orElse(0);
    }
}
