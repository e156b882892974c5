package org.coilmill.design;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coilmill.design.convex.Convex;

/**
 * Convex sums over the slope of one plane's stream function. With the function in turns, the slope's integral is the
 * length of wire, and its inverse is the pitch.
 */
abstract class Slopes {
    /** A function of the squared slope at a node, with its first and second derivatives. */
    interface Term {
        double value(double squared, double area);

        double first(double squared, double area);

        double second(double squared, double area);
    }

    /** The step of a numerical derivative, as a share of the squared slope. */
    private static final double DIFFERENCE = 1e-3;

    private final Symmetry symmetry;
    private final int second;

    Slopes(Symmetry symmetry, Basis.Side side) {
        this.symmetry = symmetry;
        second = side == Basis.Side.UPPER ? 1 : -1;
    }

    abstract int nodes();

    /** A sum as a function of each shape's amplitude. */
    abstract Convex sumOfShapes(Term term);

    /** Where each shape comes twice, once for each sign of the lower plane, a plane sees their sum or their difference. */
    double[] shapes(double[] amplitudes) {
        return symmetry.lowerSign() != 0
                ? amplitudes
                : IntStream.range(0, amplitudes.length / 2)
                        .mapToDouble(m -> amplitudes[2 * m] + second * amplitudes[2 * m + 1])
                        .toArray();
    }

    private Convex sum(Term term) {
        Convex ofShapes = sumOfShapes(term);
        return symmetry.lowerSign() != 0
                ? ofShapes
                : new Convex() {
                    @Override
                    public double value(double[] x) {
                        return ofShapes.value(shapes(x));
                    }

                    @Override
                    public void addDerivatives(double[] x, double weight, double[] gradient, double[][] hessian) {
                        double[] slope = new double[x.length / 2];
                        double[][] bend = new double[slope.length][slope.length];
                        ofShapes.addDerivatives(shapes(x), weight, slope, bend);
                        for (int i = 0; i < x.length; i++) {
                            int sign = i % 2 == 0 ? 1 : second;
                            gradient[i] += sign * slope[i / 2];
                            for (int j = 0; j < slope.length; j++) {
                                hessian[i][2 * j] += sign * bend[i / 2][j];
                                hessian[i][2 * j + 1] += sign * second * bend[i / 2][j];
                            }
                        }
                    }

                    @Override
                    public double gap() {
                        return nodes();
                    }
                };
    }

    /** The length of wire. Slopes under a softening count as about that much, which makes the sum smooth. */
    Convex length(double softening) {
        double floor = softening * softening;
        return sum(new Term() {
            @Override
            public double value(double squared, double area) {
                return area * Math.sqrt(squared + floor);
            }

            @Override
            public double first(double squared, double area) {
                return area / (2 * Math.sqrt(squared + floor));
            }

            @Override
            public double second(double squared, double area) {
                return -first(squared, area) / (2 * (squared + floor));
            }
        });
    }

    /** The barrier for loops' staying a pitch apart. */
    Convex apartBy(double pitch) {
        double most = 1 / (pitch * pitch);
        return sum(new Term() {
            @Override
            public double value(double squared, double area) {
                return -Math.log(1 - squared / most);
            }

            @Override
            public double first(double squared, double area) {
                return 1 / (most - squared);
            }

            @Override
            public double second(double squared, double area) {
                return 1 / ((most - squared) * (most - squared));
            }
        });
    }

    /** The integral of a rising, convex function of the slope, which is softened in the same way. */
    Convex integral(DoubleUnaryOperator density, double softening) {
        double floor = softening * softening;
        return sum(new Term() {
            @Override
            public double value(double squared, double area) {
                return area * density.applyAsDouble(Math.sqrt(squared + floor));
            }

            @Override
            public double first(double squared, double area) {
                double step = DIFFERENCE * (squared + floor);
                return (value(squared + step, area) - value(squared - step, area)) / (2 * step);
            }

            @Override
            public double second(double squared, double area) {
                double step = DIFFERENCE * (squared + floor);
                return (value(squared + step, area) - 2 * value(squared, area) + value(squared - step, area))
                        / (step * step);
            }
        });
    }
}
