package org.coilmill.reading.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says of a file's numbers.
 *
 * @param shunt in ohms
 * @param microteslaPerVolt for a sensor that is logged in volts
 * @param current in amperes, for a map that does not give it
 * @param unit of the field, like the unit of length, where the file gives none
 * @param columns a heading or a number from one, for each role that the headings do not settle
 * @param variables which of a packed file's tables to read
 */
public record Hints(
        Optional<Double> shunt,
        Optional<Double> microteslaPerVolt,
        Optional<Double> current,
        Optional<String> unit,
        Optional<String> lengthUnit,
        Map<String, String> columns,
        List<String> variables) {
    /** No hints, for a file whose headings must say everything. */
    public static final Hints NONE = new Hints(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            List.of());

    /** The flags that were given, and that a file may make needless. */
    Stream<String> flags() {
        return Map.of(
                        "--shunt",
                        shunt,
                        "--scale",
                        microteslaPerVolt,
                        "--current",
                        current,
                        "--unit",
                        unit,
                        "--length-unit",
                        lengthUnit)
                .entrySet()
                .stream()
                .filter(flag -> flag.getValue().isPresent())
                .map(Map.Entry::getKey)
                .sorted();
    }
}
