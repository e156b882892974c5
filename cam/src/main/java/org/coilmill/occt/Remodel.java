package org.coilmill.occt;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.panel.Groove;

/**
 * Makes the sheets of one panel with the kernel, and their assembly. It gives each sheet's volume.
 *
 * @param blank the user's part, whose features every sheet is to have; empty for none
 * @param blankFrame the panel's frame within that part's file
 */
record Remodel(String name, List<Piece> pieces, String blank, Frame blankFrame, String assembly)
        implements Job<double[]> {
    /** A cut takes longer with every groove that is already there, and much longer with many at once. */
    private static final int BATCH = 6;

    /** As in the direct solid, so that no two walls coincide: deep grooves are a little wider, and their ends again. */
    private static final double WIDENING = 0.004;

    /** A sweep reaches this far above the sheet. */
    private static final double ABOVE = 1;

    /**
     * One sheet.
     *
     * @param step holds the solid to start from, and is replaced by the result
     * @param frame within the panel's
     * @param grooves still to be cut
     */
    record Piece(String name, String step, Frame frame, List<Trench> grooves) {}

    /** A groove as plain data: its points, with the sweep of the arc that ends at each as their height. */
    record Trench(List<Vec3> points, double width, double depth, boolean deep) {
        static Trench of(Groove groove, boolean deep) {
            Stream<Vec3> ends =
                    groove.centre().arcs().stream().map(arc -> arc.end().atHeight(arc.sweep()));
            return new Trench(
                    Stream.concat(Stream.of(groove.centre().start().point().atHeight(0)), ends)
                            .toList(),
                    groove.width(),
                    groove.depth(),
                    deep);
        }

        Curve centre() {
            return new Curve(IntStream.range(1, points.size())
                    .mapToObj(i -> new Arc(
                            points.get(i - 1).plan(),
                            points.get(i).plan(),
                            points.get(i).z()))
                    .toList());
        }
    }

    @Override
    public double[] run(Consumer<String> progress) {
        try (Shape.Group sheets = new Shape.Group();
                Shape.Group features = features()) {
            for (Piece piece : pieces) {
                progress.accept("Modelling " + piece.name);
                try (Shape grooved = grooved(piece, progress);
                        Shape finished = withFeatures(grooved, piece.frame, features);
                        Shape.Group solids = finished.solids()) {
                    if (solids.shapes().size() != 1) {
                        throw new KernelFailure(piece.name + " would be "
                                + solids.shapes().size() + " solids, not one; choose other panels.sheets");
                    }
                    sheets.add(solids.shapes().get(0).movedTo(Frame.IDENTITY)).write(piece.step, piece.name);
                }
            }
            Shape.writeAssembly(
                    assembly,
                    Stream.concat(Stream.of(name), pieces.stream().map(Piece::name))
                            .toList(),
                    sheets.shapes(),
                    pieces.stream().map(Piece::frame).toList());
            return sheets.shapes().stream().mapToDouble(Shape::volume).toArray();
        }
    }

    private Shape.Group features() {
        if (blank.isEmpty()) {
            return new Shape.Group();
        }
        try (Shape file = Shape.read(blank);
                Shape.Group solids = file.solids();
                Shape placed = solids.shapes().get(0).movedTo(blankFrame.inverse())) {
            return BlankSurvey.features(placed);
        }
    }

    private static Shape withFeatures(Shape sheet, Frame frame, Shape.Group features) {
        try (Shape.Group local = new Shape.Group()) {
            features.shapes().forEach(feature -> local.add(feature.movedTo(frame.inverse())));
            return sheet.without(local.shapes());
        }
    }

    /** The paper's route: each groove's profile is swept along the wire, and cut from the sheet. */
    private static Shape grooved(Piece piece, Consumer<String> progress) {
        Shape sheet = Shape.read(piece.step);
        for (int from = 0; from < piece.grooves.size(); from += BATCH) {
            int to = Math.min(piece.grooves.size(), from + BATCH);
            try (Shape before = sheet;
                    Shape.Group cutters = new Shape.Group()) {
                piece.grooves.subList(from, to).forEach(groove -> addCutters(groove, cutters));
                sheet = before.without(cutters.shapes());
            }
            progress.accept("Cut " + to + " of " + piece.grooves.size() + " grooves in " + piece.name);
        }
        return sheet;
    }

    /** Only a deep groove ends in solid stock, and so needs round ends. */
    private static void addCutters(Trench groove, Shape.Group cutters) {
        Curve centre = groove.centre();
        cutters.add(Shape.sweep(centre, groove.width + (groove.deep ? 2 * WIDENING : 0), -groove.depth, ABOVE));
        if (groove.deep) {
            Stream.of(centre.start(), centre.end())
                    .forEach(end -> cutters.add(
                            Shape.cylinder(end.point(), groove.width / 2 + 2 * WIDENING, -groove.depth, 2 * ABOVE)));
        }
    }
}
