package org.hullbound.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Split;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
    @TempDir
    Path directory;

    public static class FirstRule implements BranchingRule {
        @Override
        public String name() {
            return "first";
        }

        @Override
        public String description() {
            return "Takes the first candidate";
        }

        @Override
        public Split choose(BranchingNode node) {
            return node.candidates().get(0).split();
        }
    }

    public static final class Namesake extends FirstRule {}

    public static final class Throwing extends FirstRule {
        public Throwing() {
            throw new IllegalStateException("no settings file");
        }
    }

    public static final class Nameless extends FirstRule {
        @Override
        public String name() {
            return " ";
        }
    }

    @Test
    void aJarAddsToThePluginsOfTheClassPath() throws IOException {
        writeJar("with space #1.JAR", FirstRule.class.getName());
        Files.writeString(directory.resolve("README.txt"), "not a jar");
        Plugins plugins = Plugins.discover(directory);
        assertThat(plugins.warnings()).isEmpty();
        assertThat(plugins.branchingRules())
                .hasSize(Plugins.discover().branchingRules().size() + 1)
                .last()
                .isInstanceOf(FirstRule.class);
    }

    @Test
    void eachBrokenJarOrPluginGetsAWarningAndStopsNoOther() throws IOException {
        Files.writeString(directory.resolve("a.jar"), "half a download");
        writeJar("b.jar", "no.such.Rule");
        writeJar("c.jar", "not a class name");
        writeJar("d.jar", "broken.Bytes");
        writeJar("e.jar", PluginsTest.class.getName());
        writeJar("f.jar", Throwing.class.getName(), Nameless.class.getName(), FirstRule.class.getName());
        Plugins plugins = Plugins.discover(directory);
        assertThat(plugins.branchingRules()).last().isExactlyInstanceOf(FirstRule.class);
        assertThat(plugins.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("a.jar", "cannot be read as a jar"),
                        warning -> assertThat(warning).contains("b.jar", "no.such.Rule"),
                        warning -> assertThat(warning).contains("c.jar"),
                        warning -> assertThat(warning).contains("d.jar", "ClassFormatError"),
                        warning -> assertThat(warning).contains("e.jar", "not a subtype"),
                        warning -> assertThat(warning).contains("f.jar", "no settings file"),
                        warning -> assertThat(warning).contains("f.jar", "no name"));
    }

    @Test
    void ofTwoPluginsWithOneNameTheFirstStaysAndBothAreNamed() throws IOException {
        writeJar("a.jar", FirstRule.class.getName());
        writeJar("b.jar", Namesake.class.getName());
        Plugins plugins = Plugins.discover(directory);
        assertThat(plugins.branchingRules()).last().isExactlyInstanceOf(FirstRule.class);
        assertThat(plugins.warnings()).singleElement().asString().contains("'first'", "a.jar", "b.jar");
    }

    @Test
    void aPluginAddedByHandReplacesItsNamesake() {
        Plugins before = Plugins.discover().withBranchingRule(new FirstRule());
        Plugins after = before.withBranchingRule(new Namesake());
        assertThat(after.branchingRules())
                .hasSameSizeAs(before.branchingRules())
                .last()
                .isInstanceOf(Namesake.class);
        assertThat(before.branchingRules()).last().isExactlyInstanceOf(FirstRule.class);
    }

    @Test
    void namesThatDifferInCaseAreOneName() {
        BranchingRule shouted = new FirstRule() {
            @Override
            public String name() {
                return "WIDEST";
            }
        };
        assertThat(Plugins.discover().withBranchingRule(shouted).branchingRules())
                .filteredOn(rule -> rule.name().equalsIgnoreCase("widest"))
                .containsExactly(shouted);
    }

    @Test
    void aMissingDirectoryIsBadInput() {
        assertThatThrownBy(() -> Plugins.discover(directory.resolve("absent")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("absent", "no such directory");
    }

    private void writeJar(String name, String... providers) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(directory.resolve(name)))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + BranchingRule.class.getName()));
            jar.write(String.join("\n", providers).getBytes(UTF_8));
            jar.putNextEntry(new JarEntry("broken/Bytes.class"));
            jar.write(new byte[16]);
        }
    }
}
