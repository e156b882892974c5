package org.coilmill.spec;

/** How the leads are joined to a board. Sizes are in millimetres, and are zero for pads, which suit the room that there is. */
public enum Connector {
    PADS("two solder pads", 0, 0, 0, Double.POSITIVE_INFINITY),
    HEADER("a header of two pins at 2.54 mm", 2.54, 1, 0.85, 3),
    SCREW("a screw terminal of two poles at 5.08 mm", 5.08, 1.3, 1.3, 15),
    LUGS("two lugs on M4 screws, 12 mm apart", 12, 4.3, 4.5, Double.POSITIVE_INFINITY);

    public final String description;
    public final double pitch;
    public final double drill;
    public final double radius;

    /** What the usual parts of this kind carry, in amperes. */
    public final double rating;

    Connector(String description, double pitch, double drill, double radius, double rating) {
        this.description = description;
        this.pitch = pitch;
        this.drill = drill;
        this.radius = radius;
        this.rating = rating;
    }
}
