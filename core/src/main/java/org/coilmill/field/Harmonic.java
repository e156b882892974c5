package org.coilmill.field;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilmill.geometry.Vec3;

/**
 * The shape of a target field: the gradient of a homogeneous harmonic polynomial, scaled so that the component or
 * derivative it is named for is one, in microtesla and metres.
 *
 * @param order 1 for a uniform field, 2 for a gradient
 */
public record Harmonic(String name, int order, Field shape) {
    private static final Pattern NAME = Pattern.compile("b([xyz])|db([xyz])/d([xyz])", Pattern.CASE_INSENSITIVE);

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
        return Vec3.AXES.get("xyz".indexOf(letter));
    }

    /** The unit of this harmonic's strength, in ASCII. */
    public String unit() {
        return order == 1 ? "uT" : "uT/m";
    }

    public String unitPerAmpere() {
        return order == 1 ? "uT/A" : "uT/(A m)";
    }

    /** 1 if the field's potential is even along an axis, and -1 if it is odd. */
    public int parity(Vec3 axis) {
        Vec3 point = new Vec3(310, 470, 790);
        Vec3 mirrored = point.minus(axis.times(2 * axis.dot(point)));
        // For a homogeneous polynomial, r . grad V is a multiple of V.
        return shape.at(point).dot(point) * shape.at(mirrored).dot(mirrored) > 0 ? 1 : -1;
    }
}
