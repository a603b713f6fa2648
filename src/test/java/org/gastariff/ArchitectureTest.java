package org.gastariff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.lists.ListFiles;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it, so each group may use only the groups before it. */
    private static final List<String> STAGES = Stream.of(
                    group("", "base", "base.time"),
                    group("io.", "notation", "sheet", "packed", "csv", "xlsx", "table"),
                    group("", "lists", "input", "language"),
                    group("runtime.", "facts", "pricing", "drools", "engine"),
                    group("proof.", "regions", "space", "analysis"),
                    group("", "report", "api"),
                    group(
                            "tool.",
                            "scenarios",
                            "units",
                            "check",
                            "explain",
                            "entsog",
                            "newlist",
                            "compare",
                            "diff",
                            "prices",
                            "approval",
                            "verify",
                            "inspect",
                            "optimise"),
                    group("app.", "workbench", "cli"))
            .flatMap(List::stream)
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.gastariff");

    private static List<String> group(String prefix, String... names) {
        return Stream.of(names).map(name -> prefix + name).toList();
    }

    private static String[] packages(int from, int to) {
        return STAGES.subList(from, to).stream()
                .map(stage -> "org.gastariff.internal." + stage)
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlaceInTheFlowAndSaysWhatItIsFor() throws IOException {
        Path internal = Path.of("src/main/java/org/gastariff/internal");
        try (Stream<Path> files = Files.walk(internal)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> internal.relativize(file.getParent())
                                    .toString()
                                    .replace(File.separatorChar, '.'))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(STAGES);
        }
        for (String stage : STAGES) {
            assertThat(internal.resolve(stage.replace('.', '/')).resolve("package-info.java"))
                    .content()
                    .startsWith("/**");
        }
    }

    @Test
    void dataFlowsOneWay() {
        for (int i = 1; i < STAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(i, i + 1))
                    .check(PRODUCT);
        }
    }

    @Test
    void theApiSitsOnTheEngineAndBelowTheTools() {
        int firstTool = STAGES.indexOf("api");
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, firstTool))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gastariff")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("org.gastariff", "org.gastariff.result", "org.gastariff.fault")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(STAGES.indexOf("api") + 1, STAGES.size()))
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().startsWith("org.gastariff")
                                ? SliceIdentifier.of(type.getPackageName())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theCommandLineUsesThePublicApi() {
        assertThat(internalsUsedBy("cli", "base", "io.notation", "app"))
                .as("the columns of a booking, which are quote's options")
                .isSubsetOf("Schemas", "Schema", "Column");
    }

    /** Its editors read and write the files of lists and scenarios, and their typed models. */
    @Test
    void theWorkbenchRunsItsToolsThroughThePublicApi() {
        assertThat(internalsUsedBy("workbench", "base", "io", "lists", "language", "report", "app"))
                .isSubsetOf(
                        "Schemas",
                        "JsonBinding",
                        "ScenarioFile",
                        "ScenarioEdit",
                        "Expectation",
                        "Provenance",
                        "HandSum",
                        "Recipe",
                        "UnusedDeclarations");
    }

    /** The outermost classes that a front end uses, other than those in or below these packages. */
    private static Stream<String> internalsUsedBy(String frontEnd, String... allowed) {
        String internal = "org.gastariff.internal.";
        return PRODUCT.getPackage(internal + "app." + frontEnd).getClassDependenciesFromThisPackage().stream()
                .map(dependency ->
                        dependency.getTargetClass().getBaseComponentType().getName())
                .filter(name -> name.startsWith(internal)
                        && Stream.of(allowed).noneMatch(below -> name.startsWith(internal + below + ".")))
                .map(name -> name.replaceAll(".*\\.|\\$.*", ""))
                .distinct();
    }

    @Test
    void onlyTheRuleStageKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..drools")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheModelReadsRuleText() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..language")
                .and()
                .doNotHaveSimpleName("SuiteReports") // It prints the files' lines.
                .and()
                .doNotHaveSimpleName("Descriptor") // It lists the tables.
                .should()
                .callMethod(ListFiles.class, "namesEndingIn", String.class)
                .check(PRODUCT);
    }

    @Test
    void theEngineNeverReadsAConditionItself() {
        noClasses()
                .that()
                .resideInAnyPackage("..engine", "..pricing", "..facts")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Interpreter")
                .check(PRODUCT);
    }

    @Test
    void onlyChartsHoldFloatingPointNumbers() {
        for (Class<?> inexact : List.of(double.class, float.class, Double.class, Float.class)) {
            noFields()
                    .that()
                    .areDeclaredInClassesThat()
                    .haveSimpleNameNotContaining("Chart")
                    .should()
                    .haveRawType(inexact)
                    .check(PRODUCT);
            noMethods()
                    .that()
                    .areDeclaredInClassesThat()
                    .haveSimpleNameNotContaining("Chart")
                    .should()
                    .haveRawReturnType(inexact)
                    .check(PRODUCT);
        }
        noClasses()
                .that()
                .haveSimpleNameNotContaining("Chart")
                .should()
                .callMethod(BigDecimal.class, "doubleValue")
                .check(PRODUCT);
    }

    @Test
    void javaNamesNoOperator() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?i)gascade|grtgaz|energinet");
            }
        }
    }

    @Test
    void onlyTheFrontEndsNameFlagsAndCommands() throws IOException {
        for (String root : List.of("src/main/java", "src/spark")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!file.getParent().getParent().endsWith("app")) {
                        assertThat(Files.readString(file))
                                .as(file.toString())
                                .doesNotContainPattern("[\\s\"'(]--[a-z\"]|'gastariff [a-z]");
                    }
                }
            }
        }
    }

    @Test
    void onlyTheJsonFormLoadsDatabindAsItWouldSlowEveryStart() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.api")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml.jackson.databind..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.gastariff", "..internal.api", "..workbench")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.Json(Form|Binding)")
                .check(PRODUCT);
    }
}
