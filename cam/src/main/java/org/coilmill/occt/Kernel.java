package org.coilmill.occt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.coilmill.coil.Build;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.solid.Solid;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Sheet;
import org.coilmill.reading.design.BlankReader;
import org.coilmill.spec.Blank;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.MillSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Solids;
import org.coilmill.verify.Inspector;

/** What Open CASCADE does for the rest of coilmill. Without the library, each method says how to get it. */
public final class Kernel implements BlankReader, Inspector {
    public static final String HOW_TO_GET = "run 'coilmill occt install' once";

    private static final int MEGABYTES = 500;
    private static final int READING_MINUTES = 30;
    private static final int MODELLING_MINUTES = 48 * 60;

    /** Sweeping more grooves than this on a sheet is slow: the time grows faster than their number. */
    private static final int MANY_GROOVES = 60;

    private final Library library;

    private interface Task<R> {
        R in(Scratch scratch) throws IOException;
    }

    public Kernel(Library library) {
        this.library = library;
    }

    public boolean isInstalled() {
        return library.isInstalled();
    }

    /** So that a build which will need the kernel stops before it has spent any time. */
    public void requireFor(MillSpec spec) {
        if (spec.solids().needsKernel()) {
            require(spec.solids().swept() ? "solid.kernel" : "panels.blank");
        }
    }

    private void require(String subject) {
        if (!isInstalled()) {
            throw new Refusal(subject, "this needs Open CASCADE. To set it up, " + HOW_TO_GET);
        }
    }

    private <R> R attempt(String subject, String attempt, Task<R> task) {
        require(subject);
        try (Scratch scratch = Scratch.create()) {
            return task.in(scratch);
        } catch (KernelFailure failure) {
            throw new Refusal(subject, "coilmill cannot " + attempt + ": " + failure.getMessage());
        } catch (IOException e) {
            throw Refusal.of(Path.of(subject), attempt, e);
        }
    }

    private static String copied(Path file, Scratch scratch) throws IOException {
        if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > MEGABYTES * 1_000_000L)) {
            throw new KernelFailure("it is not an ordinary file of at most " + MEGABYTES + " MB");
        }
        Files.copy(file, scratch.resolve("given.step"));
        return "given.step";
    }

    @Override
    public Blank read(Path step, Vec3 facing) {
        return attempt(
                step.toString(),
                "use it as a blank",
                scratch -> Worker.run(
                        library,
                        scratch,
                        new BlankSurvey(copied(step, scratch), facing),
                        Blank.class,
                        READING_MINUTES,
                        unused -> {}));
    }

    @Override
    public Inspector.Model inspect(Path step) {
        return attempt(
                step.toString(),
                "read it",
                scratch -> Worker.run(
                        library,
                        scratch,
                        new Job.Inspect(copied(step, scratch)),
                        Inspector.Model.class,
                        READING_MINUTES,
                        unused -> {}));
    }

    /** Binary STL of the solid in a STEP text. */
    byte[] mesh(String name, String step) {
        return attempt(name, "mesh it", scratch -> {
            Files.writeString(scratch.resolve("given.step"), step);
            Worker.run(
                    library,
                    scratch,
                    new Job.Mesh("given.step", "mesh.stl"),
                    Integer.class,
                    READING_MINUTES,
                    unused -> {});
            return Files.readAllBytes(scratch.resolve("mesh.stl"));
        });
    }

    /** The same build, with the solids that the design wants from the kernel, if it wants any. */
    public Build modelled(Build build, Consumer<String> progress) {
        return build.mill().solids().needsKernel() ? build.modelledBy(part -> model(build, part, progress)) : build;
    }

    private List<Build.Model> model(Build build, Build.Part part, Consumer<String> progress) {
        Solids solids = build.mill().solids();
        int most = part.pieces().stream()
                .mapToInt(piece -> piece.sheet().grooves().size())
                .max()
                .orElseThrow();
        if (solids.swept() && most > MANY_GROOVES) {
            progress.accept(
                    "warning: sweeping " + most
                            + " grooves on a sheet can take minutes. solid.kernel = \"direct\" gives the same solid in seconds");
        }
        return part.pieces().parallelStream()
                .map(piece -> model(build.spec(), solids, piece, progress))
                .toList();
    }

    private Build.Model model(CoilSpec spec, Solids solids, Build.Piece piece, Consumer<String> progress) {
        // A blank's own outline is one of its features, which the kernel cuts exactly.
        Sheet sheet = solids.blankFile().isPresent() ? piece.sheet().boxed() : piece.sheet();
        // The plain grooves first: the deep ones then cut through them, and through nothing else.
        List<Remodel.Trench> grooves = sheet.grooves().stream()
                .filter(groove -> solids.swept())
                .sorted(Comparator.comparingDouble(Groove::depth))
                .map(groove -> Remodel.Trench.of(
                        groove, groove.depth() > spec.clearances().depth()))
                .toList();
        progress.accept("Modelling " + piece.path());
        return attempt(piece.path(), "model it", scratch -> {
            Path step = scratch.resolve("sheet.step");
            Files.writeString(
                    step, StepExporter.text(sheet.name(), Solid.of(solids.swept() ? sheet.ungrooved() : sheet)));
            Remodel job = new Remodel(
                    spec.name() + " " + piece.title(),
                    "sheet.step",
                    grooves,
                    solids.blankFile().isPresent() ? copied(solids.blankFile().get(), scratch) : "",
                    spec.panels().shape() instanceof Box ? 0 : 1,
                    spec.panels().blank().map(Blank::frame).orElse(Frame.IDENTITY),
                    sheet.frame());
            double volume = Worker.run(library, scratch, job, Double.class, MODELLING_MINUTES, progress);
            return new Build.Model(undated(step), volume);
        });
    }

    /** The kernel's text without the time of writing, and with names outside ASCII escaped. */
    private static String undated(Path step) throws IOException {
        return StepExporter.escaped(new String(Files.readAllBytes(step), UTF_8)
                .replaceFirst("'\\d{4}-\\d\\d-\\d\\dT[\\d:]+'", "'1970-01-01T00:00:00'"));
    }
}
