package org.coilmill;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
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
            "measure",
            "input",
            "panel",
            "solid",
            "toolpath",
            "post",
            "coil",
            "verify",
            "export",
            "occt",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.coilmill");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.coilmill." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInAStageOfThePipeline() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(PRODUCT);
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
                    .check(PRODUCT);
        }
    }
}
