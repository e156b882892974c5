package org.coilmill.milling.programs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.milling.toolpath.Move;
import org.coilmill.spec.Ascii;
import org.coilmill.spec.Control;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/** Lines of G-code. It follows the tool's position as the control will, after rounding. */
final class Blocks {
    /** A shorter arc could round to a full circle, and a flatter one upsets some controls: both become lines. */
    private static final double SHORTEST_CHORD = 0.25;

    private static final double LARGEST_RADIUS = 1000;
    private static final double LINE_TOLERANCE = 0.004;
    /** How far a levelled move may stray from its depth. */
    private static final double DEPTH_TOLERANCE = 0.002;

    private static final int LONGEST_COMMENT = 70;

    private final StringBuilder text = new StringBuilder();
    private final Control.Units units;
    private final Optional<Heights> heights;
    private final double highest;
    private final double scale;
    private final int decimals;
    private Vec2 at = Vec2.ZERO;
    private double z;
    private double feed;

    /** The height as it would be on a flat sheet. */
    private double level;

    Blocks(Control.Units units) {
        this(units, Optional.empty());
    }

    /** If heights are given, feed moves follow the face, and rapids stay above its highest point. */
    Blocks(Control.Units units, Optional<Heights> heights) {
        this.units = units;
        this.heights = heights;
        highest = heights.map(face -> Math.max(0, face.range().to())).orElse(0.0);
        scale = units.millimetres();
        decimals = units == Control.Units.MM ? 3 : 4;
    }

    void line(String line) {
        Work.checkpoint();
        text.append(line).append('\n');
    }

    void note(String note) {
        line(comment(note));
    }

    /** Stops the machine until the operator presses Cycle Start. */
    void stop(String why) {
        line("M00 " + comment(why));
    }

    void setModes(String workOffset) {
        line("G17 G40 G49 G80 G90 G94 " + (units == Control.Units.MM ? "G21" : "G20"));
        line(workOffset);
    }

    void retract(Control control) {
        if (control.homes()) {
            line("G53 G00 Z" + number(control.homeHeight()));
        }
    }

    /** A comment that has only characters which every control shows, and none that could end the comment or the program. */
    static String comment(String plain) {
        String safe = Ascii.of(plain).replaceAll("[^A-Z0-9.,:/+-]+", " ").strip();
        return "(" + safe.substring(0, Math.min(safe.length(), LONGEST_COMMENT)) + ")";
    }

    String unit() {
        return units.name();
    }

    /** A length in the program's units. It always has a point, because without one a Haas reads thousandths. */
    String number(double millimetres) {
        return Decimals.pointed(millimetres / scale, decimals);
    }

    /** A length in the program's units, for a comment. */
    String length(double millimetres) {
        return Decimals.trimmed(millimetres / scale, decimals);
    }

    /** Straight up from wherever the tool is. */
    void lift(double height) {
        line("G00 Z" + number(rounded(height + highest)));
    }

    /** Moves to a place from home, across first and only then down. From an unknown height, up first. */
    void arrive(Vec2 point, double height, String lengthOffset, boolean fromHome) {
        assume(point, height);
        List<String> moves = List.of("G00" + xy(at), "G00 " + lengthOffset + "Z" + number(z));
        line(moves.get(fromHome ? 0 : 1));
        line(moves.get(fromHome ? 1 : 0));
    }

    /** That the tool has arrived. */
    void assume(Vec2 point, double height) {
        at = rounded(point);
        z = rounded(height + highest);
        feed = 0;
    }

    void move(Move move, Tool tool, Machine machine) {
        if (move instanceof Move.Traverse traverse && !rounded(traverse.to()).equals(at)) {
            at = rounded(traverse.to());
            line("G00" + xy(at));
        } else if (move instanceof Move.Lift lift) {
            upright("G00", lift.z() + highest, () -> "");
            level = lift.z();
        } else if (move instanceof Move.Plunge plunge) {
            upright("G01", plunge.z() + face(at), () -> feed(tool.plungeFeed()));
            level = plunge.z();
        } else if (move instanceof Move.Cut cut) {
            double rate = cut.feed(tool, machine);
            double slope = (cut.z() - level) / cut.arc().length();
            for (Arc part :
                    heights.isEmpty() ? List.of(cut.arc()) : heights.get().evenParts(cut.arc(), DEPTH_TOLERANCE)) {
                level = part.end().equals(cut.arc().end()) ? cut.z() : level + slope * part.length();
                cut(part, level + face(part.end()), rate, tool);
            }
        }
    }

    private double face(Vec2 point) {
        return heights.isEmpty() ? 0 : heights.get().at(point);
    }

    private void upright(String code, double to, Supplier<String> feedWord) {
        if (rounded(to) != z) {
            line(code + height(to) + feedWord.get());
        }
    }

    private void cut(Arc arc, double endZ, double rate, Tool tool) {
        Vec2 end = rounded(arc.end());
        if (arc.radius() <= LARGEST_RADIUS && at.distance(end) >= SHORTEST_CHORD) {
            // The centre comes from the rounded ends, so that the control finds the same radius at both.
            Vec2 centre = new Arc(at, end, arc.sweep()).centre().minus(at);
            at = end;
            line((arc.sweep() < 0 ? "G02" : "G03") + xy(end) + height(endZ) + " I" + number(centre.x()) + " J"
                    + number(centre.y()) + feed(rate));
            return;
        }
        int chords = arc.chords(LINE_TOLERANCE);
        double startZ = z;
        for (int i = 1; i <= chords; i++) {
            Vec2 point = rounded(arc.point(arc.length() * i / chords));
            String height = height(startZ + (endZ - startZ) * i / chords);
            if (!point.equals(at) || !height.isEmpty()) {
                // A step of a ramp that rounds to no length at all is a plunge.
                line("G01" + xy(point) + height + feed(point.equals(at) ? Math.min(rate, tool.plungeFeed()) : rate));
                at = point;
            }
        }
    }

    private String xy(Vec2 point) {
        return " X" + number(point.x()) + " Y" + number(point.y());
    }

    private String height(double wanted) {
        double before = z;
        z = rounded(wanted);
        return z == before ? "" : " Z" + number(z);
    }

    /** Rounded down, so that it never passes the machine's limit. */
    private String feed(double wanted) {
        double before = feed;
        feed = wanted;
        double steps = Math.pow(10, decimals - 2);
        return feed == before
                ? ""
                : " F" + Decimals.pointed(Math.max(1, Math.floor(feed / scale * steps + 1e-6)) / steps, decimals);
    }

    private Vec2 rounded(Vec2 point) {
        return new Vec2(rounded(point.x()), rounded(point.y()));
    }

    private double rounded(double millimetres) {
        double resolution = scale / Math.pow(10, decimals);
        return (double) Math.round(millimetres / resolution) * resolution;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
