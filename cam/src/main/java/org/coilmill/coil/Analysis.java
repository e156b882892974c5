package org.coilmill.coil;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.field.HarmonicShare;
import org.coilmill.field.Quality;
import org.coilmill.field.Surroundings;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.sheets.Borders;
import org.coilmill.panel.Sheet;
import org.coilmill.route.BundledWire;
import org.coilmill.route.Packing;
import org.coilmill.winding.Goal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The figures of a coil that no check needs.
 *
 * @param inductance of all panels in series, in henries
 * @param harmonics empty, like the assembly errors, unless the coil has a target
 * @param borders by part, that would let screws alone hold sheets that now need glue
 */
@Internal
public record Analysis(
        double inductance, List<HarmonicShare> harmonics, List<AssemblyError> assembly, Map<String, Double> borders) {
    /**
     * What mounting panel b wrongly does, in whichever direction is worse; or what the turns do by settling elsewhere.
     *
     * @param strengthChange as a fraction, for the positive direction
     * @param deviationChange as a fraction of the field
     */
    public record AssemblyError(String error, double strengthChange, double deviationChange) {}

    public static Analysis of(Coil coil) {
        Optional<FieldRequirement> target = coil.spec().goal().map(Goal::target);
        return new Analysis(
                coil.inductance(),
                target.filter(each -> !each.isTabulated())
                        .map(each -> HarmonicShare.of(coil.field(), each))
                        .orElse(List.of()),
                target.map(each -> Stream.concat(assembly(coil, each).stream(), settling(coil, each).stream())
                                .toList())
                        .orElse(List.of()),
                Map.of());
    }

    Analysis withBorders(List<Stock> panels) {
        Map<String, Double> wider = new HashMap<>();
        for (Stock panel : panels) {
            if (panel.milling().spec().blank().isEmpty()
                    && panel.backing().isPresent()
                    && panel.sheets().stream().anyMatch(Sheet::needsBonding)) {
                Borders.forScrews(panel.winding(), panel.milling())
                        .ifPresent(border -> wider.put(panel.name(), border));
            }
        }
        return new Analysis(inductance, harmonics, assembly, wider);
    }

    /** Turns that swap places change nothing. The worst that they can do is all to go one way, as far as the groove lets them. */
    private static List<AssemblyError> settling(Coil coil, FieldRequirement target) {
        if (!coil.spec().clearances().isBundled()) {
            return List.of();
        }
        Packing packing = coil.spec().clearances().packing();
        double gap = 4 * coil.spec().panels().plates().planes().gap(target);
        BiFunction<Double, Double, Quality> settled = (inwards, upwards) -> quality(
                coil.wired()
                        .surroundings()
                        .fieldOf(coil.mountings().stream()
                                .map(mounting -> new Circuit(
                                                ((BundledWire) coil.wireOf(mounting)).settledBy(inwards, upwards),
                                                mounting.currentSign())
                                        .placed(mounting.toRig())
                                        .seenFrom(gap))
                                .toList()),
                target);
        Quality exact = settled.apply(0.0, 0.0);
        return Stream.of(
                        Map.entry("all turns against the inner walls", settled.apply(packing.sidePlay(), 0.0)),
                        Map.entry("all turns up to the face", settled.apply(0.0, packing.rise())))
                .map(error -> new AssemblyError(
                        error.getKey(),
                        error.getValue().strength() / exact.strength() - 1,
                        error.getValue().deviation() - exact.deviation()))
                .toList();
    }

    /** Only differences are wanted, so the region's grid is coarse. */
    private static Quality quality(Field field, FieldRequirement target) {
        double strength = target.strength(field.at(target.core()));
        return new Quality(
                strength,
                target.deviation(field, target.region().surface(5), strength),
                OptionalDouble.empty(),
                List.of());
    }

    private static List<AssemblyError> assembly(Coil coil, FieldRequirement target) {
        Frame pair = coil.spec().panels().frame();
        Vec3 pivot = coil.mountings().get(1).toRig().origin();
        Map<String, DoubleFunction<Frame>> errors = new LinkedHashMap<>();
        errors.put("1 mm further apart", way -> new Frame(pair.zAxis().times(way), Vec3.X, Vec3.Y));
        errors.put("1 mm along its width", way -> new Frame(pair.xAxis().times(way), Vec3.X, Vec3.Y));
        errors.put("1 mm along its height", way -> new Frame(pair.yAxis().times(way), Vec3.X, Vec3.Y));
        errors.put(
                "0.5 degrees about its width",
                way -> Frame.turnedAbout(pivot, pair.xAxis(), Math.toRadians(0.5 * way)));
        errors.put(
                "0.5 degrees about its height",
                way -> Frame.turnedAbout(pivot, pair.yAxis(), Math.toRadians(0.5 * way)));

        // Only differences are wanted, so the wire is thinned further.
        List<Circuit> circuits =
                coil.wired().seenFrom(4 * coil.spec().panels().plates().planes().gap(target));
        Surroundings around = coil.wired().surroundings();
        Field fixed = around.fieldOf(circuits.get(0)).remembered();
        Function<Frame, Quality> moved = motion ->
                quality(Field.sum(List.of(fixed, around.fieldOf(circuits.get(1).placed(motion)))), target);
        Quality exact = moved.apply(Frame.IDENTITY);
        List<AssemblyError> assembly = new ArrayList<>();
        errors.forEach((name, motion) -> {
            Quality one = moved.apply(motion.apply(1));
            Quality other = moved.apply(motion.apply(-1));
            assembly.add(new AssemblyError(
                    name,
                    one.strength() / exact.strength() - 1,
                    Math.max(one.deviation(), other.deviation()) - exact.deviation()));
        });
        return assembly;
    }
}
