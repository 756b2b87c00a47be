package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each {@code $} line in the console blocks of a page. The lines below it must be in its output, in that order, where
 * {@code ...} stands for any text.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"getting-started.md", "command-line.md"})
    void theCommandsGiveWhatThePageShows(String page, @TempDir Path folder) throws Exception {
        Files.createSymbolicLink(folder.resolve("hullbound"), Shell.PACKAGED);
        Files.createSymbolicLink(folder.resolve("examples"), Shell.ROOT.resolve("examples"));
        List<String> examples = BLOCK.matcher(
                        Shell.read(Shell.ROOT.resolve("docs").resolve(page)))
                .results()
                .flatMap(block -> Pattern.compile("(?m)^\\$ ")
                        .splitAsStream(block.group(1))
                        .skip(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String command = example.lines().findFirst().orElseThrow();
            Shell.Outcome outcome = new Shell(folder).sh(command);
            assertThat(outcome.code()).as("%s%n%s", command, outcome.err()).isZero();
            String shown = example.lines().skip(1).map(DocsIT::pattern).collect(Collectors.joining("(?s:.*?)"));
            assertThat(outcome.out().replaceAll(" +", " ")).as(command).containsPattern(shown);
        }
        // JUnit warns of links that lead out of its folder.
        Files.delete(folder.resolve("hullbound"));
        Files.delete(folder.resolve("examples"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "inspect", "eval", "export", "bench"})
    void everyFlagIsDocumented(String command, @TempDir Path folder) throws Exception {
        Matcher flags = Pattern.compile("--[a-z-]+")
                .matcher(new Shell(folder).hullbound(command, "--help").out());
        assertThat(Shell.ROOT.resolve("docs/command-line.md"))
                .content()
                .contains(flags.results().map(flag -> flag.group()).toList());
    }

    private static String pattern(String line) {
        return line.isBlank()
                ? ""
                : "(?m:^ ?" + Pattern.quote(line.strip().replaceAll(" +", " ")).replace("...", "\\E.*\\Q") + "$)";
    }
}
