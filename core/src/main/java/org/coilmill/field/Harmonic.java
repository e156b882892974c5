package org.coilmill.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The shape of a target field: the gradient of a homogeneous harmonic polynomial, scaled so that the component or
 * derivative it is named for is one, in microtesla and metres.
 *
 * @param order 1 for a uniform field, 2 for a gradient
 */
public record Harmonic(String name, int order, @Internal Field shape) {
    @Internal
    public Harmonic {}

    @Internal
    public static final int HIGHEST_ORDER = 4;

    private static final Pattern NAME = Pattern.compile("b([xyz])|db([xyz])/d([xyz])");

    /** Bx, By, Bz, or a gradient such as dBz/dy, in either case. */
    public static Optional<Harmonic> named(String name) {
        Matcher parts = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (parts.group(1) != null) {
            Vec3 direction = axis(parts.group(1));
            return Optional.of(new Harmonic("B" + parts.group(1), 1, point -> direction));
        }
        Vec3 component = axis(parts.group(2));
        Vec3 along = axis(parts.group(3));
        // A gradient never comes alone: its companions keep the field free of curl and divergence.
        Field shape = component.equals(along)
                ? point -> along.times(1.5 * along.dot(point))
                        .minus(point.times(0.5))
                        .times(1e-3)
                : point -> component
                        .times(along.dot(point))
                        .plus(along.times(component.dot(point)))
                        .times(1e-3);
        return Optional.of(new Harmonic("dB" + parts.group(2) + "/d" + parts.group(3), 2, shape));
    }

    private static Vec3 axis(String letter) {
        return Vec3.axis(String.valueOf(letter));
    }

    /**
     * The solid harmonic of order n and degree m: r^n P(n, |m|) times cos(m phi), or sin(|m| phi) for negative m. So
     * [1, 0] is Bz and [2, -1] is dBz/dy.
     */
    public static Harmonic of(int n, int m) {
        if (n < 1 || Math.abs(m) > n) {
            throw new IllegalArgumentException("no harmonic has order " + n + " and degree " + m);
        }
        // The derivative of the potential that is one, by its axes.
        String axes = "z".repeat(n - Math.abs(m)) + (m >= 0 ? "x".repeat(m) : "x".repeat(-m - 1) + "y");
        String derivative = n == 1
                ? "B" + axes
                : "d" + (n > 2 ? n - 1 : "") + "B" + axes.charAt(0) + "/"
                        + axes.substring(1).replaceAll("[xyz]", "d$0");
        return new Harmonic("[" + n + ", " + m + "] " + derivative, n, point -> gradient(n, m, point.times(1e-3)));
    }

    /** All of orders 1 to a highest. They are orthogonal on a sphere. */
    @Internal
    public static List<Harmonic> upTo(int highest) {
        return IntStream.rangeClosed(1, highest)
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(-n, n).mapToObj(m -> of(n, m)))
                .toList();
    }

    /** A harmonic's derivatives are harmonics of the order below. */
    private static Vec3 gradient(int n, int m, Vec3 point) {
        int degree = Math.abs(m);
        Vec2 same = solid(n - 1, degree, point);
        Vec2 raised = solid(n - 1, degree + 1, point);
        if (m == 0) {
            return new Vec3(-raised.x() / 2, -raised.y() / 2, same.x());
        }
        Vec2 lowered = solid(n - 1, degree - 1, point);
        Vec2 alongX = lowered.minus(raised.times(0.25));
        Vec2 alongY = lowered.plus(raised.times(0.25)).left();
        return m > 0 ? new Vec3(alongX.x(), alongY.x(), same.x()) : new Vec3(alongX.y(), alongY.y(), same.y());
    }

    /** The complex solid harmonic whose leading term is (x + iy)^m z^(n - m) / (m! (n - m)!). */
    private static Vec2 solid(int n, int m, Vec3 point) {
        Vec2 power = new Vec2(1, 0);
        for (int i = 0; i < m; i++) {
            power = power.times(point.x()).plus(power.left().times(point.y()));
        }
        double sum = 0;
        for (int k = 0; m + 2 * k <= n; k++) {
            sum += Math.pow(-point.plan().dot(point.plan()) / 4, k)
                    * Math.pow(point.z(), n - m - 2 * k)
                    / (factorial(k) * factorial(m + k) * factorial(n - m - 2 * k));
        }
        return power.times(sum);
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    /** The unit of this harmonic's strength, in ASCII. */
    public String unit() {
        return order == 1 ? "uT" : "uT/" + metres();
    }

    public String unitPerAmpere() {
        return order == 1 ? "uT/A" : "uT/(A " + metres() + ")";
    }

    private String metres() {
        return order == 2 ? "m" : "m^" + (order - 1);
    }

    /** 1 if the field's potential is even along an axis, and -1 if it is odd. */
    int parity(Vec3 axis) {
        Vec3 point = new Vec3(310, 470, 790);
        Vec3 mirrored = point.minus(axis.times(2 * axis.dot(point)));
        // For a homogeneous polynomial, r . grad V is a multiple of V.
        return shape.at(point).dot(point) * shape.at(mirrored).dot(mirrored) > 0 ? 1 : -1;
    }

    /** The name says what the shape is. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Harmonic that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Whether panels that make this one can make the other too, with one of them reversed. */
    @Internal
    public boolean opposes(Harmonic other, Vec3 normal) {
        return Vec3.AXES.stream().allMatch(axis -> (parity(axis) == other.parity(axis)) == (axis.dot(normal) == 0));
    }
}
