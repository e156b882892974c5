package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.route.Clearances;

/** The tolerances that matter, from the wire's room in its groove. */
final class Tolerances {
    /** What a twist drill holds in place and in size, with no spot drill and no reamer. */
    private static final double DRILLED = 0.1;

    private Tolerances() {}

    static List<Summary.Row> of(MillJob job) {
        Clearances groove = job.groove();
        double above = groove.depth() - groove.packing().rows() * groove.wireDiameter();
        double beside =
                groove.width() - Math.min(groove.turns(), groove.packing().columns()) * groove.wireDiameter();
        DoubleFunction<String> size = length -> SetupSheets.size(Math.floor(100 * length + 1e-6) / 100, job.machine());
        List<Summary.Row> rows = new ArrayList<>(List.of(
                new Summary.Row(
                        "Flatness",
                        "Keep the face within " + size.apply(above / 2)
                                + " of Z0 everywhere, or level the program. The wire lies "
                                + SetupSheets.size(above, job.machine())
                                + " under the face, and this tolerance takes half of that."),
                new Summary.Row(
                        "Groove depth",
                        SetupSheets.size(groove.depth(), job.machine()) + ", within " + size.apply(above / 4)
                                + ", including any error in the tool's length. That is a quarter of the room above the wire."),
                new Summary.Row(
                        "Groove width",
                        SetupSheets.size(groove.width(), job.machine()) + ", and at most " + size.apply(beside / 2)
                                + " less. That is half of the wire's play in the groove.")));
        rows.add(new Summary.Row(
                "Size",
                job.panels().get(0).sheets().size() == 1
                        ? "Keep it within " + size.apply(groove.wall() / 2) + ", which is half of the thinnest wall."
                        : "A sheet may be no larger than drawn, and at most " + size.apply(beside)
                                + " smaller, which is the wire's play."));
        if (job.panels().get(0).drawn().backing().isPresent()) {
            rows.add(
                    new Summary.Row(
                            "Dowel holes",
                            "A sharp stub drill is good enough. They may lie within " + size.apply(DRILLED)
                                    + " of their places, and be up to " + size.apply(DRILLED)
                                    + " oversize. They need no reamer. The dowels bring the sheets close, and the grooves are lined up by hand before the screws are tightened."));
        }
        return rows;
    }
}
