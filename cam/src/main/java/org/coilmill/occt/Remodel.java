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
 * Makes one sheet with the kernel, and gives its volume.
 *
 * @param step holds the solid to start from, and is replaced by the result
 * @param grooves still to be cut
 * @param blank the user's part, whose features the sheet is to have; empty for none
 * @param margin round that part's box, which keeps a curved outline from touching it at a point
 * @param blankFrame the panel's frame within that part's file
 * @param sheetFrame the sheet's frame within the panel's
 */
record Remodel(
        String name, String step, List<Trench> grooves, String blank, double margin, Frame blankFrame, Frame sheetFrame)
        implements Job<Double> {
    /** A cut takes longer with every groove that is already there, and much longer with many at once. */
    private static final int BATCH = 6;

    /** Much as in the direct solid, so that no two walls coincide: deep grooves are a little wider, and their ends again. */
    private static final double WIDENING = 0.004;

    /** A sweep reaches this far above the sheet. */
    private static final double ABOVE = 1;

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
    public Double run(Consumer<String> progress) {
        try (Shape.Group features = features();
                Shape grooved = grooved(progress);
                Shape finished = withFeatures(grooved, features);
                Shape.Group solids = finished.solids()) {
            if (solids.shapes().size() != 1) {
                throw new KernelFailure(
                        "it would be " + solids.shapes().size() + " solids, not one. Choose other panels.sheets");
            }
            solids.shapes().get(0).write(step, name);
            return solids.shapes().get(0).volume();
        }
    }

    private Shape.Group features() {
        if (blank.isEmpty()) {
            return new Shape.Group();
        }
        try (Shape file = Shape.read(blank);
                Shape.Group solids = file.solids();
                Shape placed = solids.shapes().get(0).movedTo(blankFrame.inverse())) {
            return BlankSurvey.features(placed, margin);
        }
    }

    private Shape withFeatures(Shape sheet, Shape.Group features) {
        try (Shape.Group local = new Shape.Group()) {
            features.shapes().forEach(feature -> local.add(feature.movedTo(sheetFrame.inverse())));
            return sheet.without(local.shapes());
        }
    }

    /** The paper's route: each groove's profile is swept along the wire, and cut from the sheet. */
    private Shape grooved(Consumer<String> progress) {
        Shape sheet = Shape.read(step);
        for (int from = 0; from < grooves.size(); from += BATCH) {
            int to = Math.min(grooves.size(), from + BATCH);
            try (Shape before = sheet;
                    Shape.Group cutters = new Shape.Group()) {
                grooves.subList(from, to).forEach(groove -> addCutters(groove, cutters));
                sheet = before.without(cutters.shapes());
            }
            progress.accept("Cut " + to + " of " + grooves.size() + " grooves in " + name);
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
