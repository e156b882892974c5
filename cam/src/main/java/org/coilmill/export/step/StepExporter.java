package org.coilmill.export.step;

import java.io.IOException;
import java.util.function.Function;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;

/** A STEP file for each piece in its own frame, and one for each assembled panel. */
public final class StepExporter implements Exporter {
    public StepExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        Function<Build.Piece, String> name =
                piece -> build.design().name() + " " + piece.path().replace('/', ' ');
        for (Build.Piece piece : build.allPieces()) {
            try (StepFile file = new StepFile(output.open(Names.of(piece, "step")), name.apply(piece))) {
                new Products(file).part(name.apply(piece), piece.solid());
            }
        }
        for (Build.Part part : build.parts()) {
            String title = build.design().name() + " " + part.name();
            try (StepFile file = new StepFile(output.open(Names.assembly(part)), title)) {
                Products products = new Products(file);
                products.assembly(
                        title,
                        part.pieces().stream()
                                .map(piece -> new Products.Placed(
                                        products.part(name.apply(piece), piece.solid()),
                                        piece.sheet().frame()))
                                .toList());
            }
        }
    }
}
