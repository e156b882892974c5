package org.coilmill.spec;

import java.util.List;
import java.util.stream.IntStream;
import org.coilmill.geometry.Vec2;

/**
 * The plated holes of a board's vias, in millimetres.
 *
 * @param ring of copper round each
 * @param fewest that a via may have
 */
public record ViaSize(double drill, double ring, int fewest) {
    public static final int MOST = 19;

    /** The land of several holes is a track of this length, which ends on the middle of the via. */
    public static final double LAND = 0.1;

    private static final double USUAL = 0.3;

    /** What the usual hole, with the usual plating, carries for a rise of about 10 K, in amperes. */
    private static final double RATING = 1.2;

    /** IPC-2221's powers of the section and of the rise. */
    private static final double OF_SECTION = 0.725;

    private static final double OF_RISE = 0.44;

    /** The via for a steady current, which is zero where the design states none. */
    static ViaSize from(Settings settings, Fab fab, Fab.Rules rules, double amperes) {
        double rise = settings.get(Key.MAX_RISE).number();
        double forCurrent = USUAL * Math.pow(amperes / MOST / current(USUAL, rise), 1 / OF_SECTION);
        double forDepth = settings.get(Key.BOARD_THICKNESS).number() / fab.aspect();
        double drill = settings.number(Key.VIA_DRILL)
                .orElse(Math.max(
                        Math.max(USUAL, rules.hole()), Math.ceil(20 * Math.max(forCurrent, forDepth) - 1e-9) / 20));
        return new ViaSize(
                drill,
                rules.ring(),
                settings.find(Key.VIA_HOLES).map(Value::whole).orElse(needed(drill, amperes, rise)));
    }

    /** What warms one hole by some kelvins. */
    public static double current(double drill, double rise) {
        return RATING * Math.pow(drill / USUAL, OF_SECTION) * Math.pow(rise / 10, OF_RISE);
    }

    public static int needed(double drill, double amperes, double rise) {
        return (int) Math.max(1, Math.min(MOST, Math.ceil(amperes / current(drill, rise))));
    }

    /** The diameter of the copper round one hole. */
    public double pad() {
        return drill + 2 * ring;
    }

    /** The offsets of so many holes from their middle, as close as a fab drills them. */
    public List<Vec2> offsets(int count) {
        double pitch = pad() + 0.1;
        return IntStream.range(0, count)
                .mapToObj(i -> count <= 4
                        ? Vec2.polar(count == 1 ? 0 : pitch / 2 / Math.sin(Math.PI / count), 2 * Math.PI * i / count)
                        : Vec2.polar(i == 0 ? 0 : i <= 6 ? pitch : 2 * pitch, 2 * Math.PI * i / (i <= 6 ? 6 : 12)))
                .toList();
    }

    /** The radius of the copper of a via with so many holes. */
    public double radius(int count) {
        return offsets(count).get(count - 1).length() + pad() / 2 + (count > 1 ? LAND : 0);
    }

    /** The radius of the smallest via. */
    public double radius() {
        return radius(fewest);
    }
}
