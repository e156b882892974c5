package org.coilmill.engine.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Region;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.measure.Estimate;
import org.coilmill.measure.Nulling;
import org.coilmill.reading.sweep.Remark;
import org.coilmill.reading.sweep.Sweep;

/** The currents that null a field, and what they leave over a region and along the atoms' path. */
public record NullReport(
        Sweep sweep, Nulling nulling, List<Nulling.Coil> coils, FieldRequirement region, Optional<Vec3> path) {
    private double rootMeanSquare(Field field) {
        List<Region.Sample> volume = region.region().volume();
        List<Vec3> fields = field.at(volume.stream().map(Region.Sample::point).toList());
        return Math.sqrt(IntStream.range(0, volume.size())
                .mapToDouble(i -> volume.get(i).weight() * fields.get(i).dot(fields.get(i)))
                .sum());
    }

    private static boolean isLimited(double current, Nulling.Coil coil) {
        return Math.abs(current) >= coil.maxCurrent() * (1 - 1e-9);
    }

    /** The currents as lines of text, with so many digits of the greatest. */
    static List<String> currents(List<Double> currents, List<Nulling.Coil> coils, int digits) {
        double most = currents.stream().mapToDouble(Math::abs).max().orElseThrow();
        double amperes = most < 0.1 ? 1000 : 1;
        int decimals = (int) Math.max(0, Math.min(9, digits - 1 - Math.floor(Math.log10(amperes * most))));
        List<String> lines = new ArrayList<>(List.of("Currents:"));
        IntStream.range(0, coils.size())
                .forEach(c -> lines.add(String.format(
                        Locale.ROOT,
                        "  %-20s %12s %s%s",
                        coils.get(c).name(),
                        Decimals.fixed(amperes * currents.get(c), decimals),
                        amperes > 1 ? "mA" : "A",
                        isLimited(currents.get(c), coils.get(c)) ? ", at the drive's limit" : "")));
        return lines;
    }

    /** Adds the currents to some JSON, with the notes and the warnings of the map. */
    static void putCurrents(ObjectNode root, List<Double> currents, List<Nulling.Coil> coils, Sweep sweep) {
        ArrayNode entries = root.putArray("coils");
        IntStream.range(0, coils.size())
                .forEach(c -> entries.addObject()
                        .put("folder", coils.get(c).folder())
                        .put("name", coils.get(c).name())
                        .put("current_A", Json.number(currents.get(c)))
                        .put("at_limit", isLimited(currents.get(c), coils.get(c))));
        sweep.notes().stream().map(Remark::toString).forEach(root.putArray("notes")::add);
        sweep.warnings().stream().map(Remark::toString).forEach(root.putArray("warnings")::add);
    }

    public String text() {
        double greatest = sweep.readings().stream()
                .mapToDouble(reading -> Math.abs(reading.value()))
                .max()
                .orElseThrow();
        double scale = greatest < 1 ? 1000 : 1;
        String unit = greatest < 1 ? "nT" : "uT";
        // A current is known no better than the background is.
        int digits = (int) Math.max(2, Math.min(6, 1 + Math.ceil(Math.log10(greatest / nulling.misfit()))));
        List<String> lines = new ArrayList<>(List.of("The background, which fits every reading to "
                + Decimals.significant(scale * nulling.misfit(), 2) + " " + unit + ":"));
        nulling.harmonics()
                .forEach((harmonic, strength) -> lines.add(String.format(
                        Locale.ROOT,
                        "  %-20s %22s %s",
                        harmonic.name(),
                        new Estimate(scale * strength.value(), scale * strength.twoSigma()),
                        harmonic.unit().replace("uT", unit))));
        if (!nulling.unseen().isEmpty()) {
            lines.add("These sensors do not fix "
                    + nulling.unseen().stream().map(Harmonic::name).collect(Collectors.joining("; "))
                    + ". The figures below may lack those.");
        }
        lines.addAll(currents(nulling.currents(), coils, digits));
        BiConsumer<String, Field> state = (name, field) ->
                lines.add(name + figure(scale * rootMeanSquare(field)) + " " + unit + " rms over the region."
                        + path.map(axis -> {
                                    DoubleSummaryStatistics shift = Nulling.zeeman(field, region.line(axis));
                                    return " Along " + axis.letter()
                                            + ", the Rb-87 clock shifts by " + figure(shift.getAverage())
                                            + " Hz, varying by " + figure(shift.getMax() - shift.getMin()) + " Hz.";
                                })
                                .orElse(""));
        state.accept("Before: ", nulling.before());
        state.accept("After:  ", nulling.after());
        return String.join("\n", lines) + "\n";
    }

    public String json() {
        ObjectNode root = Json.object().put("misfit_uT", Json.number(nulling.misfit()));
        ArrayNode harmonics = root.putArray("harmonics");
        nulling.harmonics()
                .forEach((harmonic, strength) -> harmonics
                        .addObject()
                        .put("harmonic", harmonic.name())
                        .put("strength", Json.number(strength.value()))
                        .put("two_sigma", Json.number(strength.twoSigma()))
                        .put("unit", harmonic.unit()));
        nulling.unseen().stream().map(Harmonic::name).forEach(root.putArray("undetermined")::add);
        putCurrents(root, nulling.currents(), coils, sweep);
        state(root.putObject("before"), nulling.before());
        state(root.putObject("after"), nulling.after());
        return ManifestJson.text(root);
    }

    private void state(ObjectNode node, Field field) {
        DoubleSummaryStatistics shift = Nulling.zeeman(field, region.line(path.orElse(Vec3.Y)));
        node.put("rms_uT", Json.number(rootMeanSquare(field)))
                .put("zeeman_mean_Hz", Json.number(shift.getAverage()))
                .put("zeeman_range_Hz", Json.number(shift.getMax() - shift.getMin()))
                .set("centre_uT", Json.vector(field.at(Vec3.ZERO)));
    }

    private static String figure(double value) {
        return Decimals.significant(value, 3);
    }
}
