package org.coilmill.engine.step;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.solid.Solid;

/** The product structure round a solid. Without it, several CAD systems open the file empty. */
final class Products {
    /** A part in a STEP file, with the numbers of the entities by which an assembly knows it. */
    record Product(String name, int definition, int representation, int origin) {
        /** The one part in a CAD kernel's text. */
        static Product in(String step, String name) {
            Matcher definition =
                    Pattern.compile("#(\\d+)\\s*=\\s*PRODUCT_DEFINITION\\s*\\(").matcher(step);
            Matcher shape = Pattern.compile(
                            "#(\\d+)\\s*=\\s*ADVANCED_BREP_SHAPE_REPRESENTATION\\s*\\('',\\s*\\(#(\\d+)")
                    .matcher(step);
            if (!definition.find() || !shape.find()) {
                throw new IllegalStateException("the STEP text of " + name + " holds no part");
            }
            return new Product(
                    name,
                    Integer.parseInt(definition.group(1)),
                    Integer.parseInt(shape.group(1)),
                    Integer.parseInt(shape.group(2)));
        }

        Product renumbered(int base) {
            return new Product(name, base + definition, base + representation, base + origin);
        }
    }

    record Placed(Product part, Frame frame) {}

    private final StepFile file;
    private final Axes axes;
    private final int productContext;
    private final int definitionContext;
    private final int geometryContext;
    private final int origin;

    Products(StepFile file) {
        this.file = file;
        axes = new Axes(file);
        int application = file.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        file.add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#0)", application);
        productContext = file.add("PRODUCT_CONTEXT('',#0,'mechanical')", application);
        definitionContext = file.add("PRODUCT_DEFINITION_CONTEXT('part definition',#0,'design')", application);
        int length = file.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        int angle = file.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        int solidAngle = file.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
        int uncertainty = file.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-05),#0,'distance_accuracy_value','')", length);
        geometryContext = file.add(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#0))"
                        + " GLOBAL_UNIT_ASSIGNED_CONTEXT((#1,#2,#3)) REPRESENTATION_CONTEXT('','3D'))",
                uncertainty,
                length,
                angle,
                solidAngle);
        origin = axes.placement(Vec3.ZERO, Vec3.Z, Vec3.X);
    }

    Product part(String name, Solid solid) {
        int shell = file.add("MANIFOLD_SOLID_BREP(" + StepFile.string(name) + ",#0)", Shell.of(solid, file, axes));
        return product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", shell);
    }

    Product assembly(String name, List<Placed> parts) {
        int[] places = parts.stream()
                .mapToInt(part -> axes.placement(part.frame.origin(), part.frame.zAxis(), part.frame.xAxis()))
                .toArray();
        Product whole = product(name, "SHAPE_REPRESENTATION", places);
        for (int i = 0; i < parts.size(); i++) {
            Product part = parts.get(i).part;
            int usage = file.add(
                    "NEXT_ASSEMBLY_USAGE_OCCURRENCE('" + (i + 1) + "'," + StepFile.string(part.name) + ",'',#0,#1,$)",
                    whole.definition,
                    part.definition);
            int motion = file.add("ITEM_DEFINED_TRANSFORMATION('','',#0,#1)", part.origin, places[i]);
            int relation = file.add(
                    "(REPRESENTATION_RELATIONSHIP('','',#0,#1) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#2)"
                            + " SHAPE_REPRESENTATION_RELATIONSHIP())",
                    part.representation,
                    whole.representation,
                    motion);
            file.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#0,#1)", relation, shapeOf(usage));
        }
        return whole;
    }

    private Product product(String name, String representationType, int... items) {
        String quoted = StepFile.string(name);
        int product = file.add("PRODUCT(" + quoted + "," + quoted + ",'',(#0))", productContext);
        file.add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#0))", product);
        int formation = file.add("PRODUCT_DEFINITION_FORMATION('','',#0)", product);
        int definition = file.add("PRODUCT_DEFINITION('design','',#0,#1)", formation, definitionContext);
        int representation = file.add(
                representationType + "(" + quoted + "," + StepFile.list(items.length + 1) + ",#" + (items.length + 1)
                        + ")",
                Stream.of(IntStream.of(origin), IntStream.of(items), IntStream.of(geometryContext))
                        .flatMapToInt(each -> each)
                        .toArray());
        file.add("SHAPE_DEFINITION_REPRESENTATION(#0,#1)", shapeOf(definition), representation);
        return new Product(name, definition, representation, origin);
    }

    private int shapeOf(int definition) {
        return file.add("PRODUCT_DEFINITION_SHAPE('','',#0)", definition);
    }
}
