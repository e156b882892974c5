package org.coilmill;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.spec.Key;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "geometry",
            "field..",
            "design..",
            "contour",
            "route",
            "check",
            "mend",
            "winding",
            "measure",
            "spec",
            "reading.table",
            "reading.drawing",
            "reading.sweep",
            "reading.design",
            "input",
            "tiling",
            "panel",
            "milling.sheets",
            "milling.solid",
            "milling.toolpath",
            "post",
            "milling.programs",
            "boards.copper",
            "coil",
            "engine.manifest",
            "verify",
            "export",
            "milling.files",
            "boards.files",
            "engine.step",
            "engine.report",
            "milling.repost",
            "occt",
            "engine",
            "serve",
            "gui",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.coilmill." + name).toArray(String[]::new);
    }

    private static void assertUnaware(List<String> users, String... used) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of(used)))
                .check(Product.CLASSES);
    }

    @Test
    void millingAndBoardsDoNotKnowOfEachOther() {
        assertUnaware(List.of("boards.."), "milling..", "panel", "post", "occt");
        assertUnaware(List.of("milling..", "panel", "post", "occt"), "boards..");
    }

    @Test
    void theCommandsReachNoProcessButThroughTheEngine() {
        assertUnaware(
                List.of("cli"),
                "milling..",
                "boards..",
                "tiling",
                "panel",
                "post",
                "reading.drawing",
                "design..",
                "measure");
    }

    @Test
    void theCoreNamesNoKey() throws IOException {
        assertThat(Builds.contents(Path.of("../core/src/main/java")))
                .allSatisfy((file, source) -> assertThat(Stream.of(Key.values()).map(Key::toString))
                        .as(file)
                        .noneMatch(key -> Pattern.compile("\"[^\"\n]*\"")
                                .matcher(source)
                                .results()
                                .anyMatch(text -> text.group().contains(key))));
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
            assertUnaware(ORDER.subList(0, i), ORDER.get(i));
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
        assertUnaware(
                List.of(
                        "tiling",
                        "panel",
                        "post",
                        "milling.sheets",
                        "milling.solid",
                        "milling.toolpath",
                        "milling.programs",
                        "boards.copper"),
                "reading..",
                "input");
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
