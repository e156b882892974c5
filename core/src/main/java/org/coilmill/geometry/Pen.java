package org.coilmill.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Draws a curve without corners, a straight or a turn at a time. */
@Internal
public record Pen(List<Arc> drawn, Pose pose) {
    /** Anything shorter is not drawn. */
    private static final double SHORTEST = 1e-5;

    public Pen(Pose pose) {
        this(List.of(), pose);
    }

    public Pen ahead(double distance) {
        return distance < SHORTEST ? this : with(Arc.line(pose.point(), pose.ahead(distance)));
    }

    /** Turns to the left for a positive angle. */
    public Pen turn(double angle, double radius) {
        Vec2 centre = pose.beside(Math.copySign(radius, angle));
        Vec2 end = centre.plus(pose.point().minus(centre).rotated(angle));
        return Math.abs(angle) * radius < SHORTEST ? this : with(new Arc(pose.point(), end, angle));
    }

    /** Turns towards a pose's point, runs there, and rounds the corner into its heading; empty if there is no room. */
    public Optional<Pen> via(Pose corner, double radius) {
        double side = Math.copySign(radius, pose.across(corner.point()));
        Vec2 way = corner.point().minus(pose.beside(side));
        if (way.length() <= radius) {
            return Optional.empty();
        }
        double angle = pose.heading().angleTo(way.rotated(Math.asin(side / way.length())));
        Pen facing = turn(angle * side < -SHORTEST ? angle + Math.copySign(2 * Math.PI, side) : angle, radius);
        double bend = facing.pose.heading().angleTo(corner.heading());
        double straight = facing.pose.along(corner.point()) - radius * Math.tan(Math.abs(bend) / 2);
        return straight < 0
                ? Optional.empty()
                : Optional.of(facing.ahead(straight).turn(bend, radius));
    }

    private Pen with(Arc arc) {
        return new Pen(Stream.concat(drawn.stream(), Stream.of(arc)).toList(), arc.at(arc.length()));
    }

    public Curve curve() {
        return new Curve(drawn);
    }
}
