package org.coilmill.spec;

import java.util.Optional;
import org.coilmill.geometry.Decimals;

/** Enamelled copper wire, by its diameters. */
record WireStock(double copper, double outer) {

    static WireStock from(Settings settings) {
        Optional<Double> outer = settings.number(Key.OUTER_DIAMETER);
        Optional<Integer> gauge = settings.find(Key.GAUGE).map(Value::whole);
        // A diameter wins over a gauge, so that one can be set on top of a template that has the other.
        double copper = settings.number(Key.COPPER_DIAMETER)
                .or(() -> gauge.map(WireStock::awg))
                .orElseGet(() -> {
                    if (outer.isPresent()) {
                        throw settings.conflict(
                                Key.OUTER_DIAMETER + " needs " + Key.COPPER_DIAMETER + " too", Key.OUTER_DIAMETER);
                    }
                    return awg(settings.get(Key.GAUGE).whole());
                });
        WireStock stock = new WireStock(copper, outer.orElse(withHeavyEnamel(copper)));
        if (stock.outer < copper) {
            throw settings.conflict(
                    Key.OUTER_DIAMETER + " is less than the copper's " + Decimals.mm(copper)
                            + ". Measure it over the enamel",
                    Key.OUTER_DIAMETER);
        }
        return stock;
    }

    static int gauge(double copper) {
        return (int) Math.round(36 - 39 * Math.log(copper / awg(36)) / Math.log(92));
    }

    private static double awg(int gauge) {
        return 0.127 * Math.pow(92, (36 - gauge) / 39.0);
    }

    /** An estimate: enamel grows about as the square root of the diameter, and takes 22 AWG to 0.701 mm. */
    private static double withHeavyEnamel(double copper) {
        return Math.round(1000 * (copper + 0.0713 * Math.sqrt(copper))) / 1000.0;
    }
}
