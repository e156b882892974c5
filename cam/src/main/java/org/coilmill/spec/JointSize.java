package org.coilmill.spec;

import java.util.List;

/**
 * The plated holes in which the tracks of all layers end, where a loop comes to a seam. They lie side by side, so that
 * each misses the other layers' tracks. Sizes are in millimetres.
 *
 * @param spacing between the tracks of neighbouring layers
 * @param rows two where every other hole lies further from the seam, so that only a track must pass between two holes
 */
public record JointSize(double drill, double radius, double spacing, int rows) {
    /** A link's wire is this much thinner than its hole. */
    public static final double PLAY = 0.2;

    /** What is left between two pads, so that solder does not bridge them easily. */
    private static final double FOR_SOLDER = 0.6;

    /** The roomiest first. A link of bare wire carries about 8 A for the square of its diameter. */
    static List<JointSize> choices(double amperes, double ring, double gap, double track) {
        double drill = Math.max(0.6, Math.ceil(10 * Math.sqrt(amperes / 8)) / 10 + PLAY);
        double radius = drill / 2 + Math.max(0.2, ring);
        double passing = radius + gap + track / 2 + 0.03;
        double apart = Math.max(passing, 2 * radius + Math.max(FOR_SOLDER, gap + 0.03));
        return List.of(
                new JointSize(drill + 0.6, radius + 1, apart + 6, 1),
                new JointSize(drill + 0.2, radius + 0.25, apart + 0.94, 1),
                new JointSize(drill, radius, apart, 1),
                new JointSize(drill, radius, passing, 2));
    }

    /** The distance from one row to the next. */
    public double stagger() {
        return 2 * radius + FOR_SOLDER;
    }
}
