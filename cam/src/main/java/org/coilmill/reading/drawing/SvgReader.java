package org.coilmill.reading.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.IllegalPathStateException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Refusal;
import org.w3c.dom.Element;

/** Places the visible shapes of an SVG drawing, in real units and with y turned upwards. */
final class SvgReader {

    /** What an element inherits. The viewport, in user units, is what percentages refer to. */
    private record Context(AffineTransform toPage, Vec2 viewport, List<String> layers, SvgLook look, int depth) {
        Context within(AffineTransform inner, Vec2 size) {
            AffineTransform both = new AffineTransform(toPage);
            both.concatenate(inner);
            return new Context(both, size, layers, look, depth);
        }
    }

    private final String name;
    private final SvgDocument document;
    private final Sketch sketch;
    private Vec2 pageSize = Vec2.ZERO;

    private SvgReader(String name, SvgDocument document, Sketch sketch) {
        this.name = name;
        this.document = document;
        this.sketch = sketch;
    }

    static void read(String name, Reader text, Sketch sketch) throws IOException {
        SvgReader reader = new SvgReader(name, SvgDocument.read(name, text), sketch);
        Element root = reader.document.root();
        reader.guarded(root, () -> reader.page(root));
    }

    private void page(Element root) {
        Optional<Box> view = SvgShapes.viewBox(root);
        Vec2 page = view.map(box -> new Vec2(box.width(), box.height())).orElse(Vec2.ZERO);
        Vec2 size = new Vec2(
                SvgShapes.length(root, "width", page.x(), page.x()),
                SvgShapes.length(root, "height", page.y(), page.y()));
        boolean wide = SvgShapes.hasRealUnit(root, "width");
        boolean tall = SvgShapes.hasRealUnit(root, "height");
        double scale;
        if (view.isPresent() && (wide || tall)) {
            double across = size.x() / page.x();
            double down = size.y() / page.y();
            double pixels = wide && tall ? Math.min(across, down) : wide ? across : down;
            scale = sketch.declared("real units", pixels * Unit.INCH.millimetres() / SvgShapes.DPI);
            if (wide && tall && root.getAttribute("preserveAspectRatio").contains("none")) {
                place(root, AffineTransform.getScaleInstance(scale * across / pixels, -scale * down / pixels), page);
                return;
            }
        } else {
            // Inkscape before 0.92 counted 90 pixels to the inch, and Illustrator counts 72.
            boolean oldInkscape = root.getAttribute("inkscape:version").matches("0\\.([0-8]|9[01]).*");
            int dpi = oldInkscape
                    ? 90
                    : root.getAttribute("style").contains("enable-background") || root.hasAttribute("data-name")
                            ? 72
                            : 96;
            double zoom = view.isPresent() ? Math.min(size.x() / page.x(), size.y() / page.y()) : 1;
            scale = sketch.undeclared("pixels, " + dpi + " to the inch", zoom * Unit.INCH.millimetres() / dpi);
        }
        place(root, AffineTransform.getScaleInstance(scale, -scale), view.isPresent() ? page : size);
    }

    private void place(Element root, AffineTransform toPage, Vec2 viewport) {
        pageSize = new Vec2(viewport.x() * toPage.getScaleX(), viewport.y() * -toPage.getScaleY());
        if (document.isPlot()) {
            sketch.note(
                    "this Matplotlib figure is read without its axes and text, and at the size of its page, not in its data's units. contours.scale corrects that");
        }
        Context context = new Context(toPage, viewport, List.of(), SvgLook.INITIAL.with(document.properties(root)), 0)
                .within(transform(root), viewport);
        SvgDocument.children(root).forEach(child -> place(child, context));
    }

    private void place(Element element, Context outer) {
        sketch.countShape();
        if (outer.depth > Sketch.DEEPEST + 1) {
            throw new Refusal(
                    name,
                    "references nest more than the limit of " + Sketch.DEEPEST
                            + " deep, or in a circle. Unlink the clones");
        }
        Map<String, String> properties = document.properties(element);
        if (!"none".equals(properties.get("display")) && !isPlotsFurniture(element)) {
            guarded(
                    element,
                    () -> draw(
                            element,
                            new Context(
                                            outer.toPage,
                                            outer.viewport,
                                            layers(element, outer),
                                            outer.look.with(properties),
                                            outer.depth + 1)
                                    .within(transform(element), outer.viewport)));
        }
    }

    private void draw(Element element, Context context) {
        switch (SvgDocument.tag(element)) {
            case "g", "a", "switch" -> SvgDocument.children(element).forEach(child -> place(child, context));
            case "svg" -> viewport(element, element, shifted(element, context));
            case "use" -> {
                String reference = element.hasAttribute("href")
                        ? element.getAttribute("href")
                        : element.getAttribute("xlink:href");
                Element used = document.referredTo(reference)
                        .orElseThrow(() ->
                                new IllegalArgumentException(Refusal.quote(reference) + " is not within this file"));
                if (SvgDocument.tag(used).equals("symbol")) {
                    viewport(used, element, shifted(element, context));
                } else {
                    place(used, shifted(element, context));
                }
            }
            case "text", "image" -> sketch.note("text and images are left out");
            default ->
                SvgShapes.pathData(element, context.viewport)
                        .filter(data -> context.look.visible())
                        .ifPresent(data -> SvgPath.trace(data, context.toPage, sketch, line -> add(line, context)));
        }
    }

    private void add(List<Vec3> line, Context context) {
        if (context.look.isBackground(line, pageSize)) {
            sketch.note("a filled rectangle with no outline is taken for a background, and left out");
        } else {
            sketch.add(new Stroke(line, context.layers.isEmpty() ? List.of("") : context.layers));
        }
    }

    /** Matplotlib's frame and backgrounds are patches, like the user's circles; but only the user's are clipped to the axes. */
    private boolean isPlotsFurniture(Element element) {
        String id = element.getAttribute("id");
        return document.isPlot()
                && (id.matches("(matplotlib\\.axis|text|legend)_\\d+")
                        || (id.matches("patch_\\d+")
                                && SvgDocument.children(element).stream()
                                        .noneMatch(shape -> shape.hasAttribute("clip-path"))));
    }

    private static Context shifted(Element element, Context context) {
        Vec2 size = context.viewport;
        return context.within(
                AffineTransform.getTranslateInstance(
                        SvgShapes.length(element, "x", size.x(), 0), SvgShapes.length(element, "y", size.y(), 0)),
                size);
    }

    /** The content's view box is centred in the size that its host gives it. */
    private void viewport(Element content, Element host, Context context) {
        Vec2 outer = context.viewport;
        Vec2 size = new Vec2(
                SvgShapes.length(host, "width", outer.x(), outer.x()),
                SvgShapes.length(host, "height", outer.y(), outer.y()));
        Context inner = SvgShapes.viewBox(content)
                .map(box -> {
                    double zoom = Math.min(size.x() / box.width(), size.y() / box.height());
                    Vec2 shift = size.times(0.5).minus(box.centre().times(zoom));
                    return context.within(
                            new AffineTransform(zoom, 0, 0, zoom, shift.x(), shift.y()),
                            new Vec2(box.width(), box.height()));
                })
                .orElse(context);
        SvgDocument.children(content).forEach(child -> place(child, inner));
    }

    /** A layer is one of Inkscape's, or a group with a name. Inner groups that an editor only numbered are none. */
    private static List<String> layers(Element element, Context outer) {
        boolean labelled =
                element.getAttribute("inkscape:groupmode").equals("layer") && element.hasAttribute("inkscape:label");
        String name = element.getAttribute(labelled ? "inkscape:label" : "id");
        return SvgDocument.tag(element).equals("g") && (labelled || outer.depth == 0 || !name.matches("(g\\d+)?"))
                ? Stream.concat(outer.layers.stream(), Stream.of(name)).toList()
                : outer.layers;
    }

    private static AffineTransform transform(Element element) {
        String text = element.getAttribute("transform").strip();
        return text.isEmpty() || text.equals("none")
                ? new AffineTransform()
                : AWTTransformProducer.createAffineTransform(text);
    }

    private void guarded(Element element, Runnable action) {
        try {
            action.run();
        } catch (ParseException | IllegalArgumentException | IllegalPathStateException e) {
            String which = element.hasAttribute("id") ? " " + Refusal.quote(element.getAttribute("id")) : "";
            throw new Refusal(
                    name,
                    "coilmill cannot read the <" + element.getTagName() + ">" + which + ": " + e.getMessage()
                            + ". Correct it, or save the drawing again");
        }
    }
}
