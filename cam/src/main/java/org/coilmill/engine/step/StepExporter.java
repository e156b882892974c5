package org.coilmill.engine.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Build;
import org.coilmill.coil.Coil;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.solid.Solid;
import org.coilmill.panel.Sheet;

/** A STEP file for each piece in its own frame, and one for each assembled panel. */
public final class StepExporter implements Exporter {
    /** Rather more than a face takes. */
    private static final int BYTES_PER_FACE = 1500;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final String BARE = "bare circuit board";

    /** The text of a file of one part. */
    private record Written(ByteArrayOutputStream text, Products.Product product) {}

    public StepExporter() {}

    @Override
    public void export(Build build, Output output) throws IOException {
        if (build.mill().solids().needsKernel() && build.models().isEmpty()) {
            throw new IllegalStateException("this design's solids need the CAD kernel");
        }
        save(written(build, build.coupon()), build.coupon(), output);
        for (Build.Part part : build.parts()) {
            for (Build.Piece board : part.backing().stream().toList()) {
                save(written(build, board), board, output);
            }
            String title = build.spec().name() + " " + part.name();
            // The panel takes over its sheets' text, so that no solid is written twice.
            try (StepFile panel = new StepFile(output.open(Names.assembly(part.name())), title, description(build))) {
                Products products = new Products(panel);
                List<Products.Placed> sheets = new ArrayList<>();
                Iterator<Written> texts = written(build, part.pieces());
                for (Build.Piece piece : part.pieces()) {
                    Written sheet = texts.next();
                    save(sheet, piece, output);
                    sheets.add(included(panel, sheet, piece.sheet().frame()));
                }
                products.assembly(title, sheets);
            }
        }
    }

    /** A solid that is already in a file, in its place in a panel. */
    private static Products.Placed included(StepFile file, Written solid, Frame place) {
        return new Products.Placed(solid.product.renumbered(file.include(solid.text.toByteArray())), place);
    }

    private static List<Products.Placed> included(StepFile file, Build build, Build.Part part) {
        List<Build.Piece> pieces =
                Stream.concat(part.pieces().stream(), part.backing().stream()).toList();
        Iterator<Written> texts = written(build, pieces);
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> included(
                        file,
                        texts.next(),
                        new Frame(
                                        Vec3.Z.times(
                                                i < part.pieces().size()
                                                        ? 0
                                                        : -build.mill().thickness()),
                                        Vec3.X,
                                        Vec3.Y)
                                .place(pieces.get(i).sheet().frame())))
                .toList();
    }

    private static List<Products.Placed> included(StepFile file, BoardBuild build, BoardBuild.Part part) {
        return part.boards().stream()
                .map(board -> {
                    Sheet bare =
                            Sheet.bare(board.shape(), board.stack().thickness(), board.largeHoles(), board.windows());
                    return included(
                            file,
                            written(
                                    build.coil().spec().name() + " "
                                            + board.path().replace('/', ' '),
                                    BARE,
                                    Solid.of(bare)),
                            bare.frame());
                })
                .toList();
    }

    /** The bare boards of each panel. */
    @Override
    public void exportBoard(BoardBuild build, Output output) throws IOException {
        for (BoardBuild.Part part : build.parts()) {
            String name = build.coil().spec().name() + " " + part.name();
            try (StepFile file = new StepFile(output.open(Names.assembly(part.name())), name, BARE)) {
                new Products(file).assembly(name, included(file, build, part));
            }
        }
    }

    /** The solids that one coil adds to a rig's file. */
    public static final class Member {
        private final Coil coil;
        private final Function<StepFile, List<List<Products.Placed>>> parts;

        private Member(Coil coil, Function<StepFile, List<List<Products.Placed>>> parts) {
            this.coil = coil;
            this.parts = parts;
        }

        public static Member of(Build build) {
            return new Member(
                    build.coil(),
                    file -> build.parts().stream()
                            .map(part -> included(file, build, part))
                            .toList());
        }

        public static Member of(BoardBuild build) {
            return new Member(
                    build.coil(),
                    file -> build.parts().stream()
                            .map(part -> included(file, build, part))
                            .toList());
        }
    }

    /** Every panel of some coils in its place in the rig, with any backing board. Each solid is written once. */
    public static void rig(String name, List<String> geometryIds, List<Member> coils, OutputStream stream)
            throws IOException {
        String description = "coil rig, geometry_id"
                + geometryIds.stream().map(id -> " " + id).collect(Collectors.joining());
        try (StepFile file = new StepFile(stream, name, description)) {
            Products products = new Products(file);
            List<Products.Placed> panels = new ArrayList<>();
            for (Member member : coils) {
                List<List<Products.Placed>> parts = member.parts.apply(file);
                member.coil
                        .mountings()
                        .forEach(mounting -> panels.add(new Products.Placed(
                                products.assembly(
                                        member.coil.spec().name() + " panel " + mounting.name(),
                                        parts.get(mounting.placement().winding())),
                                mounting.toRig())));
            }
            products.assembly(name, panels);
        }
    }

    private static void save(Written written, Build.Piece piece, Output output) throws IOException {
        try (OutputStream stream = output.open(Names.of(piece, "step"))) {
            written.text.writeTo(stream);
        }
    }

    /** The text of each piece's solid, in the pieces' order. Only so many texts are held as there are cores to write them. */
    private static Iterator<Written> written(Build build, List<Build.Piece> pieces) {
        return IntStream.iterate(0, from -> from < pieces.size(), from -> from + CORES)
                .mapToObj(from -> pieces.subList(from, Math.min(pieces.size(), from + CORES)))
                .flatMap(some -> some.parallelStream().map(piece -> written(build, piece)).toList().stream())
                .iterator();
    }

    private static Written written(Build build, Build.Piece piece) {
        String name = build.spec().name() + " " + piece.title();
        return build.modelOf(piece)
                .map(model -> {
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    text.writeBytes(model.step()
                            .replaceFirst(
                                    "FILE_DESCRIPTION\\(\\([^)]*\\)", "FILE_DESCRIPTION(('" + description(build) + "')")
                            .getBytes(ISO_8859_1));
                    return new Written(text, Products.Product.in(model.step(), name));
                })
                .orElseGet(() -> written(name, description(build), piece.solid()));
    }

    private static String description(Build build) {
        return "grooved coil panel, geometry_id " + build.job().geometryId();
    }

    private static Written written(String name, String description, Solid solid) {
        ByteArrayOutputStream bytes =
                new ByteArrayOutputStream(BYTES_PER_FACE * solid.faces().size());
        Products.Product product;
        try (StepFile file = new StepFile(bytes, name, description)) {
            product = new Products(file).part(name, solid);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Written(bytes, product);
    }

    public static String text(Build build, Build.Piece piece) {
        return written(build, piece).text.toString(ISO_8859_1);
    }

    public static String text(String name, Solid solid) {
        return written(name, name, solid).text.toString(ISO_8859_1);
    }

    /** STEP text with every character beyond ASCII escaped. */
    public static String escaped(String step) {
        return Pattern.compile("[^\\x00-\\x7F]+")
                .matcher(step)
                .replaceAll(match ->
                        Matcher.quoteReplacement(StepFile.string(match.group()).replace("'", "")));
    }
}
