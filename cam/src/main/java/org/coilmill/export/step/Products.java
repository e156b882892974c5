package org.coilmill.export.step;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.solid.Solid;

/** The product structure round a solid. Without it, several CAD systems open the file empty. */
final class Products {
    record Product(String name, String definition, String representation, String origin) {}

    record Placed(Product part, Frame frame) {}

    private final StepFile file;
    private final String productContext;
    private final String definitionContext;
    private final String geometryContext;
    private final String origin;

    Products(StepFile file) {
        this.file = file;
        String application = file.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
        file.add(
                "APPLICATION_PROTOCOL_DEFINITION",
                "'international standard'",
                "'automotive_design'",
                "2000",
                application);
        productContext = file.add("PRODUCT_CONTEXT", "''", application, "'mechanical'");
        definitionContext = file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
        String length = file.add("", "LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.)");
        String angle = file.add("", "NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.)");
        String solidAngle = file.add("", "NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT()");
        String uncertainty = file.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT", "LENGTH_MEASURE(1.E-05)", length, "'distance_accuracy_value'", "''");
        geometryContext = file.add(
                "",
                "GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + uncertainty
                        + ")) GLOBAL_UNIT_ASSIGNED_CONTEXT(" + StepFile.list(List.of(length, angle, solidAngle))
                        + ") REPRESENTATION_CONTEXT('','3D')");
        origin = file.placement(Vec3.ZERO, Vec3.Z, Vec3.X);
    }

    Product part(String name, Solid solid) {
        String shell = file.add("MANIFOLD_SOLID_BREP", StepFile.string(name), new Shell(file).of(solid));
        return product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", List.of(origin, shell));
    }

    /** The one part in another STEP text. Taking it over as text spares the kernel writing every sheet twice. */
    Product included(String name, String step) {
        String entities = file.include(step);
        Matcher definition =
                Pattern.compile("(#\\d+)\\s*=\\s*PRODUCT_DEFINITION\\s*\\(").matcher(entities);
        Matcher shape = Pattern.compile("(#\\d+)\\s*=\\s*ADVANCED_BREP_SHAPE_REPRESENTATION\\s*\\('',\\s*\\((#\\d+)")
                .matcher(entities);
        if (!definition.find() || !shape.find()) {
            throw new IllegalStateException("the STEP text of " + name + " holds no part");
        }
        return new Product(name, definition.group(1), shape.group(1), shape.group(2));
    }

    void assembly(String name, List<Placed> parts) {
        List<String> places = parts.stream()
                .map(part -> file.placement(part.frame.origin(), part.frame.zAxis(), part.frame.xAxis()))
                .toList();
        Product whole = product(
                name,
                "SHAPE_REPRESENTATION",
                Stream.concat(Stream.of(origin), places.stream()).toList());
        for (int i = 0; i < parts.size(); i++) {
            Product part = parts.get(i).part;
            String usage = file.add(
                    "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
                    "'" + (i + 1) + "'",
                    StepFile.string(part.name),
                    "''",
                    whole.definition,
                    part.definition,
                    "$");
            String motion = file.add("ITEM_DEFINED_TRANSFORMATION", "''", "''", part.origin, places.get(i));
            String relation = file.add(
                    "",
                    "REPRESENTATION_RELATIONSHIP('',''," + part.representation + "," + whole.representation
                            + ") REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(" + motion
                            + ") SHAPE_REPRESENTATION_RELATIONSHIP()");
            file.add(
                    "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
                    relation,
                    file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", usage));
        }
    }

    private Product product(String name, String representationType, List<String> items) {
        String quoted = StepFile.string(name);
        String product = file.add("PRODUCT", quoted, quoted, "''", "(" + productContext + ")");
        file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", "(" + product + ")");
        String formation = file.add("PRODUCT_DEFINITION_FORMATION", "''", "''", product);
        String definition = file.add("PRODUCT_DEFINITION", "'design'", "''", formation, definitionContext);
        String representation = file.add(representationType, quoted, StepFile.list(items), geometryContext);
        file.add(
                "SHAPE_DEFINITION_REPRESENTATION",
                file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", definition),
                representation);
        return new Product(name, definition, representation, origin);
    }
}
