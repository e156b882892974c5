package org.coilmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** KiCad and gerbv, as judges of a board's files. */
final class BoardTools {
    private static final double INCH = 25.4;
    private static final int PIXELS = 3000;

    private BoardTools() {}

    private static byte[] run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] out = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).as("%s", command).isZero();
        return out;
    }

    /** Its {@code errors}, and the rings of its {@code copper} by layer. Debian's Python is the one that has KiCad's module. */
    static JsonNode kicad(Path board, List<String> layers, Path scratch) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(run(Stream.concat(
                                Stream.of(
                                        "/usr/bin/python3",
                                        "src/test/resources/kicad.py",
                                        board.toString(),
                                        scratch.resolve("rules.txt").toString()),
                                layers.stream())
                        .toList()));
    }

    /** Both are drawn, and compared wherever KiCad's copper has no edge near. */
    static void assertSameCopper(Path gerber, JsonNode rings, Path scratch) throws IOException, InterruptedException {
        Path2D copper = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (JsonNode ring : rings) {
            copper.moveTo(ring.at("/0/0").asDouble(), ring.at("/0/1").asDouble());
            ring.forEach(corner ->
                    copper.lineTo(corner.get(0).asDouble(), corner.get(1).asDouble()));
            copper.closePath();
        }
        Rectangle2D box = copper.getBounds2D();
        double left = Math.floor(box.getMinX() / INCH);
        double bottom = Math.floor(box.getMinY() / INCH);
        double inches = Math.ceil(Math.max(box.getMaxX() / INCH - left, box.getMaxY() / INCH - bottom));
        int dpi = (int) (PIXELS / inches);
        Path picture = scratch.resolve("gerbv.png");
        run(List.of(
                "gerbv",
                "--export=png",
                "--border=0",
                "--foreground=#ffffffff",
                "--background=#000000",
                "--dpi=" + dpi,
                "--origin=" + left + "x" + bottom,
                "--window_inch=" + inches + "x" + inches,
                "--output=" + picture,
                gerber.toString()));
        BufferedImage drawn = ImageIO.read(picture.toFile());
        BufferedImage expected = new BufferedImage(drawn.getWidth(), drawn.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = expected.createGraphics();
        pen.transform(
                new AffineTransform(dpi / INCH, 0, 0, -dpi / INCH, -left * dpi, drawn.getHeight() + bottom * dpi));
        pen.fill(copper);
        // A gap may be narrower than a pixel, so edges are marked.
        pen.setColor(Color.GRAY);
        pen.setStroke(new BasicStroke(0));
        pen.draw(copper);
        int[] agreed = new int[2];
        for (int x = 2; x < drawn.getWidth() - 2; x += 3) {
            for (int y = 2; y < drawn.getHeight() - 2; y += 3) {
                int sum = IntStream.of(expected.getRaster().getPixels(x - 2, y - 2, 5, 5, (int[]) null))
                        .sum();
                boolean lit = (drawn.getRGB(x, y) & 0xff) > 127;
                if (sum == (lit ? 0 : 25 * 255)) {
                    throw new AssertionError(gerber + " differs from KiCad at pixel " + x + ", " + y);
                }
                agreed[lit ? 1 : 0] += sum % (25 * 255) == 0 ? 1 : 0;
            }
        }
        assertThat(agreed)
                .as("bare and covered places compared")
                .satisfies(counts -> assertThat(Math.min(counts[0], counts[1])).isGreaterThan(1000));
    }
}
