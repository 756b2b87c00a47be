package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.ManualPage.matches;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that users install, unpacked outside the checkout. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build makes no archives")
class ArchiveIT {
    private static final String NAME = "hullbound-" + System.getProperty("hullbound.version");
    private static final Path BUILT = Shell.ROOT.resolve("cli/target");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path launcher;

    private final Shell shell = new Shell(folder);

    @BeforeAll
    static void install() throws Exception {
        home = unpackInto("my programs");
        launcher = home.resolve("bin/hullbound");
    }

    @Test
    void solvesItsExampleWithHighsThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), launcher);
        Shell.Outcome outcome = shell.start(link, "solve", home.resolve("examples/tiny/problem.json"))
                .finish();
        assertThat(outcome.out()).contains("OPTIMAL", "on highs").containsPattern("Objective +13\n");
        assertThat(outcome.err()).doesNotContainIgnoringCase("warning");
    }

    @Test
    void theSolversClassesComeFromTheClassDataArchive() throws Exception {
        // Java 17 shares no classes from a path with a space.
        Path plain = unpackInto("plain").resolve("bin/hullbound");
        shell.with("JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .start(plain, "solve", Shell.TINY)
                .finish();
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .filteredOn(line -> line.matches(".*\\.(Hullbound|HighsBackend) source.*"))
                .hasSize(2)
                .allMatch(line -> line.contains("shared objects file"));
    }

    @Test
    void loadsThePluginsFolderUnasked() throws Exception {
        Path jar = home.resolve("plugins/broken.jar");
        Files.writeString(jar, "no jar");
        Shell.Outcome outcome = shell.start(launcher, "plugins").finish();
        Files.delete(jar);
        assertThat(outcome.out() + outcome.err()).contains("broken.jar").doesNotContain("README");
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Shell.Outcome outcome = shell.with("JAVA_HOME", folder.resolve("old").toString())
                .start(launcher)
                .finish();
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("is Java 11.0.2", "Install Java 17");
    }

    @Test
    void completesCommandsAndFlags() throws Exception {
        assertThat(completions("so")).containsExactly("solve");
        assertThat(completions("solve --time")).containsExactly("--time-limit");
    }

    @Test
    void everyBundledWorkHasItsLicence() throws IOException {
        Path licences = home.resolve("licenses");
        String page = Shell.read(licences.resolve("README.md"));
        List<String> named = matches("`([\\w-]+\\.jar)`", page);
        List<String> bundled = jars().stream()
                .filter(jar -> !jar.startsWith("hullbound-") || jar.contains("highs"))
                .toList();
        assertThat(named).hasSameElementsAs(bundled);
        assertThat(matches("](?:\\(|: )([^)\\s]+)", page))
                .anyMatch(link -> link.endsWith("HiGHS.txt"))
                .allSatisfy(link -> assertThat(licences.resolve(link)).isNotEmptyFile());
    }

    @Test
    void ourJarsHaveModuleNames() throws IOException {
        List<String> ours =
                jars().stream().filter(jar -> jar.startsWith("hullbound-")).toList();
        assertThat(ours).isNotEmpty();
        for (String name : ours) {
            try (JarFile jar = new JarFile(home.resolve("lib").resolve(name).toFile())) {
                assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                        .isEqualTo("org." + name.replace(".jar", "").replace('-', '.'));
            }
        }
    }

    @Test
    void theZipHoldsTheSameFilesAndBothLaunchers() throws Exception {
        List<String> inTar = shell.start("tar", "-tzf", BUILT.resolve(NAME + ".tar.gz"))
                .finish()
                .out()
                .lines()
                .filter(entry -> !entry.endsWith("/"))
                .toList();
        try (FileSystem zip = FileSystems.newFileSystem(
                        BUILT.resolve(NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> files = Files.walk(zip.getPath(NAME))) {
            assertThat(files.filter(Files::isRegularFile).map(Path::toString))
                    .containsExactlyInAnyOrderElementsOf(inTar);
            assertThat(Files.getPosixFilePermissions(zip.getPath(NAME, "bin/hullbound")))
                    .isEqualTo(Files.getPosixFilePermissions(launcher));
            assertThat(Files.readString(zip.getPath(NAME, "bin/hullbound.cmd")))
                    .contains("hullbound-cli.jar")
                    .doesNotContainPattern("[^\r]\n");
        }
    }

    private static Path unpackInto(String name) throws Exception {
        Path place = Files.createDirectory(folder.resolve(name));
        Shell.Outcome outcome = new Shell(folder)
                .start("tar", "-xzf", BUILT.resolve(NAME + ".tar.gz"), "-C", place)
                .finish();
        assertThat(outcome.code()).as(outcome.err()).isZero();
        return place.resolve(NAME);
    }

    private List<String> completions(String typed) throws Exception {
        String script = """
                source "$1"
                COMP_LINE="hullbound $2" COMP_WORDS=(hullbound $2)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_hullbound
                printf '%s\\n' "${COMPREPLY[@]}"
                """;
        return shell.start("bash", "-c", script, "bash", home.resolve("completion/hullbound.bash"), typed)
                .finish()
                .out()
                .lines()
                .toList();
    }

    private static List<String> jars() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
        }
    }
}
