package org.coilmill.engine.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.SVGAbstractTranscoder;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;
import org.coilmill.spec.Refusal;

/** Draws one of coilmill's own SVG pictures as a PNG, with Batik. */
public final class Png extends ImageTranscoder {
    private static final float WIDTH = 2000;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private Png() {}

    /** The name is that of the file, for a refusal. */
    public static byte[] of(String svg, String name) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Png png = new Png();
            png.addTranscodingHint(SVGAbstractTranscoder.KEY_WIDTH, WIDTH);
            png.addTranscodingHint(KEY_BACKGROUND_COLOR, Color.WHITE);
            png.transcode(new TranscoderInput(new StringReader(svg)), new TranscoderOutput());
            return png.bytes.toByteArray();
        } catch (TranscoderException | LinkageError | InternalError e) {
            // Java reports missing fonts, and missing libraries for them, as errors.
            throw new Refusal(
                    name,
                    "Java cannot draw a PNG here, most likely because it has no fonts. Install fontconfig, or give a name that ends in .svg");
        }
    }

    @Override
    public BufferedImage createImage(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    @Override
    public void writeImage(BufferedImage image, TranscoderOutput unused) {
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
