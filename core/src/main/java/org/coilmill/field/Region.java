package org.coilmill.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Where a field is wanted: about the origin of the rig, unless it is a list of points. */
@Internal
public sealed interface Region {
    /** A point with its share of a weighted sum. */
    record Sample(Vec3 point, double weight) {}

    /** The sides of the box round it. */
    Vec3 size();

    /** Where the error of a field is greatest. A solid's grid has so many points along each edge of its box. */
    List<Vec3> surface(int perEdge);

    /** Samples whose weighted sum is the mean. */
    List<Sample> volume();

    String description();

    /** Whether a point lies in the region, with a little to spare for one that was meant to be on its surface. */
    default boolean holds(Vec3 point) {
        Vec3 size = size().times(1.0001);
        Vec3 unit = new Vec3(2 * point.x() / size.x(), 2 * point.y() / size.y(), 2 * point.z() / size.z());
        Vec3 round = this instanceof Sphere
                ? unit
                : this instanceof Cylinder cylinder ? unit.cross(cylinder.axis) : Vec3.ZERO;
        return round.length() <= 1 && Vec3.AXES.stream().allMatch(axis -> Math.abs(axis.dot(unit)) <= 1);
    }

    record Cuboid(Vec3 size) implements Region {
        @Override
        public List<Vec3> surface(int perEdge) {
            return onCube(perEdge).map(this::scaled).toList();
        }

        @Override
        public List<Sample> volume() {
            List<Quadrature> rule = Quadrature.gauss(6);
            return rule.stream()
                    .flatMap(x -> rule.stream()
                            .flatMap(y -> rule.stream()
                                    .map(z -> new Sample(
                                            scaled(new Vec3(x.node(), y.node(), z.node())),
                                            x.weight() * y.weight() * z.weight() / 8))))
                    .toList();
        }

        Vec3 scaled(Vec3 unit) {
            return new Vec3(unit.x() * size.x() / 2, unit.y() * size.y() / 2, unit.z() * size.z() / 2);
        }

        @Override
        public String description() {
            return Vec3.AXES.stream()
                    .map(axis -> Decimals.significant(size.dot(axis), 5))
                    .collect(Collectors.joining(" x ", "", " mm"));
        }
    }

    record Sphere(double diameter) implements Region {
        @Override
        public Vec3 size() {
            return new Vec3(diameter, diameter, diameter);
        }

        @Override
        public List<Vec3> surface(int perEdge) {
            return onCube(perEdge)
                    .map(point -> point.unit().times(diameter / 2))
                    .toList();
        }

        @Override
        public List<Sample> volume() {
            return Quadrature.gauss(3).stream()
                    .flatMap(shell -> {
                        double share = (1 + shell.node()) / 2;
                        return shell(share * diameter / 2).stream()
                                .map(each -> new Sample(each.point, each.weight * shell.weight() * share * share / 16));
                    })
                    .toList();
        }

        /** Its weights add up to 24. */
        static List<Sample> shell(double radius) {
            return Quadrature.gauss(6).stream()
                    .flatMap(height -> ring(Math.sqrt(1 - height.node() * height.node()))
                            .map(point ->
                                    new Sample(point.atHeight(height.node()).times(radius), height.weight())))
                    .toList();
        }

        @Override
        public String description() {
            return "a sphere of " + Decimals.mm(diameter);
        }
    }

    record Cylinder(double diameter, double length, Vec3 axis) implements Region {
        @Override
        public Vec3 size() {
            return new Vec3(diameter, diameter, diameter).plus(axis.times(length - diameter));
        }

        @Override
        public List<Vec3> surface(int perEdge) {
            return onCube(perEdge)
                    .map(point -> {
                        double square = Math.max(Math.abs(point.x()), Math.abs(point.y()));
                        return placed(
                                square == 0 ? Vec2.ZERO : point.plan().unit().times(square), point.z());
                    })
                    .toList();
        }

        @Override
        public List<Sample> volume() {
            return Quadrature.gauss(3).stream()
                    .flatMap(r -> Quadrature.gauss(6).stream()
                            .flatMap(z -> ring((1 + r.node()) / 2)
                                    .map(point -> new Sample(
                                            placed(point, z.node()), r.weight() * (1 + r.node()) * z.weight() / 48))))
                    .toList();
        }

        private Vec3 placed(Vec2 across, double along) {
            return Frame.facing(axis).turn(across.times(diameter / 2).atHeight(along * length / 2));
        }

        @Override
        public String description() {
            return "a cylinder " + Decimals.mm(diameter) + " across and " + Decimals.mm(length) + " along "
                    + axis.letter();
        }
    }

    /** The places of a table. Of very many, a solver gets a sample: as many as a solid's grid has. */
    record Points(List<Vec3> points) implements Region {
        private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
        private static final int MOST_SAMPLED = 1000;

        @Override
        public Vec3 size() {
            ToDoubleFunction<Vec3> side = axis -> 2
                    * points.stream()
                            .mapToDouble(point -> Math.abs(point.dot(axis)))
                            .max()
                            .orElseThrow();
            return new Vec3(side.applyAsDouble(Vec3.X), side.applyAsDouble(Vec3.Y), side.applyAsDouble(Vec3.Z));
        }

        /** Each next point is the furthest from those taken, so that the sample has the extremes. */
        @Override
        public List<Vec3> surface(int perEdge) {
            int count = 10 * perEdge * perEdge;
            if (points.size() <= count) {
                return points;
            }
            List<Vec3> sample = new ArrayList<>();
            double[] distances =
                    points.stream().mapToDouble(point -> 1e9 + point.length()).toArray();
            while (sample.size() < count) {
                Vec3 next = points.get(IntStream.range(0, distances.length)
                        .reduce((a, b) -> distances[b] > distances[a] ? b : a)
                        .orElseThrow());
                sample.add(next);
                Arrays.setAll(
                        distances, i -> Math.min(distances[i], points.get(i).distance(next)));
            }
            return sample;
        }

        /** The table's points. If there are many, a sample is taken by steps of the golden ratio, which fall in with no grid's rows. */
        @Override
        public List<Sample> volume() {
            List<Vec3> sample = IntStream.range(0, points.size())
                    .filter(i -> i * GOLDEN % 1 * points.size() < MOST_SAMPLED)
                    .mapToObj(points::get)
                    .toList();
            return sample.stream()
                    .map(point -> new Sample(point, 1.0 / sample.size()))
                    .toList();
        }

        @Override
        public String description() {
            return "the table's " + points.size() + " points";
        }
    }

    private static Stream<Vec3> onCube(int perEdge) {
        int last = perEdge - 1;
        return IntStream.range(0, perEdge * perEdge * perEdge)
                .mapToObj(n -> new int[] {n / perEdge / perEdge, n / perEdge % perEdge, n % perEdge})
                .filter(at -> Arrays.stream(at).anyMatch(i -> i % last == 0))
                .map(at -> new Vec3(2.0 * at[0] / last - 1, 2.0 * at[1] / last - 1, 2.0 * at[2] / last - 1));
    }

    private static Stream<Vec2> ring(double radius) {
        return IntStream.range(0, 12).mapToObj(i -> Vec2.polar(radius, 2 * Math.PI * i / 12));
    }
}
