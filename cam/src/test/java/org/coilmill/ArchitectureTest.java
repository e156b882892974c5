package org.coilmill;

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
}
