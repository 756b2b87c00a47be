package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.hullbound.it.ManualPage.matches;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.cli.internal.Cli;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.it.ManualPage;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** What can be checked of the manual without running it. */
class DocsTest {
    /** {@link DocsIT} and {@code JavaSnippetsIT} run the first four, and pytest the Python. The rest is not run. */
    private static final List<String> LANGUAGES =
            List.of("console", "sh", "java", "text", "json", "xml", "math", "python", "julia");

    private static final Cli CLI = new Cli(new Context(
            new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), () -> {}),
            new Interruption(),
            Hullbound::new));

    static Stream<ManualPage> pages() {
        return ManualPage.all();
    }

    static Stream<Arguments> commandsThatAreNotRun() {
        return ManualPage.all()
                .flatMap(page -> Example.on(page).stream()
                        .filter(example -> !example.runs())
                        .map(example -> Arguments.of(page, example.words())));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noBlockEscapesTheTestsByItsLanguage(ManualPage page) {
        assertThat(page.blocks()).extracting(ManualPage.Block::language).isSubsetOf(LANGUAGES);
    }

    @ParameterizedTest
    @MethodSource("commandsThatAreNotRun")
    void aCommandThatIsNotRunIsStillRight(ManualPage page, List<String> words) throws IOException {
        String[] arguments = words.subList(1, words.size()).toArray(String[]::new);
        if (words.get(0).endsWith("hullbound")) {
            assertThatCode(() -> CLI.parser(arguments).parseArgs(arguments)).doesNotThrowAnyException();
        } else if (words.get(0).equals("mvn")) {
            assertMavenKnows(String.join(" ", words));
        } else {
            assertThat(words.get(0))
                    .as("a program on %s", page)
                    .isIn("./run-tests", "cd", "java", "pip", "python3", "tar");
        }
        for (String word : words) {
            if (word.matches("\\w[\\w-]*/.+") && Files.isDirectory(ManualPage.ROOT.resolve(word.split("/", 2)[0]))) {
                assertThat(ManualPage.ROOT.resolve(word.replaceFirst("/target\\b.*", "")))
                        .exists();
            }
        }
    }

    /** These may have placeholders, so only their names are checked. */
    @ParameterizedTest
    @MethodSource("pages")
    void commandsInTheProseExistWithTheirFlags(ManualPage page) throws IOException {
        for (String line : matches("`(?:\\./)?hullbound ([a-z][^`]*)`", page.prose())) {
            CommandLine command = CLI.parser().getSubcommands().get(line.split("\\s", 2)[0]);
            assertThat(command).as(line).isNotNull();
            assertThat(matches("(--[a-z-]+)", line)).as(line).isSubsetOf(flags(command));
        }
        for (String line : matches("`(mvn [^`]*)`", page.prose())) {
            assertMavenKnows(line);
        }
    }

    @Test
    void everyFlagIsDocumentedOnItsCommandsPage() {
        Map<String, String> elsewhere = Map.of("train", "training.md", "diagnose", "training.md", "case", "cases.md");
        CLI.parser().getSubcommands().forEach((name, command) -> {
            String pages = Stream.of("command-line.md", elsewhere.getOrDefault(name, "command-line.md"))
                    .map(file -> ManualPage.read(ManualPage.ROOT.resolve("docs/" + file))
                            .text())
                    .collect(Collectors.joining());
            assertThat(flags(command)).as(name).isSubsetOf(matches("(--[a-z-]+)", pages));
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(ManualPage page) {
        for (String link : matches("]\\((?!https?:)([^)]+)\\)", page.prose())) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)", ManualPage.read(target).prose()))
                        .as(link)
                        .map(DocsTest::anchor)
                        .contains(parts[1]);
            }
        }
    }

    private static void assertMavenKnows(String line) throws IOException {
        List<Path> modules = matches("<module>(.*)</module>", Shell.read(ManualPage.ROOT.resolve("pom.xml"))).stream()
                .map(ManualPage.ROOT::resolve)
                .toList();
        List<String> profiles = Stream.concat(Stream.of(ManualPage.ROOT), modules.stream())
                .flatMap(
                        module -> matches("<profile>\\s*<id>(.*)</id>", Shell.read(module.resolve("pom.xml"))).stream())
                .toList();
        assertThat(listed(" -P(\\S+)", line)).as(line).isSubsetOf(profiles);
        assertThat(listed(" -pl (\\S+)", line)).map(ManualPage.ROOT::resolve).isSubsetOf(modules);
        for (String test : listed(" -Dtest='?(\\w+)", line)) {
            try (Stream<Path> files = Files.find(ManualPage.ROOT, 12, (file, facts) -> file.endsWith(test + ".java"))) {
                assertThat(files).as(test).isNotEmpty();
            }
        }
    }

    private static List<String> flags(CommandLine command) {
        Stream<String> own = command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .flatMap(option -> Stream.of(option.names()))
                .filter(name -> name.startsWith("--"));
        Stream<String> ofCases = command.getSubcommands().values().stream().flatMap(part -> flags(part).stream());
        return Stream.concat(own, ofCases).toList();
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    private static List<String> listed(String pattern, String line) {
        return matches(pattern, line).stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .toList();
    }
}
