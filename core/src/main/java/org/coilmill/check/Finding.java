package org.coilmill.check;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Proximity;
import org.coilmill.geometry.Span;
import org.coilmill.geometry.Vec2;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Something wrong with a coil, or worth knowing about it.
 *
 * @param place in the panel's frame
 * @param message the cause, then the remedy
 * @param remedies those of the message that are exact settings; each alone would do
 * @param stretches of the lines that are at fault, where there is more to show than the place
 */
public record Finding(
        String kind,
        Severity severity,
        Vec2 place,
        String message,
        List<Remedy> remedies,
        @Internal List<Polyline> stretches) {
    /** How closely a stretch follows its curve. */
    private static final double SAGITTA = 0.01;

    @Internal
    public Finding {}

    @Internal
    public Finding(String kind, Severity severity, Vec2 place, String message) {
        this(kind, severity, place, Sentences.of(message), List.of(), List.of());
    }

    public enum Severity {
        /** The coil gets no machine files. */
        ERROR,
        WARNING;

        @Internal
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The API gives a kind as its label, so that later versions may add to these. */
    @Internal
    public enum Kind {
        CROSSING,
        TANGLE,
        OPEN_PATH,
        CUT_AT_EDGE,
        REVERSED_LOOP,
        UNEVEN_LEVELS,
        SEVERAL_HEIGHTS,
        SEVERAL_TURNS,
        LEFT_OUT,
        LONG_JUMP,
        ASSUMED,
        DOUBTFUL_MAP,
        MENDED,
        SHARP_CORNER,
        THIN_WALL,
        TIGHT_BEND,
        OFF_PANEL,
        NO_JOIN,
        NO_LOOPS,
        SEAM_GRAZE,
        CUTTER_TOO_WIDE,
        FLUTES_TOO_SHORT,
        TABS_TOO_HIGH,
        SHEET_TOO_LARGE,
        SHEET_TOO_THICK,
        COOLANT_CODE,
        CUTTING_DATA,
        JOIN_TOO_DEEP,
        KEEP_OUT,
        SPLIT_SHEET,
        NO_BACKING,
        COLLISION,
        FAB_RULE,
        CLOSE_JOINTS,
        NO_ROOM_FOR_SCREWS,
        SPECIFICATION,
        LARGE_DEVIATION,
        OVERHEATING,
        OVER_CURRENT;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Finding error(Vec2 place, String message) {
            return new Finding(label(), Severity.ERROR, place, message);
        }

        public Finding warning(Vec2 place, String message) {
            return new Finding(label(), Severity.WARNING, place, message);
        }
    }

    @Internal
    public boolean is(Kind other) {
        return kind.equals(other.label());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Internal
    public static boolean anyError(List<Finding> findings) {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** Its kind, its place and its message, on one line. */
    @Internal
    public String described() {
        return kind + " at " + Decimals.place(place) + ": " + message;
    }

    @Internal
    public Finding curedBy(Remedy... ways) {
        return new Finding(kind, severity, place, message, List.of(ways), stretches);
    }

    /** The same finding, with one more stretch at fault, which is at least a little longer than a point. */
    Finding along(Curve curve, Span span) {
        Span shown = span.widened(Proximity.STEP);
        Curve part = shown.length() >= curve.length() ? curve : curve.between(shown);
        return along(List.of(new Polyline(part.points(SAGITTA))));
    }

    Finding along(List<Polyline> more) {
        return new Finding(
                kind,
                severity,
                place,
                message,
                remedies,
                Stream.concat(stretches.stream(), more.stream()).toList());
    }

    /** The same finding, with another sentence, which gives some remedies. */
    @Internal
    public Finding advising(String advice, List<Remedy> ways) {
        return new Finding(kind, severity, place, message + " " + advice, ways, stretches);
    }

    /** The same finding, with its remedies changed, both as data and where the message spells them out. */
    @Internal
    public Finding withEachRemedy(UnaryOperator<Remedy> change) {
        String text = message;
        for (Remedy remedy : remedies) {
            text = text.replace(" " + remedy, " " + change.apply(remedy));
        }
        return new Finding(
                kind, severity, place, text, remedies.stream().map(change).toList(), stretches);
    }

    /** The same finding in other coordinates. */
    @Internal
    public Finding moved(UnaryOperator<Vec2> motion) {
        return new Finding(
                kind,
                severity,
                motion.apply(place),
                message,
                remedies,
                stretches.stream().map(line -> line.moved(motion)).toList());
    }

    @Internal
    public Finding prefixed(String words) {
        return new Finding(
                kind,
                severity,
                place,
                Sentences.of(words + (words.endsWith(", ") ? lowered() : message)),
                remedies,
                stretches);
    }

    private String lowered() {
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    }
}
