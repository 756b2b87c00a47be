package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.it.ManualPage;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of each page, in order. The lines that a page shows below one must be in its output, in that order,
 * where {@code ...} stands for any text. {@link DocsTest} checks the commands that cannot run here.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class DocsIT {
    static Stream<ManualPage> pages() {
        return ManualPage.all().filter(page -> Example.on(page).stream().anyMatch(Example::runs));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsGiveWhatThePageShows(ManualPage page, @TempDir Path folder) throws Exception {
        ManualPage.furnish(folder);
        Path launcher = Files.createSymbolicLink(folder.resolve("hullbound"), Shell.PACKAGED);
        Shell shell = new Shell(folder).with("XDG_CACHE_HOME", folder.toString());
        for (Example example : Example.on(page).stream().filter(Example::runs).toList()) {
            Shell.Outcome outcome = shell.sh(example.command());
            assertThat(outcome.code())
                    .as("%s%n%s", example.command(), outcome.err())
                    .isZero();
            String shown = example.shown().stream().map(DocsIT::pattern).collect(Collectors.joining("(?s:.*?)"));
            assertThat(outcome.out().replaceAll(" +", " "))
                    .as(example.command())
                    .containsPattern(shown);
        }
        // JUnit warns of links that lead out of its folder.
        Files.delete(launcher);
    }

    private static String pattern(String line) {
        return line.isBlank()
                ? ""
                : "(?m:^ ?" + Pattern.quote(line.strip().replaceAll(" +", " ")).replace("...", "\\E.*\\Q") + "$)";
    }
}
