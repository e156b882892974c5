package org.coilmill.export.step;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilmill.coil.Build;
import org.coilmill.coil.Modeller;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.solid.Solid;

/** A STEP file for each piece in its own frame, and one for each assembled panel. */
public final class StepExporter implements Exporter {
    public StepExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        if (build.design().solids().needsKernel() && build.models().isEmpty()) {
            throw new IllegalStateException("this design's solids need Build.modelledBy");
        }
        for (Build.Piece piece : build.allPieces()) {
            output.write(Names.of(piece, "step"), text(build, piece));
        }
        for (Build.Part part : build.parts()) {
            String title = build.design().name() + " " + part.name();
            try (StepFile file = new StepFile(output.open(Names.assembly(part)), title)) {
                Products products = new Products(file);
                products.assembly(
                        title,
                        part.pieces().stream()
                                .map(piece -> new Products.Placed(
                                        build.modelOf(piece)
                                                .map(model -> products.included(name(build, piece), model.step()))
                                                .orElseGet(() -> products.part(name(build, piece), piece.solid())),
                                        piece.sheet().frame()))
                                .toList());
            }
        }
    }

    public static String text(Build build, Build.Piece piece) {
        return build.modelOf(piece).map(Modeller.Model::step).orElseGet(() -> text(name(build, piece), piece.solid()));
    }

    public static String text(String name, Solid solid) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (StepFile file = new StepFile(bytes, name)) {
            new Products(file).part(name, solid);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.US_ASCII);
    }

    /** STEP text with every character beyond ASCII escaped. */
    public static String escaped(String step) {
        return Pattern.compile("[^\\x00-\\x7F]+")
                .matcher(step)
                .replaceAll(match ->
                        Matcher.quoteReplacement(StepFile.string(match.group()).replace("'", "")));
    }

    private static String name(Build build, Build.Piece piece) {
        return build.design().name() + " " + piece.path().replace('/', ' ');
    }
}
