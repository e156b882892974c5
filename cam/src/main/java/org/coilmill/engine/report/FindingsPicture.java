package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.coilmill.coil.Coil;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;

/** The picture of {@code check --picture}: what {@link FindingsPage} shows, on one sheet. Its lengths are in pixels. */
public final class FindingsPicture {
    private static final int MOST = 12;
    private static final double LAYOUT = 760;
    private static final double CLOSE_UP = 180;
    private static final double GAP = 16;
    private static final double LETTERS = 15;
    private static final double LINE = 20;
    private static final double TEXT = 470;

    /** So many letters of a sans-serif face fit the width of the text. */
    private static final int COLUMNS = 56;

    private record Row(Mark mark, List<Svg> closeUps) {
        List<String> lines() {
            return WordUtils.wrap(mark.text(), COLUMNS, "\n", /* wrapLongWords= */ true)
                    .lines()
                    .toList();
        }

        double height() {
            return GAP + Math.max(closeUps.isEmpty() ? 0 : CLOSE_UP, LINE * (lines().size() + 1.5));
        }
    }

    private FindingsPicture() {}

    /** The picture as an SVG file, or empty if the coil has no loops. */
    public static Optional<String> of(Coil coil) {
        return coil.windings().isEmpty()
                ? Optional.empty()
                : Optional.of(sheet(coil).document(coil.spec().name() + ": layout and findings"));
    }

    private static Svg sheet(Coil coil) {
        List<Mark> marks =
                Stream.concat(Mark.of(coil).stream(), Mark.cured(coil).stream()).toList();
        CloseUps closeUps = new CloseUps(coil);
        List<Row> rows = marks.stream()
                .limit(MOST)
                .map(mark -> new Row(mark, closeUps.of(mark)))
                .toList();
        double pictures = (CLOSE_UP + GAP)
                * rows.stream().mapToInt(row -> row.closeUps.size()).max().orElse(0);
        double height = Math.max(
                LAYOUT * coil.windings().size(),
                rows.stream().mapToDouble(Row::height).sum() + 2 * GAP + LINE);
        Box whole = new Box(0, -height, LAYOUT + (rows.isEmpty() ? 0 : pictures + TEXT + 2 * GAP), 0);
        Svg sheet = new Svg(whole);
        sheet.curve(whole.outline(), "plate");
        for (int i = 0; i < coil.windings().size(); i++) {
            sheet.inset(Layout.marked(coil, i), new Box(0, -LAYOUT * (i + 1), LAYOUT, -LAYOUT * i));
        }
        double top = -GAP;
        for (Row row : rows) {
            double left = LAYOUT + GAP;
            for (Svg closeUp : row.closeUps) {
                sheet.inset(closeUp, new Box(left, top - CLOSE_UP, left + CLOSE_UP, top));
                left += CLOSE_UP + GAP;
            }
            List<String> lines = new ArrayList<>(List.of(row.mark.label() + ". " + row.mark.heading()));
            lines.addAll(row.lines());
            for (int i = 0; i < lines.size(); i++) {
                sheet.line(
                        new Vec2(LAYOUT + GAP + pictures, top - LINE * (i + 0.8)),
                        LETTERS,
                        lines.get(i),
                        i == 0 ? "heading " + row.mark.style() : "");
            }
            top -= row.height();
        }
        if (marks.size() > MOST) {
            sheet.line(
                    new Vec2(LAYOUT + GAP, top - LINE),
                    LETTERS,
                    "There are " + (marks.size() - MOST) + " more. The page of check --report shows more of them.",
                    "");
        }
        return sheet;
    }
}
