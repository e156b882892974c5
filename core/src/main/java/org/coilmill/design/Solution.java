package org.coilmill.design;

/**
 * A stream function, with the figures of the continuous current before it is made into wire.
 *
 * @param strength per ampere of wire, with as many loops as the budget allows
 * @param deviation over the region, as a fraction
 * @param regularisation the weight that curvature had
 */
public record Solution(StreamFunction stream, double strength, double deviation, double regularisation) {}
