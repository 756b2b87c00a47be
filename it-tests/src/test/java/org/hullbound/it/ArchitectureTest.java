package org.hullbound.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the table of modules. */
class ArchitectureTest {
    /** What each module may use besides {@code api}. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            Map.entry("cli", List.of("runtime", "formats", "training", "cases")),
            Map.entry("cases", List.of("runtime", "formats", "training")),
            Map.entry("runtime", List.of("bnb", "embedding")),
            Map.entry("training", List.of()),
            Map.entry("formats", List.of()),
            Map.entry("bnb", List.of("embedding")),
            Map.entry("embedding", List.of()),
            Map.entry("solver.highs", List.of()),
            Map.entry("solver.gurobi", List.of()),
            Map.entry("solver.ojalgo", List.of()),
            Map.entry("testkit", List.of()),
            Map.entry("api", List.of()));

    /** Offered through their commands alone. Only the command line may use {@code cases}, and it may use these too. */
    private static final String[] BEHIND_COMMANDS = {
        packageOf("cases.internal.bench"), packageOf("cases.internal.parabola")
    };

    private static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hullbound");

    static Stream<String> modules() {
        return USES.keySet().stream().sorted();
    }

    @Test
    void everyClassBelongsToAModuleOfTheTable() {
        classes().should().resideInAnyPackage(packagesOf(modules())).check(PROJECT);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void dependenciesPointDownTheTable(String module) {
        Stream<String> forbidden = modules()
                .filter(other -> !other.equals(module)
                        && !other.equals("api")
                        && !USES.get(module).contains(other));
        noClasses()
                .that()
                .resideInAPackage(packageOf(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(forbidden))
                .check(PROJECT);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void internalPackagesStayInsideTheirModule(String module) {
        // bnb and embedding offer nothing: they are the runtime's engine.
        Stream<String> friends =
                USES.get("runtime").contains(module) ? Stream.of(module, "bnb", "runtime") : Stream.of(module);
        noClasses()
                .that()
                .resideOutsideOfPackages(packagesOf(friends))
                .should()
                .dependOnClassesThat(resideInAPackage(packageOf(module) + "internal..")
                        .and(resideOutsideOfPackages(BEHIND_COMMANDS)))
                .check(PROJECT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bnb", "embedding"})
    void theEngineIsInternalAndHasNoCycles(String module) {
        String internal = "org.hullbound." + module + ".internal";
        classes()
                .that()
                .resideInAPackage(packageOf(module))
                .should()
                .resideInAPackage(internal + "..")
                .check(PROJECT);
        SlicesRuleDefinition.slices()
                .matching(internal + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PROJECT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.gurobi.., solver.gurobi",
        "org.ojalgo.., solver.ojalgo",
        "com.google.inject.., runtime.guice",
        "picocli.., cli",
        "ch.qos.logback.., cli"
    })
    void aLibraryStaysInItsPlace(String library, String place) {
        assertOnlyUsedIn(library, packageOf(place));
    }

    /** The search may use the network kernels, and must reach encoders through their offers alone. */
    @Test
    void nothingNamesAnEncoder() {
        assertOnlyUsedIn(packageOf("embedding.internal.encoder"), packageOf("embedding.internal.encoder"));
    }

    /** The command line needs native calls to keep a solver's prints out of its results. */
    @Test
    void onlyHighsAndTheCommandLineCallNativeCode() {
        assertOnlyUsedIn("com.sun.jna..", packageOf("solver.highs"), packageOf("cli"));
    }

    @Test
    void nothingNeedsTheGuiceModule() {
        assertOnlyUsedIn(packageOf("runtime.guice"), packageOf("runtime.guice"));
    }

    @Test
    void theApiNeedsOnlyNullnessAnnotations() {
        classes()
                .that()
                .resideInAPackage(packageOf("api"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packageOf("api"), "java..", "org.jspecify..")
                .check(PROJECT);
    }

    @Test
    void librariesLogThroughSlf4jOnly() {
        assertOnlyUsedIn("java.util.logging..", packageOf("cli"));
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf("cli"))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PROJECT);
    }

    private static void assertOnlyUsedIn(String used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(PROJECT);
    }

    private static String packageOf(String module) {
        return "org.hullbound." + module + "..";
    }

    private static String[] packagesOf(Stream<String> modules) {
        return modules.map(ArchitectureTest::packageOf).toArray(String[]::new);
    }
}
