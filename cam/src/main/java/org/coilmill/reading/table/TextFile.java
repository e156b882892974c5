package org.coilmill.reading.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.spec.Refusal;

/**
 * A file's text with plain line ends, whatever the encoding in which it was saved.
 *
 * @param name how messages refer to it
 */
public record TextFile(String name, String text) {
    /** How much of a file decides its encoding. */
    private static final int SAMPLE = 1 << 16;

    private static final int MOST_FILES = 10_000;

    /** Refuses a file of more than so many megabytes. */
    public static TextFile read(Path file, int megabytes) {
        try (Reader reader = open(file, megabytes)) {
            return of(file.toString(), reader);
        } catch (IOException e) {
            throw Refusal.of(file, "read it", e);
        }
    }

    public static TextFile of(String name, Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return new TextFile(name, text.toString().replace("\r\n", "\n").replace('\r', '\n'));
    }

    /** A folder's files with one of some endings, in natural order, without hidden ones and any README. */
    public static List<Path> inFolder(Path folder, String endings) {
        try (Stream<Path> entries = Files.list(folder)) {
            // By length first, so that loop-2 comes before loop-10.
            List<Path> files = entries.filter(file -> String.valueOf(file.getFileName())
                                    .matches("(?i)(?!readme|licen)[^.~].*\\.(" + endings + ")")
                            && Files.isRegularFile(file))
                    .limit(MOST_FILES + 1)
                    .sorted(Comparator.<Path>comparingInt(
                                    file -> file.toString().length())
                            .thenComparing(Path::toString))
                    .toList();
            if (files.isEmpty() || files.size() > MOST_FILES) {
                throw new Refusal(
                        folder.toString(),
                        "a folder must hold 1 to " + MOST_FILES + " files that end in " + endings.replace("|", ", "));
            }
            return files;
        } catch (IOException e) {
            throw Refusal.of(folder, "list it", e);
        }
    }

    /** Opens a file for reading a line at a time, past any byte-order mark. */
    public static BufferedReader open(Path file, int megabytes) throws IOException {
        requireOrdinary(file, megabytes);
        byte[] start;
        try (InputStream stream = Files.newInputStream(file)) {
            start = stream.readNBytes(SAMPLE);
        }
        Charset charset = charset(start);
        String sample = new String(start, charset);
        if (sample.indexOf('\0') >= 0) {
            throw new Refusal(file.toString(), "this is not a text file. Save it as plain text, CSV or ASCII DXF");
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), SAMPLE);
        for (int i = 0; i < sample.length() && sample.charAt(i) == '\uFEFF'; i++) {
            reader.read();
        }
        return reader;
    }

    /** UTF-16 shows by its mark, or by the zero that accompanies an ASCII letter. What is not UTF-8 is from Windows. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        boolean malformed = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(SAMPLE), /* endOfInput= */ false)
                .isError();
        return malformed ? Charset.forName("windows-1252") : UTF_8;
    }

    /** The place of a line, counted from one, for a message. */
    public String at(int line) {
        return name + ":" + line;
    }

    static void requireOrdinary(Path file, int megabytes) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Refusal(file.toString(), "this is not an ordinary file. Name one that is");
        }
        if (Files.size(file) > megabytes * 1_000_000L) {
            throw new Refusal(
                    file.toString(), "the file is larger than the limit of " + megabytes + " MB. Make it smaller");
        }
    }
}
