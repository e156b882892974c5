package org.coilmill.engine.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coilmill.coil.Analysis;
import org.coilmill.coil.Coil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.MapMatch;
import org.coilmill.field.Quality;
import org.coilmill.geometry.Vec3;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Heating;
import org.coilmill.winding.Performance;
import org.jspecify.annotations.Nullable;

/** The entries of {@code report.json} for a coil's field and its drive. */
final class JsonFigures {
    private JsonFigures() {}

    static Manifest.Electrical electrical(Coil coil, Analysis analysis) {

        Drive drive = coil.spec().drive();
        double current = coil.current();
        double ohms = coil.resistance();
        double millihenries = 1000 * analysis.inductance();
        Heating heating = coil.wired().heating();
        return new Manifest.Electrical(
                ohms,
                millihenries,
                millihenries / ohms,
                drive.maxCurrent(),
                current,
                current * ohms,
                current * current * ohms,
                heating.continuous(drive),
                Double.isFinite(heating.rise(drive.mean(current))) ? heating.rise(drive.mean(current)) : null,
                drive.rate() > 0 ? current * coil.wired().impedance() : null);
    }

    static Manifest.Field field(Coil coil, Analysis analysis) {
        Field field = coil.field();
        Optional<Quality> quality = coil.performance().map(Performance::quality);
        Optional<FieldRequirement> target = coil.spec().goal().map(Goal::target);
        return new Manifest.Field(
                field.at(Vec3.ZERO),
                field.gradient(Vec3.ZERO),
                target.map(each -> each.harmonic().name()).orElse(null),
                quality.map(Quality::strength).orElse(null),
                target.map(each -> each.harmonic().unitPerAmpere()).orElse(null),
                quality.map(each -> 100 * each.deviation()).orElse(null),
                target.map(FieldRequirement::size).orElse(null),
                quality.map(Quality::deviationAlongY)
                        .filter(OptionalDouble::isPresent)
                        .map(along -> 100 * along.getAsDouble())
                        .orElse(null),
                analysis.harmonics().stream()
                        .map(each -> new Manifest.Share(
                                each.harmonic().name(),
                                each.strength(),
                                each.harmonic().unitPerAmpere(),
                                100 * each.share()))
                        .toList(),
                analysis.assembly().stream()
                        .map(each -> new Manifest.AssemblyError(
                                each.error(), 100 * each.strengthChange(), 100 * each.deviationChange()))
                        .toList(),
                coil.performance()
                        .flatMap(routed -> routed.match()
                                .map(match -> new Manifest.MapFit(
                                        routed.goal().target().aboutMean(),
                                        size(match.size(0)),
                                        size(match.size(routed.current())))))
                        .orElse(null),
                coil.spec().shield().isEmpty()
                        ? null
                        : variant(coil.wired().freeField(), target, coil.freeQuality(), null),
                coil.reversedPanel()
                        .map(panel -> variant(
                                point -> coil.wired().opposedField().at(point).times(panel.equals("b") ? 1 : -1),
                                target.flatMap(FieldRequirement::reversed),
                                coil.performance().flatMap(Performance::opposed),
                                panel))
                        .orElse(null));
    }

    private static Manifest.MapSize size(MapMatch.Size size) {
        return new Manifest.MapSize(size.rms(), size.peakToPeak());
    }

    private static Manifest.Variant variant(
            Field field, Optional<FieldRequirement> target, Optional<Quality> quality, @Nullable String reversed) {
        return new Manifest.Variant(
                field.at(Vec3.ZERO),
                field.gradient(Vec3.ZERO),
                target.map(each -> each.harmonic().name()).orElse(null),
                quality.map(each -> reversed == null ? each.strength() : Math.abs(each.strength()))
                        .orElse(null),
                target.map(each -> each.harmonic().unitPerAmpere()).orElse(null),
                quality.map(each -> 100 * each.deviation()).orElse(null),
                reversed);
    }
}
