package org.coilmill.input.drawing;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.check.Crossings;
import org.coilmill.contour.Orientation;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Polyline;
import org.coilmill.geometry.Vec3;

/** Makes the strokes of one plane into lines that are whole, closed where they should be, and run the right way. */
final class Loops {
    /** A loop's last side may be this many times its longest other. */
    static final double LAST_SIDE = 1.5;

    private Loops() {}

    /** A table often leaves out a loop's last side; a drawing does not. */
    static List<Polyline> from(List<Stroke> strokes, boolean tables, Choices choices, Sketch sketch) {
        List<Chains.Chain> pieces = strokes.stream()
                .flatMap(stroke -> Polyline.through(
                                stroke.points().stream().map(Vec3::plan).toList())
                        .stream()
                        .map(line -> new Chains.Chain(line, stroke)))
                .toList();
        if (pieces.size() < strokes.size()) {
            sketch.note("lines of a single point are left out");
        }
        List<Chains.Chain> whole = Chains.of(pieces);
        List<Chains.Chain> chains = new ArrayList<>();
        for (Chains.Chain chain : whole) {
            Polyline line = chain.line();
            if (!line.isClosed()
                    && choices.closed().orElseGet(() -> tables && lacksLastSide(chain.line(), whole.size() == 1))) {
                sketch.note("loops that do not repeat their first point are closed with a straight side");
                line = line.closed();
            }
            if (line.length() >= choices.shortest()) {
                chains.add(new Chains.Chain(line, chain.source()));
            }
        }
        if (chains.size() < whole.size()) {
            sketch.note(whole.size() - chains.size() + " loops shorter than " + Decimals.mm(choices.shortest())
                    + " are left out");
        }
        if (chains.isEmpty()) {
            throw sketch.refused("no line is left to mill; check the file, and contours.min_loop_mm");
        }
        if (tables && chains.size() == 1 && !chains.get(0).line().isClosed()) {
            sketch.note(
                    "the points are read as one wire, already joined; if they are several loops, put an empty row between them");
        }
        List<Polyline> lines = chains.stream().map(Chains.Chain::line).toList();
        if (chains.stream()
                .allMatch(chain -> chain.source().level().isPresent()
                        && chain.line().isClosed()
                        && chain.line().points().size() > 3)) {
            sketch.note("directions come from the contour levels: anticlockwise round a peak");
            lines = Orientation.byLevels(
                    lines,
                    chains.stream()
                            .map(chain -> chain.source().level().orElseThrow())
                            .toList());
        }
        List<Polyline> directed = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Choices.Direction wanted =
                    choices.directionOf(chains.get(i).source().layers());
            Polyline line = lines.get(i);
            boolean turn = wanted != Choices.Direction.AS_WRITTEN
                    && (line.area() > 0) != (wanted == Choices.Direction.ANTICLOCKWISE);
            directed.add(turn ? line.reversed() : line);
        }
        return directed;
    }

    /** A lone line that would cross itself as a loop is a wire already joined. */
    private static boolean lacksLastSide(Polyline line, boolean alone) {
        return line.points().size() > 2
                && line.end().distance(line.start())
                        <= LAST_SIDE * line.sides().max().orElseThrow()
                && (!alone
                        || Crossings.among(List.of(line.closed())).crossings().isEmpty());
    }
}
