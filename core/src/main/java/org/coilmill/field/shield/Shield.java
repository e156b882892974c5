package org.coilmill.field.shield;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilmill.field.Circuit;
import org.coilmill.field.DipoleSheet;
import org.coilmill.field.Field;
import org.coilmill.field.Region;
import org.coilmill.field.Surroundings;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/**
 * A closed box, a closed cylinder, or two wide poles.
 *
 * @param size of the box round it; infinite along the faces of poles
 * @param axis of a cylinder, or across poles
 */
public record Shield(Shape shape, Vec3 size, Vec3 axis, Vec3 centre) implements Surroundings {
    public enum Shape {
        BOX,
        CYLINDER,
        POLES
    }

    public static Shield box(Vec3 size, Vec3 centre) {
        return new Shield(Shape.BOX, size, Vec3.Z, centre);
    }

    public static Shield cylinder(double diameter, double length, Vec3 axis, Vec3 centre) {
        return new Shield(Shape.CYLINDER, sides(diameter, length, axis), axis, centre);
    }

    public static Shield poles(double gap, Vec3 axis, Vec3 centre) {
        return new Shield(Shape.POLES, sides(Double.POSITIVE_INFINITY, gap, axis), axis, centre);
    }

    private static Vec3 sides(double across, double along, Vec3 axis) {
        return new Vec3(axis.x() == 0 ? across : along, axis.y() == 0 ? across : along, axis.z() == 0 ? across : along);
    }

    private double side(Vec3 way) {
        return way.x() != 0 ? size.x() : way.y() != 0 ? size.y() : size.z();
    }

    /** The distance between the flat walls on its axis. */
    public double length() {
        return side(axis);
    }

    public double diameter() {
        return side(Frame.facing(axis).xAxis());
    }

    /** The room within it, about its own centre; for poles, over a width. */
    public Region region(double width) {
        return shape == Shape.CYLINDER
                ? new Region.Cylinder(diameter(), length(), axis)
                : new Region.Cuboid(shape == Shape.BOX ? size : sides(width, length(), axis));
    }

    /** How far inside a point lies; negative outside. */
    public double inset(Vec3 point) {
        Vec3 from = point.minus(centre);
        double flat = Vec3.AXES.stream()
                .mapToDouble(way -> side(way) / 2 - Math.abs(from.dot(way)))
                .min()
                .orElseThrow();
        return shape == Shape.CYLINDER
                ? Math.min(flat, diameter() / 2 - from.cross(axis).length())
                : flat;
    }

    /** Outside there is none. */
    @Override
    public Field fieldOf(Circuit circuit) {
        Function<Vec3, List<Vec3>> added = added(circuit.sheet(), Optional.of(circuit));
        return Field.sum(List.<Field>of(
                circuit,
                point -> inset(point) < -Arc.EPSILON
                        ? circuit.at(point).times(-1)
                        : added.apply(point).get(0)));
    }

    @Override
    public Function<Vec3, List<Vec3>> addedField(DipoleSheet sheet) {
        return added(sheet, Optional.empty());
    }

    private Function<Vec3, List<Vec3>> added(DipoleSheet sheet, Optional<Circuit> exact) {
        Images images = new Images(this, sheet, exact);
        if (shape != Shape.CYLINDER) {
            return images::fields;
        }
        RoundWall wall = new RoundWall(this);
        double[][] modes = wall.modesOf(sheet);
        return point -> {
            List<Vec3> flat = images.fields(point);
            List<Vec3> round = wall.fields(modes, sheet.sources(), point);
            return IntStream.range(0, flat.size())
                    .mapToObj(source -> flat.get(source).plus(round.get(source)))
                    .toList();
        };
    }

    @Override
    public double addedLinkage(Circuit one, Circuit other) {
        return linkage(one.sheet(), Optional.of(one), other.sheet(), Optional.of(other))[0][0];
    }

    @Override
    public double[][] addedLinkage(DipoleSheet one, DipoleSheet other) {
        return linkage(one, Optional.empty(), other, Optional.empty());
    }

    private double[][] linkage(
            DipoleSheet one, Optional<Circuit> itsWire, DipoleSheet other, Optional<Circuit> theirWire) {
        double[][] henries = new Images(this, other, theirWire).linkage(one, itsWire);
        if (shape == Shape.CYLINDER) {
            new RoundWall(this).addLinkage(one, other, henries);
        }
        return henries;
    }

    @Override
    public boolean isMirrored(Vec3 across) {
        return centre.dot(across) == 0 || Double.isInfinite(side(across));
    }

    public String axisName() {
        return axis.letter();
    }

    @Override
    public String description() {
        return switch (shape) {
                    case BOX -> "a box of " + new Region.Cuboid(size).description();
                    case CYLINDER -> new Region.Cylinder(diameter(), length(), axis).description();
                    case POLES -> "poles " + Decimals.mm(length()) + " apart along " + axisName();
                }
                + (centre.equals(Vec3.ZERO) ? "" : ", centred on " + Decimals.vector(centre, 3));
    }
}
