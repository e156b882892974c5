package org.coilmill.milling.sheets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Groove;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.LayerDrawing;

/** A sheet as its DXF file draws it, and back. Programs are always made from the drawing, so those made later are the same. */
public final class SheetDrawing {
    private static final String OUTLINE = "OUTLINE";
    private static final String WINDOWS = "WINDOWS_THROUGH";
    private static final String HOLES = "_HOLES_THROUGH";
    private static final String COUNTERSINKS = "COUNTERSINKS_90";
    private static final String LABEL = "LABEL_D" + size(Sheet.LABEL_DEPTH);
    private static final Pattern GROOVE = Pattern.compile("GROOVE_W(\\d+(?:_\\d+)?)_D(\\d+(?:_\\d+)?)");

    private SheetDrawing() {}

    /** A point is not allowed in a layer's name. */
    private static String size(double millimetres) {
        return Decimals.trimmed(millimetres, 3).replace('.', '_');
    }

    public static LayerDrawing of(Sheet sheet) {
        List<LayerDrawing.Line> lines = new ArrayList<>(
                List.of(LayerDrawing.Line.of(OUTLINE, sheet.shape().outline())));
        sheet.grooves()
                .forEach(groove -> lines.add(LayerDrawing.Line.of(
                        "GROOVE_W" + size(groove.width()) + "_D" + size(groove.depth()), groove.centre())));
        sheet.label().forEach(stroke -> lines.add(LayerDrawing.Line.of(LABEL, stroke)));
        sheet.openings().forEach(window -> lines.add(LayerDrawing.Line.of(WINDOWS, window.outline())));
        List<LayerDrawing.Circle> circles = new ArrayList<>();
        for (Hole hole : sheet.holes()) {
            circles.add(LayerDrawing.Circle.of(
                    hole.label().toUpperCase(Locale.ROOT) + HOLES, hole.centre(), hole.diameter()));
            if (hole.isCountersunk()) {
                circles.add(LayerDrawing.Circle.of(COUNTERSINKS, hole.centre(), hole.head()));
            }
        }
        return new LayerDrawing(lines, circles);
    }

    /** A sheet as it would be read back from its drawing. */
    public static Sheet asDrawn(Sheet sheet) {
        return sheet(of(sheet), sheet.number(), sheet.thickness());
    }

    /**
     * Its place is its own frame.
     *
     * @throws IllegalArgumentException if the drawing is not one of a sheet
     */
    public static Sheet sheet(LayerDrawing drawing, int number, double thickness) {
        Function<String, Stream<Curve>> on = layer -> drawing.lines().stream()
                .filter(line -> line.layer().equals(layer))
                .map(LayerDrawing.Line::curve);
        return new Sheet(
                number,
                figure(on.apply(OUTLINE)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("it has no outline"))),
                /* turned= */ false,
                thickness,
                grooves(drawing),
                drawing.circles().stream()
                        .filter(circle -> circle.layer().endsWith(HOLES))
                        .map(circle -> hole(circle, drawing))
                        .toList(),
                on.apply(WINDOWS).map(SheetDrawing::figure).toList(),
                on.apply(LABEL).toList());
    }

    public static List<Groove> grooves(LayerDrawing drawing) {
        return drawing.lines().stream()
                .flatMap(line -> GROOVE.matcher(line.layer())
                        .results()
                        .map(sizes -> new Groove(
                                line.curve(),
                                Double.parseDouble(sizes.group(1).replace('_', '.')),
                                Double.parseDouble(sizes.group(2).replace('_', '.')))))
                .toList();
    }

    private static Hole hole(LayerDrawing.Circle circle, LayerDrawing drawing) {
        String kind = circle.layer().replace(HOLES, "");
        double head = drawing.circles().stream()
                .filter(other -> other.centre().equals(circle.centre()))
                .mapToDouble(LayerDrawing.Circle::radius)
                .max()
                .orElseThrow();
        boolean mounts = kind.equals("MOUNT");
        return new Hole(
                mounts ? Hole.Kind.SCREW : Hole.Kind.valueOf(kind),
                circle.centre(),
                2 * circle.radius(),
                2 * head,
                mounts);
    }

    /** An outline as a rectangle, with or without rounded corners, where it is one. */
    private static Figure figure(Curve outline) {
        Figure free = Freeform.of(outline);
        Box box = free.bounds();
        double radius = Math.min(
                Math.min(box.width(), box.height()) / 2,
                outline.arcs().stream().mapToDouble(Arc::radius).min().orElseThrow());
        Figure plain = outline.arcs().stream().allMatch(Arc::isLine)
                ? box
                : new Window(box.centre(), box.width(), box.height(), radius);
        return outline.arcs().size() <= 8 && free.matches(plain) ? plain : free;
    }

    /** Eight digits that change with any groove, hole or edge of some sheets, to a micrometre. Labels do not count. */
    public static String geometryId(List<Sheet> sheets) {
        CRC32 sum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
        DoubleConsumer add = length ->
                sum.update(bytes.putLong(0, Math.round(1000 * length + 0.25)).array());
        Consumer<Curve> trace = curve -> curve.arcs().stream()
                .flatMap(arc -> Stream.of(arc.start(), arc.middle().point()))
                .forEach(point -> DoubleStream.of(point.x(), point.y()).forEach(add));
        for (Sheet sheet : sheets) {
            add.accept(sheet.thickness());
            Stream.concat(Stream.of(sheet.place()), sheet.openings().stream())
                    .map(Figure::outline)
                    .forEach(trace);
            for (Groove groove : sheet.grooves()) {
                DoubleStream.of(groove.width(), groove.depth()).forEach(add);
                trace.accept(groove.centre());
            }
            sheet.holes()
                    .forEach(hole -> DoubleStream.of(
                                    hole.centre().x(), hole.centre().y(), hole.diameter(), hole.head())
                            .forEach(add));
        }
        return String.format(Locale.ROOT, "%08X", sum.getValue());
    }
}
