package org.coilmill.engine.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Diagnosis;
import org.coilmill.measure.Estimate;
import org.coilmill.measure.LinearFit;
import org.coilmill.measure.Movement;
import org.coilmill.measure.Reading;
import org.coilmill.measure.ShieldMismatch;
import org.coilmill.reading.sweep.Remark;
import org.coilmill.reading.sweep.Sweep;

/**
 * A measurement's fits, beside a built coil's prediction if there is one.
 *
 * @param main the fit whose B1 and B2 are the headline, and the direction of that B2
 */
public record MeasurementReport(
        Sweep sweep, List<LinearFit> fits, LinearFit main, Vec3 direction, Optional<Prediction> prediction) {
    /** The coil's field at the same positions, fitted in the same way. */
    public record Prediction(
            List<Reading> readings, List<LinearFit> fits, Diagnosis diagnosis, ShieldMismatch shield) {}

    public record Figure(String name, String unit, Estimate measured) {}

    public List<Figure> figures() {
        return figures(fits);
    }

    private List<Figure> figures(List<LinearFit> of) {
        List<Figure> figures = new ArrayList<>();
        for (LinearFit fit : of) {
            figures.add(new Figure(fit.name(), unit(), fit.offset()));
            fit.gradients()
                    .forEach((way, slope) ->
                            figures.add(new Figure(fit.name(way), sweep.perAmpere() ? "uT/(A m)" : "uT/m", slope)));
        }
        return figures;
    }

    private String unit() {
        return sweep.perAmpere() ? "uT/A" : "uT";
    }

    private LinearFit sameAsMain(List<LinearFit> others) {
        return others.get(fits.indexOf(main));
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        lines.add(sweep.readings().stream().map(Reading::position).distinct().count() + " positions"
                + sweep.frequency()
                        .map(hertz -> ", driven at " + Decimals.fixed(hertz, 3) + " Hz")
                        .orElse("") + ". Errors are two standard errors.");
        String format = "%-12s %-9s %-26s %-12s %s";
        lines.add(String.format(
                Locale.ROOT,
                format,
                "",
                "",
                "measured",
                prediction.isPresent() ? "predicted" : "",
                prediction.isPresent() ? "difference" : ""));
        List<Figure> measured = figures(fits);
        for (int i = 0; i < measured.size(); i++) {
            Figure figure = measured.get(i);
            int row = i;
            Optional<Double> expected =
                    prediction.map(each -> figures(each.fits).get(row).measured.value());
            lines.add(String.format(
                    Locale.ROOT,
                    format,
                    figure.name,
                    figure.unit,
                    figure.measured,
                    expected.map(value -> Decimals.fixed(value, 4)).orElse(""),
                    expected.filter(value -> Math.abs(value) > 5 * figure.measured.twoSigma())
                            .map(value -> Decimals.fixed(100 * (figure.measured.value() / value - 1), 2) + " %")
                            .orElse("")));
        }
        lines.add("Greatest deviation of " + main.name() + ": " + deviation(main)
                + prediction
                        .map(each -> ". Predicted: " + deviation(sameAsMain(each.fits)))
                        .orElse("") + ".");
        prediction.ifPresent(each -> {
            Diagnosis diagnosis = each.diagnosis;
            lines.addAll(Explanation.of(diagnosis, each.shield));
            lines.add("The readings differ from the prediction by " + Decimals.significant(diagnosis.before(), 2) + " "
                    + unit() + " rms, and by " + Decimals.significant(diagnosis.after(), 2)
                    + " once the best-fitting changes are applied.");
        });
        return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
    }

    /** Words for the greatest deviation from the fit. It is also measured from B1, where the field is uniform enough for that to mean something. */
    private static String deviation(LinearFit fit) {
        double level = Math.abs(fit.offset().value());
        return Decimals.significant(100 * fit.deviation(), 3) + " % from the fit"
                + (fit.spread() < level / 2
                        ? ", " + Decimals.significant(100 * fit.spread() / level, 3) + " % from its constant term"
                        : "");
    }

    public String json() {
        ObjectNode root = Json.object()
                .put("component", main.name())
                .put("gradient", main.name(direction))
                .put("per_ampere", sweep.perAmpere());
        sweep.frequency().ifPresent(hertz -> root.put("frequency_Hz", Json.number(hertz)));
        headline(root, fits);
        sweep.saturated().stream().map(Json::vector).forEach(root.putArray("saturated_mm")::add);
        sweep.notes().stream().map(Remark::toString).forEach(root.putArray("notes")::add);
        sweep.warnings().stream().map(Remark::toString).forEach(root.putArray("warnings")::add);
        prediction.ifPresent(each -> {
            headline(root.putObject("predicted"), each.fits);
            ObjectNode node = root.putObject("diagnosis");
            each.diagnosis.wiring().forEach(node.putArray("wiring")::add);
            each.diagnosis
                    .movements()
                    .forEach((movement, estimate) ->
                            node.set(movement.label().replace(' ', '_') + "_mm", estimate(estimate)));
            each.diagnosis.scale().ifPresent(scale -> node.set("or_scale_percent", estimate(scale)));
            each.diagnosis.unseen().stream().map(Movement::label).forEach(node.putArray("undetermined")::add);
            Explanation.of(each.diagnosis, each.shield).forEach(node.putArray("explanation")::add);
        });
        ArrayNode readings = root.putArray("readings");
        sweep.readings()
                .forEach(reading -> readings.addObject()
                        .put("component", Reading.name(reading.component()))
                        .put("value", rounded(reading.value()))
                        .set("position_mm", Json.vector(reading.position())));
        return ManifestJson.text(root);
    }

    private void headline(ObjectNode node, List<LinearFit> of) {
        LinearFit fit = sameAsMain(of);
        node.set("B1_uT_per_A", estimate(fit.offset()));
        node.set("B2_uT_per_Am", estimate(requireNonNull(fit.gradients().get(direction))));
        node.put("max_deviation_percent", Json.number(100 * fit.deviation()));
        ObjectNode all = node.putObject("fit");
        figures(of).forEach(figure -> all.set(figure.name, estimate(figure.measured)));
    }

    /** Small readings keep as many digits as those near one have. */
    private double rounded(double value) {
        double greatest = fits.stream().mapToDouble(LinearFit::greatest).max().orElse(0);
        int decimals = 7 + (greatest > 0 && greatest < 1 ? (int) Math.min(30, -Math.floor(Math.log10(greatest))) : 0);
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private ObjectNode estimate(Estimate estimate) {
        return Json.object().put("value", rounded(estimate.value())).put("two_sigma", rounded(estimate.twoSigma()));
    }

    /** The main component against position, and under it what is left once the measured line is taken away. */
    public String svg() {
        double slope = requireNonNull(main.gradients().get(direction)).value() / 1000;
        Chart field = new Chart(main.name(), "position, mm", unit());
        Chart left = new Chart(main.name() + " less the measured line", "position, mm", unit());
        BiConsumer<String, List<Reading>> draw = (name, readings) -> {
            List<Vec2> points = readings.stream()
                    .filter(reading -> reading.component() == main.component())
                    .map(reading -> new Vec2(reading.position().dot(direction), reading.value()))
                    .sorted(Comparator.comparingDouble(Vec2::x))
                    .toList();
            field.with(name, points);
            left.with(
                    name,
                    points.stream()
                            .map(point -> new Vec2(
                                    point.x(), point.y() - main.offset().value() - slope * point.x()))
                            .toList());
        };
        draw.accept("measured", sweep.readings());
        prediction.ifPresent(each -> draw.accept("predicted", each.readings));
        return Chart.stacked(List.of(field, left));
    }
}
