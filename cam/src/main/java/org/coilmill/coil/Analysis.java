package org.coilmill.coil;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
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
     * What mounting panel b wrongly does, in whichever direction is worse.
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
                target.map(each -> assembly(coil, each)).orElse(List.of()),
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

        // Only differences are wanted, so the wire is thinned further, and the region's grid is coarser.
        List<Circuit> circuits =
                coil.wired().seenFrom(4 * coil.spec().panels().plates().planes().gap(target));
        List<Vec3> coarse = target.region().surface(5);
        Surroundings around = coil.wired().surroundings();
        Field fixed = around.fieldOf(circuits.get(0)).remembered();
        Function<Frame, Quality> moved = motion -> {
            Field field =
                    Field.sum(List.of(fixed, around.fieldOf(circuits.get(1).placed(motion))));
            double strength = target.strength(field.at(target.core()));
            return new Quality(strength, target.deviation(field, coarse, strength), OptionalDouble.empty(), List.of());
        };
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
