package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.it.ManualPage;
import org.hullbound.it.plugins.Workbench.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java of the docs. A block that declares a class becomes a member, and the others run in order.
 * Each {@code text} block must turn up in the output.
 */
class JavaSnippetsIT {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(public )?(final )?(class|record) ");
    private static final List<String> PACKAGES = List.of(
            "java.nio.file",
            "java.time",
            "java.util",
            "org.hullbound.api",
            "org.hullbound.api.backend",
            "org.hullbound.api.branching",
            "org.hullbound.api.data",
            "org.hullbound.api.encoder",
            "org.hullbound.api.heuristic",
            "org.hullbound.api.model",
            "org.hullbound.api.network",
            "org.hullbound.api.predictor",
            "org.hullbound.api.solve",
            "org.hullbound.cases",
            "org.hullbound.cases.oil",
            "org.hullbound.formats",
            "org.hullbound.formats.table",
            "org.hullbound.runtime",
            "org.hullbound.training");
    private static final List<String> GUICE = List.of("com.google.inject", "org.hullbound.runtime.guice");

    @TempDir
    Path folder;

    static Stream<ManualPage> pages() {
        return ManualPage.all().filter(page -> !page.blocks("java").isEmpty());
    }

    /** Only a page that uses Guice gets it, so the others show that the library runs without. */
    @ParameterizedTest
    @MethodSource("pages")
    void thePagesJavaRunsAndPrintsWhatItShows(ManualPage page) throws Exception {
        ManualPage.furnish(folder);
        boolean guice = page.blocks("java").stream().anyMatch(block -> block.contains("Guice."));
        Path sources = Files.createDirectory(folder.resolve("sources"));
        Files.writeString(sources.resolve("Page.java"), program(page.blocks("java"), guice));
        List<Path> jars = packagedLibraries();
        List<Path> classPath = guice ? Workbench.withGuice(jars) : jars;
        Workbench bench = new Workbench(folder);
        Outcome run = bench.run(bench.compile(sources, classPath), classPath, "Page");
        assertThat(run.code()).as(run.err()).isZero();
        List<String> shown = page.blocks("text").stream().flatMap(String::lines).toList();
        if (!shown.isEmpty()) {
            assertThat(run.out().lines()).containsSubsequence(shown);
        }
    }

    private static List<Path> packagedLibraries() throws IOException {
        try (Stream<Path> jars = Files.list(Workbench.LIBRARY.get(0).getParent())) {
            return jars.filter(jar -> jar.toString().endsWith(".jar"))
                    .filter(jar -> !jar.getFileName().toString().matches("hullbound-cli.*|logback.*"))
                    .toList();
        }
    }

    private static String program(List<String> blocks, boolean guice) {
        StringBuilder members = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        for (String block : blocks) {
            if (DECLARATION.matcher(block).find()) {
                members.append(DECLARATION.matcher(block).replaceAll("static $0"));
            } else {
                statements.append(block);
            }
        }
        String imports = Stream.concat(PACKAGES.stream(), guice ? GUICE.stream() : Stream.empty())
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        return imports + "public class Page {\n" + members + "public static void main(String[] arguments) {\n"
                + "Locale.setDefault(Locale.ROOT);\n" + statements + "}}\n";
    }
}
