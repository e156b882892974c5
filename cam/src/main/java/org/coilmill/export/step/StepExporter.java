package org.coilmill.export.step;

import java.io.IOException;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;

/** A STEP file for each sheet in its own frame, and one for the assembled panel. */
public final class StepExporter implements Exporter {
    public StepExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        for (Build.Part part : build.parts()) {
            String title = build.design().name() + " " + part.name();
            for (Build.Piece piece : part.pieces()) {
                try (StepFile file = new StepFile(output.open(Names.sheet(part, piece.sheet(), "step")), title)) {
                    new Products(file).part(title + " " + piece.sheet().name(), piece.solid());
                }
            }
            try (StepFile file = new StepFile(output.open(Names.assembly(part)), title)) {
                Products products = new Products(file);
                products.assembly(
                        title,
                        part.pieces().stream()
                                .map(piece -> new Products.Placed(
                                        products.part(
                                                title + " " + piece.sheet().name(), piece.solid()),
                                        piece.sheet().frame()))
                                .toList());
            }
        }
    }
}
