package org.coilmill.reading.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.coilmill.spec.Refusal;

/** Opens a file of any kind that holds tables. The name's ending tells packed files from text. */
public final class Tables {
    /** The endings of the files that are read from a folder. */
    public static final String ENDINGS = "csv|tsv|txt|dat|mat|npy|npz|xlsx";

    private static final int MAT_HEADER = 128;

    private Tables() {}

    /**
     * Gives each chosen table to a reader, with its file's name or its own.
     *
     * @param megabytes the limit for text
     */
    public static void read(
            Path file, int megabytes, Selection selection, Consumer<String> notes, BiConsumer<String, Table> reader) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        String ending = name.substring(stem.length()).toLowerCase(Locale.ROOT);
        if (ending.matches("\\.(xls|ods|pkl|pickle|fig)")) {
            throw new Refusal(
                    file.toString(), "this kind of file is not read. Save the table as .csv, .xlsx, .mat or .npz");
        }
        try {
            if (!ending.matches("\\.(mat|npy|npz|xls[xm])") || isText(file)) {
                if (!selection.names().isEmpty()) {
                    notes.accept(selection.setting() + " is not used: a text file holds one table");
                }
                try (BufferedReader text = TextFile.open(file, megabytes)) {
                    reader.accept(
                            stem, Table.ofText(file.toString(), text.lines().iterator()));
                }
                return;
            }
        } catch (IOException e) {
            throw Refusal.of(file, "read it", e);
        } catch (UncheckedIOException e) {
            throw Refusal.of(file, "read it", requireNonNull(e.getCause()));
        }
        String noun = ending.startsWith(".xls") ? "sheet" : "variable";
        List<Candidate> chosen = selection.among(unpacked(file, stem, ending), file.toString(), noun);
        if (!ending.equals(".npy")) {
            notes.accept(
                    "the data are read from the " + noun + (chosen.size() > 1 ? "s " : " ") + Selection.listed(chosen));
        }
        chosen.forEach(each -> reader.accept(
                chosen.size() > 1 ? each.name() : stem,
                each.table(ending.equals(".npy") ? file.toString() : file + "[" + each.name() + "]")));
    }

    /** MATLAB's save -ascii writes text into a .mat file. It also checks the file's size. */
    private static boolean isText(Path file) throws IOException {
        TextFile.requireOrdinary(file, UnpackBudget.MEGABYTES);
        return start(file).matches("[-+.eE\\d\\s]+");
    }

    private static String start(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(MAT_HEADER), ISO_8859_1);
        }
    }

    private static List<Candidate> unpacked(Path file, String stem, String ending) {
        try {
            return switch (ending) {
                case ".npy" -> Variables.of(NumpyFile.read(file, stem));
                case ".npz" -> Variables.of(NumpyFile.readZipped(file));
                case ".mat" ->
                    Variables.of(
                            start(file).matches("(?s)(MATLAB 7\\.3|.HDF).*")
                                    ? MatFile73.read(file)
                                    : MatFile5.read(file));
                default -> Workbook.read(file);
            };
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof Refusal explained) {
                    throw explained;
                }
            }
            // The libraries trust the sizes that a file states, and fail in any of these ways on a damaged one.
            Refusal damaged = new Refusal(
                    file.toString(),
                    "it is damaged, or is not the " + ending + " file that its name says. Save it again"
                            + (ending.equals(".mat") ? " with save -v7" : "") + ", or as CSV");
            damaged.initCause(e);
            throw damaged;
        }
    }
}
