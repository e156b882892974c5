package org.coilmill;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "geometry",
            "field",
            "design",
            "contour",
            "route",
            "check",
            "winding",
            "measure",
            "spec",
            "table",
            "drawing",
            "sweep",
            "input",
            "panel",
            "solid",
            "toolpath",
            "post",
            "board",
            "coil",
            "manifest",
            "verify",
            "export",
            "repost",
            "occt",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.coilmill." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInAStageOfThePipeline() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(Product.CLASSES);
    }

    @Test
    void noStageUsesALaterOne() {
        for (int i = 1; i < ORDER.size(); i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(Product.CLASSES);
        }
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("org.coilmill.(**)")
                .should()
                .beFreeOfCycles()
                .check(Product.CLASSES);
    }

    @Test
    void theSpecificationReadsNothing() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.coilmill.spec")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, Reader.class, InputStream.class)
                .check(Product.CLASSES);
    }

    @Test
    void onlyThePipelinesDoorsKnowTheReaders() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("panel", "solid", "toolpath", "post")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("table", "drawing", "sweep", "input")))
                .check(Product.CLASSES);
    }

    @Test
    void noClassesOfTheDesignLoopOrThePipelineFormACycle() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().matches("org\\.coilmill\\.(coil|winding)")
                                ? SliceIdentifier.of(type.getName().split("\\$", -1)[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "source files";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(Product.CLASSES);
    }
}
