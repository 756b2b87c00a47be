package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.it.plugins.Workbench.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles and runs the Java of the docs. A block that declares a class becomes a member, and the others run in order.
 * Each {@code text} block must turn up in the output.
 */
class JavaSnippetsIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\R(.*?)```");
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(public )?(final )?(class|record) ");
    private static final List<String> PACKAGES = List.of(
            "java.nio.file",
            "java.time",
            "java.util",
            "org.hullbound.api",
            "org.hullbound.api.backend",
            "org.hullbound.api.branching",
            "org.hullbound.api.encoder",
            "org.hullbound.api.model",
            "org.hullbound.api.network",
            "org.hullbound.api.solve",
            "org.hullbound.formats",
            "org.hullbound.runtime");
    private static final List<String> GUICE = List.of("com.google.inject", "org.hullbound.runtime.guice");

    @TempDir
    Path folder;

    /** Only the page that speaks of Guice gets it, so the others show that the library runs without. */
    @ParameterizedTest
    @CsvSource({"java-api.md, true", "plugins.md, false", "backends.md, false"})
    void thePagesJavaRunsAndPrintsWhatItShows(String page, boolean guice) throws Exception {
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Workbench.ROOT.resolve("docs/" + page)))
                .results()
                .toList();
        Path sources = Files.createDirectory(folder.resolve("sources"));
        Files.writeString(sources.resolve("Page.java"), program(blocksOf(blocks, "java"), guice));

        List<Path> jars = packagedLibraries();
        List<Path> classPath = guice ? Workbench.withGuice(jars) : jars;
        Workbench bench = new Workbench(folder);
        Outcome run = bench.run(bench.compile(sources, classPath), classPath, "Page");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out().lines())
                .containsSubsequence(
                        blocksOf(blocks, "text").stream().flatMap(String::lines).toList());
    }

    private static List<Path> packagedLibraries() throws IOException {
        try (Stream<Path> jars = Files.list(Workbench.LIBRARY.get(0).getParent())) {
            return jars.filter(jar -> jar.toString().endsWith(".jar"))
                    .filter(jar -> !jar.getFileName().toString().matches("hullbound-cli.*|logback.*"))
                    .toList();
        }
    }

    private static List<String> blocksOf(List<MatchResult> blocks, String language) {
        List<String> found = blocks.stream()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
        assertThat(found).as("%s blocks", language).isNotEmpty();
        return found;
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
