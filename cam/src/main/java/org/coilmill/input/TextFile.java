package org.coilmill.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file's text with plain line ends, whatever the encoding in which it was saved.
 *
 * @param name how messages refer to it
 */
public record TextFile(String name, String text) {
    /** Refuses a file of more than so many megabytes without reading the rest. */
    public static TextFile read(Path file, int megabytes) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file.toString(), "this is a folder; name a file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            int limit = megabytes * 1_000_000;
            byte[] bytes = Files.size(file) > limit ? null : stream.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new BadInput(file.toString(), "the file is larger than the limit of " + megabytes + " MB");
            }
            return decode(file.toString(), bytes);
        } catch (IOException e) {
            throw BadInput.of(file, "read it", e);
        }
    }

    static TextFile decode(String name, byte[] bytes) {
        String text;
        try {
            text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(name, "this is not a text file; save it as plain text");
        }
        return new TextFile(
                name, text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'));
    }

    /** UTF-16 shows by its mark, or by the zero that accompanies an ASCII letter. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    /** The place of a line, counted from one, for a message. */
    public String at(int line) {
        return name + ":" + line;
    }
}
