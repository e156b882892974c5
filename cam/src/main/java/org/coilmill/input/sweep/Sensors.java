package org.coilmill.input.sweep;

import java.util.Optional;

/**
 * What a file's numbers mean.
 *
 * @param shunt in ohms
 * @param microteslaPerVolt for a sensor that is logged in volts
 * @param current in amperes, for a map that does not give it
 */
public record Sensors(double shunt, Optional<Double> microteslaPerVolt, Optional<Double> current) {}
