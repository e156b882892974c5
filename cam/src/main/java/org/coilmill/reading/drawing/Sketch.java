package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;

/** What the readers have found so far, and what they assumed. */
final class Sketch {
    static final int MEGABYTES = 200;
    static final int MOST_VERTICES = 3_000_000;

    /** How deeply blocks, groups and references may nest. */
    static final int DEEPEST = 64;

    /** Shapes that may be placed, however often their block is repeated. */
    private static final int MOST_SHAPES = 1_100_000;

    /** How far the polyline that stands for a curve may stray from it. */
    private static final double TOLERANCE = 0.001;

    /** Beyond this, in millimetres, a coordinate is nonsense in any unit. */
    private static final double FURTHEST = 1e9;

    private final String name;
    private final Choices choices;
    private final List<Stroke> strokes = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final SortedSet<String> layers = new TreeSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private String source = "";
    private Optional<Finding> openLines = Optional.empty();
    private int vertices;
    private int shapes;
    private boolean unitsDeclared;
    private double millimetresPerUnit = 1;

    Sketch(String name, Choices choices) {
        this.name = name;
        this.choices = choices;
    }

    /** Millimetres to a unit of a file that states its unit. */
    double declared(String unit, double millimetres) {
        unitsDeclared = true;
        choices.units()
                .filter(set -> set.millimetres() != millimetres)
                .ifPresent(set -> note("the file is in " + unit + ", so " + choices.unitsKey() + " is not used"
                        + (choices.unitsKey() == Key.CONTOUR_UNITS
                                ? ". If the file is wrong, " + Key.SCALE + " can correct it"
                                : "")));
        return millimetres * choices.scale();
    }

    /** Millimetres to a unit of a file that does not state its unit: the user's, or else a usual one. */
    double undeclared(String usual, double millimetres) {
        if (choices.units().isEmpty()) {
            note("the file gives no unit, so it is read in " + usual + ". For another unit, set " + choices.unitsKey());
        }
        millimetresPerUnit = choices.units().map(Unit::millimetres).orElse(millimetres);
        return millimetresPerUnit * choices.scale();
    }

    double scale(Optional<Unit> unit) {
        return unit.map(each -> declared(each.label(), each.millimetres())).orElseGet(() -> undeclared("mm", 1));
    }

    /** Whether the file or the user gave the unit. */
    boolean unitIsKnown() {
        return unitsDeclared || choices.units().isPresent();
    }

    /** A refusal, with the setting that would bring a size within a range. */
    Refusal wrongSize(String cause, double size, double least, double most) {
        ToDoubleFunction<Unit> sizeIn = unit -> size / millimetresPerUnit * unit.millimetres();
        List<String> units = Stream.of(Unit.M, Unit.MM, Unit.CM, Unit.INCH, Unit.UM)
                .filter(unit ->
                        !unitsDeclared && sizeIn.applyAsDouble(unit) >= least && sizeIn.applyAsDouble(unit) <= most)
                .sorted(Comparator.comparing(unit -> sizeIn.applyAsDouble(unit) > most / 2))
                .map(Unit::label)
                .toList();
        if (units.isEmpty() && choices.unitsKey() != Key.CONTOUR_UNITS) {
            return refused(cause + "Correct the file's unit");
        }
        if (units.isEmpty()) {
            // Wrong by powers of a thousand, most likely.
            double factor = Math.pow(1000, Math.rint(Math.log10(Math.sqrt(least * most) / Math.max(size, 1e-9)) / 3));
            double fits = size * factor >= least && size * factor <= most ? factor : size < least ? 10 : 0.1;
            Remedy scale = Remedy.of(Key.SCALE, Decimals.significant(fits * choices.scale(), 4));
            return new Refusal(
                    name,
                    cause + "Correct the file's unit, or scale it, as with --set "
                            + scale.overrides().get(0),
                    List.of(scale));
        }
        return new Refusal(
                name,
                cause + "If the file is in " + units.get(0) + ", add --set " + choices.unitsKey() + "=" + units.get(0)
                        + (units.size() > 1
                                ? ". The size would also suit " + String.join(" or ", units.subList(1, units.size()))
                                : ""),
                units.stream()
                        .map(unit -> Remedy.of(choices.unitsKey(), Refusal.quote(unit)))
                        .toList());
    }

    void note(String note) {
        notes.add(note);
    }

    /** A warning of something in the file that is not read, and that could have changed the field. */
    void leftOut(String message) {
        report(Finding.Kind.LEFT_OUT.warning(Vec2.ZERO, message));
    }

    /** Once for each kind; but each thing that is left out has its own warning. */
    void report(Finding finding) {
        if (findings.stream()
                .noneMatch(other -> other.kind().equals(finding.kind())
                        && (!finding.is(Finding.Kind.LEFT_OUT)
                                || other.message().equals(finding.message())))) {
            findings.add(finding);
        }
    }

    /** A reader that knows why several lines may be open gives its cause and remedy here. */
    void explainOpenLines(Finding finding) {
        openLines = Optional.of(finding);
    }

    Optional<Finding> openLines() {
        return openLines;
    }

    void requireRoomFor(long more) {
        if (vertices + more > MOST_VERTICES) {
            throw refused(
                    "it has more than the limit of " + MOST_VERTICES + " vertices. Sample the contours more coarsely");
        }
    }

    /** Names the strokes that follow. */
    void readFrom(String name) {
        source = name;
    }

    void countShape() {
        if (++shapes > MOST_SHAPES) {
            throw refused("it places more than the limit of " + MOST_SHAPES + " shapes. Export only the coil");
        }
    }

    void countVertices(int more) {
        requireRoomFor(more);
        vertices += more;
    }

    /** Its vertices must have been counted. */
    void add(Stroke stroke) {
        layers.addAll(stroke.layers());
        if (stroke.points().isEmpty() || !choices.takes(stroke.layers())) {
            return;
        }
        if (!stroke.points().stream().allMatch(point -> point.length() < FURTHEST)) {
            throw refused("a point is not finite, or lies absurdly far out. Look for a wrong number or scale");
        }
        strokes.add(stroke.from(source));
    }

    /** Adds the points after the first of a curve from 0 to 1, in at least so many pieces. */
    void sample(DoubleFunction<Vec3> curve, int pieces, List<Vec3> points) {
        for (int i = 0; i < pieces; i++) {
            halve(
                    curve,
                    (double) i / pieces,
                    curve.apply((double) i / pieces),
                    (i + 1.0) / pieces,
                    curve.apply((i + 1.0) / pieces),
                    0,
                    points);
        }
    }

    private void halve(
            DoubleFunction<Vec3> curve, double from, Vec3 start, double to, Vec3 end, int depth, List<Vec3> points) {
        Vec3 middle = curve.apply((from + to) / 2);
        Vec3 chord = end.minus(start);
        double stray = chord.length() > 0
                ? middle.minus(start).cross(chord).length() / chord.length()
                : middle.distance(start);
        if (depth < 9 && stray > TOLERANCE) {
            halve(curve, from, start, (from + to) / 2, middle, depth + 1, points);
            halve(curve, (from + to) / 2, middle, to, end, depth + 1, points);
        } else {
            countVertices(1);
            points.add(end);
        }
    }

    Refusal refused(String problem) {
        return new Refusal(name, problem);
    }

    List<Stroke> strokes() {
        return strokes;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** All that the file has, chosen or not. */
    SortedSet<String> layers() {
        return layers;
    }

    boolean takesEveryLayer() {
        return choices.layers().isEmpty();
    }

    boolean weighs() {
        return choices.weighs();
    }
}
