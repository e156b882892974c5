package org.coilmill.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Vec2;

/**
 * What a board house can make, in millimetres.
 *
 * @param isChosen whether the design names it. The rules of the default, which it does not, only warn
 * @param source with its date; empty if the profile gives none
 * @param rules from the lightest copper to the heaviest
 * @param stacks empty if any is made to order
 */
public record Fab(
        String name,
        boolean isChosen,
        String source,
        Vec2 largest,
        int mostLayers,
        double insulation,
        double aspect,
        List<Rules> rules,
        List<Offer> stacks) {
    /** The least sizes, for copper up to a thickness. */
    public record Rules(
            double copper, double track, double gap, double hole, double ring, double edge, double innerEdge) {}

    /** A stack-up. */
    public record Offer(int layers, double thickness, Optional<Double> inner, Optional<Double> prepreg) {}

    public static Fab from(Settings profile, boolean isChosen) {
        List<Rules> rules = profile.tables(Key.RULES).stream()
                .map(each -> new Rules(
                        each.get(Key.RULE_COPPER).number() / 1000,
                        each.get(Key.RULE_TRACK).number(),
                        each.get(Key.RULE_GAP).number(),
                        each.get(Key.RULE_HOLE).number(),
                        each.get(Key.RULE_RING).number(),
                        each.get(Key.RULE_EDGE).number(),
                        each.number(Key.RULE_INNER_EDGE)
                                .orElse(each.get(Key.RULE_EDGE).number())))
                .sorted(Comparator.comparingDouble(Rules::copper))
                .toList();
        if (rules.isEmpty()) {
            throw profile.get(Key.RULES).refused("is empty. Give the rules for at least one weight of copper");
        }
        return new Fab(
                profile.get(Key.FAB_NAME).text(),
                isChosen,
                profile.find(Key.FAB_SOURCE).map(Value::text).orElse("")
                        + profile.find(Key.FAB_DATE)
                                .map(date -> " (read on " + date.text() + ")")
                                .orElse(""),
                profile.get(Key.FAB_SIZE).pair(),
                profile.get(Key.FAB_LAYERS).whole(),
                profile.get(Key.FAB_INSULATION).number(),
                profile.get(Key.FAB_ASPECT).number(),
                rules,
                profile.tables(Key.STACKS).stream()
                        .map(each -> new Offer(
                                each.get(Key.STACK_LAYERS).whole(),
                                each.get(Key.STACK_THICKNESS).number(),
                                each.number(Key.STACK_INNER).map(um -> um / 1000),
                                each.number(Key.STACK_PREPREG)))
                        .toList());
    }

    /** The rules for a thickness of copper. Copper that is heavier than any on offer gets those of the heaviest. */
    Rules rulesFor(double copper) {
        return rules.stream().filter(each -> each.copper >= copper).findFirst().orElse(rules.get(rules.size() - 1));
    }

    /** The first that has these layers and this thickness, and whatever else is asked for. */
    Optional<Offer> offer(int layers, double thickness, Optional<Double> inner, Optional<Double> prepreg) {
        return stacks.stream()
                .filter(each -> each.layers == layers
                        && each.thickness == thickness
                        && (layers == 2 || (suits(each.inner, inner) && suits(each.prepreg, prepreg))))
                .findFirst();
    }

    private static boolean suits(Optional<Double> offered, Optional<Double> asked) {
        return offered.isEmpty() || asked.isEmpty() || offered.equals(asked);
    }
}
