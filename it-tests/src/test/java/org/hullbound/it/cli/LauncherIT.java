package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, in a miniature checkout whose Maven only copies a script. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >> ../builds
            echo noise
            grep -q broken cli/src/main/program && exit 1
            sleep "${BUILD_SECONDS:-0}"
            mkdir -p cli/target/hullbound/bin
            cp cli/src/main/program cli/target/hullbound/bin/hullbound
            """;

    @TempDir
    Path folder;

    private Path launcher;
    private Path source;
    private Shell shell;

    @BeforeEach
    void makeTheCheckout() throws IOException {
        Path checkout = folder.resolve("check out");
        source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("program");
        Files.writeString(source, "printf '[%s]' one \"$@\"");
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.writeString(checkout.resolve("cli/pom.xml"), "");
        launcher = Files.copy(Shell.ROOT.resolve("hullbound"), checkout.resolve("hullbound"));
        assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
                .isTrue();
        shell = new Shell(folder).with("PATH", folder + ":" + System.getenv("PATH"));
    }

    @Test
    void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
        assertThat(shell.start(link, "a b", "*").finish().out()).isEqualTo("[one][a b][*]");
        assertThat(shell.start(launcher).finish()).isEqualTo(new Shell.Outcome(0, "[one]", ""));
        assertThat(folder.resolve("builds")).hasContent("build");
    }

    @Test
    void buildsAgainWhenASourceChanges() throws Exception {
        shell.start(launcher).finish();
        Files.writeString(source, "printf two");
        assertThat(shell.start(launcher).finish().out()).isEqualTo("two");
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        shell.with("BUILD_SECONDS", "1");
        Shell.Running first = shell.start(launcher);
        Shell.Running second = shell.start(launcher);
        assertThat(List.of(first.finish().out(), second.finish().out())).containsExactly("[one]", "[one]");
        assertThat(folder.resolve("builds")).hasContent("build");
    }

    @Test
    void aFailedBuildIsShownAndRunsNothingStale() throws Exception {
        shell.start(launcher).finish();
        Files.writeString(source, "broken");
        Shell.Outcome outcome = shell.start(launcher).finish();
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("noise", "the build failed");
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        shell.sh("mkdir -p 'check out/target/launcher' && ln -s $$ 'check out/target/launcher/lock'");
        assertThat(shell.start(launcher).finish().out()).isEqualTo("[one]");
    }
}
