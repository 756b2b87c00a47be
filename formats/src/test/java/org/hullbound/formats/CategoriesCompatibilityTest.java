package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples of version 1 with categories and integer inputs. */
class CategoriesCompatibilityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"copy.json", "copy.onnx"})
    void readsAndWritesTheNetwork(String copy) {
        Network network = Networks.read(Fixtures.sample("categories/network.json"));
        Networks.write(network, folder.resolve(copy));

        assertThat(network.integerInputs()).containsExactly(4);
        assertThat(network.categoricals())
                .containsExactly(new Categorical("grade", List.of("heavy", "light", "medium"), List.of(0, 1, 2)));
        assertThat(Networks.read(folder.resolve(copy))).isEqualTo(network);
    }

    @Test
    void readsTheProblem() {
        Model model = Problems.read(Fixtures.sample("categories/problem.json"));

        assertThat(model.surrogates())
                .hasToString("[[fuel] = f[f.grade=heavy, f.grade=light, f.grade=medium, flow, f.input_1]]");
        assertThat(Fixtures.listing(model).split(" \\| "))
                .contains(
                        "f.grade: 1 <= 1 f.grade=heavy + 1 f.grade=light + 1 f.grade=medium <= 1",
                        "f.grade.light: 0 <= -1 buy_light + 1 f.grade=light <= 0",
                        "f.hull.0: 0 <= -1 f.grade=heavy + 1 f.hull_1 + 1 f.hull_2 <= 0",
                        "f.hull.2: 0 <= -1 f.grade=medium <= 0",
                        "f.grade=medium int 0..1");
    }
}
