package org.coilmill.route;

import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The sizes of wire and groove, and the room that follows from them.
 *
 * @param wireDiameter  the diameter over the insulation
 * @param bend the least radius of the wire's centre line
 * @param depth of a plain groove; a join is deeper
 * @param wall the least material between neighbouring grooves
 * @param turns the most in one groove
 */
public record Clearances(
        @Internal double wireDiameter,
        double bend,
        double width,
        double depth,
        double wall,
        @Internal int turns) {
    /** What fitting arcs to two neighbouring contours may take from the wall between them. */
    @Internal
    public static final double SLACK = 0.02;

    /** A wall may be thin for less than 5 mm, where grooves merge or cross. */
    @Internal
    public static final double LONGEST_THIN_WALL = 4.7;

    /** Grooves closer than this are one groove, with no wall to keep. */
    private static final double SAME_GROOVE = 0.23;

    private static final double ABREAST = Math.toRadians(21);

    /** A join between wider grooves is only this wide, as is the largest cutter that they need. */
    private static final double WIDEST_JOIN = 6;

    /** The sizes for one turn in each groove. */
    public Clearances(double wireDiameter, double bend, double width, double depth, double wall) {
        this(wireDiameter, bend, width, depth, wall, 1);
    }

    @Internal
    public Clearances {
        if (!(wireDiameter > 0
                && bend > 0
                && wall > 0
                && width >= wireDiameter
                && depth >= wireDiameter
                && turns > 0)) {
            throw new IllegalArgumentException("sizes must be positive, and the groove must hold the wire");
        }
    }

    /** The wire's diameter over its insulation. */
    public double wire() {
        return wireDiameter;
    }

    /** The room that one strand needs: a fifth more than its diameter, to the next 0.05 mm. */
    @Internal
    public static double forOneStrand(double wire) {
        return Math.ceil(1.2 * wire * 20) / 20;
    }

    /** Whether a groove holds several turns. */
    @Internal
    public boolean isBundled() {
        return turns > 1;
    }

    @Internal
    public Packing packing() {
        return new Packing(wireDiameter, width, depth, turns);
    }

    /** The depth of a groove in which a return wire passes under all else. */
    @Internal
    public double joinDepth() {
        return depth + sinking();
    }

    private double sinking() {
        return isBundled() ? forOneStrand(wireDiameter) : depth;
    }

    @Internal
    public double joinWidth() {
        return isBundled() ? Math.min(width, WIDEST_JOIN) : width;
    }

    /** The distance from a groove's middle to the centre of its outermost turn, at the most. */
    @Internal
    public double spread() {
        return isBundled() ? (width - wireDiameter) / 2 : 0;
    }

    /** The least distance between the centres of neighbouring grooves. */
    public double pitch() {
        return width + wall;
    }

    /** The least distance from a groove's centre to the edge of a sheet beside it. */
    @Internal
    public double edgeDistance() {
        return width / 2 + wall;
    }

    /** The least radius seen from above. It leaves room for a ramp's own bend, and for the groove's inner wall. */
    @Internal
    public double turnRadius() {
        return Math.max(isBundled() ? spread() + 1.5 * bend : 1.04 * bend, 0.75 * width);
    }

    /** The length over which the wire sinks into a join. */
    @Internal
    public double ramp() {
        return ramp(sinking());
    }

    /** The length over which it moves by a distance, as half a cosine wave with a radius of four bends. */
    double ramp(double distance) {
        return Math.PI * Math.sqrt(2 * bend * distance);
    }

    /** A shorter loop has no room for its join. */
    public double shortestLoop() {
        return 2 * ramp() + 6 * pitch() + 2 * Math.PI * turnRadius();
    }

    double joinRadius() {
        return Math.max(isBundled() ? Math.max(1.1 * bend, 0.55 * joinWidth()) : turnRadius(), 1.3 * wireDiameter);
    }

    /** Strands closer than this, seen from above, must lie one over the other. */
    double touching() {
        return wireDiameter + SLACK;
    }

    /** The stretches along which contacts leave a wall too thin for too long. */
    public List<Span> thinWalls(Stream<Contact> contacts) {
        Stream<Contact> thin = contacts.filter(
                each -> each.distance() > SAME_GROOVE && each.distance() < pitch() - SLACK && each.isAbreast(ABREAST));
        return Proximity.stretches(thin, 0.6).stream()
                .filter(stretch -> stretch.length() > LONGEST_THIN_WALL)
                .toList();
    }
}
