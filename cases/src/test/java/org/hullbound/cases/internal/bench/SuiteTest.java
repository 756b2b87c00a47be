package org.hullbound.cases.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hullbound.api.solve.Method;
import org.hullbound.cases.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
    @Test
    void theDefaultSuiteLeavesAMinuteToSpareEvenIfNoRunFinishes() {
        Suite suite = Suite.standard(Cases.bundled());
        assertThat(suite.timeLimit()
                        .multipliedBy((long) suite.instances().size()
                                * suite.methods().size()))
                .isLessThanOrEqualTo(Duration.ofMinutes(4));
    }

    @Test
    void inThePapersSuiteFnnMipSolvesTheTwinWithOrdinaryNetworks() {
        Suite paper = Suite.paper(Cases.bundled());
        assertThat(paper.instances())
                .hasSize(18)
                .allMatch(instance -> instance.usesTwin(Method.FNN_MIP) && !instance.usesTwin(Method.ICNN_MIP));
        Instance oil = paper.only(List.of("oil_2_6")).instances().get(0);
        assertThat(oil.size()).contains(new Instance.Size(6, "wells"));
        assertThat(Fingerprint.of(oil.model().get()))
                .isEqualTo(Fingerprint.of(oil.model().get()))
                .isNotEqualTo(Fingerprint.of(oil.ordinaryTwin().orElseThrow().get()));
    }

    @Test
    void aFolderStandsForItsProblemFilesInNaturalOrder(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a_10.json"), "{\"model\": \"a.lp\"}");
        Files.writeString(folder.resolve("a_9.json"), "{\"model\": \"a.lp\"}");
        Files.writeString(folder.resolve("broken.json"), "{");
        Files.writeString(folder.resolve("network.json"), "{\"layers\": []}");
        Files.writeString(folder.resolve("result.json"), "{\"status\": \"OPTIMAL\"}");
        Suite suite = Suite.ofFiles(List.of(folder));
        assertThat(suite.instances()).extracting(Instance::name).containsExactly("a_9", "a_10", "broken");
        assertThat(suite.only(List.of("a_*")).instances())
                .extracting(Instance::family)
                .containsExactly("a", "a");
        assertThatThrownBy(() -> suite.only(List.of("a.9"))).hasMessageContaining("No instance matches a.9");
    }
}
