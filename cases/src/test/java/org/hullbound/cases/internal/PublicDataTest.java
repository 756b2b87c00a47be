package org.hullbound.cases.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.network.Network;
import org.hullbound.cases.CaseListener;
import org.hullbound.cases.SurrogateKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that the trainer's defaults must reach on the paper's data. */
class PublicDataTest {
    private final Optional<Path> data = Optional.of(Path.of(System.getProperty("hullbound.root"), "../shared/data"));

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(data.orElseThrow()), "../shared/data is absent");
    }

    @Test
    void food() {
        assertThat(error(Recipes.food(data, 2, 50), SurrogateKind.ICNN)).isLessThan(5e-4);
    }

    @Test
    void riser() {
        assertThat(error(Recipes.riser(data), SurrogateKind.ICNN)).isLessThan(3e-3);
    }

    @Test
    void wine() {
        Recipe wine = Recipes.wine(data);

        assertThat(error(wine, SurrogateKind.ICNN)).isLessThan(1.1 * error(wine, SurrogateKind.FNN));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void well(int number) {
        assertThat(error(Recipes.well(data, number), SurrogateKind.ICNN)).isLessThan(3e-5);
    }

    @Test
    void theBundledNetworksAreWhatTheTrainerMakes(@TempDir Path cache) {
        Recipe recipe = Recipes.well(data, 3);
        Network bundled = new NetworkStore(true, cache, CaseListener.NONE).network(recipe, SurrogateKind.ICNN);
        Network trained = recipe.train(recipe.table().get(), SurrogateKind.ICNN).network();

        assertThat(cache).isEmptyDirectory();
        for (int j = 0; j < trained.layers().get(0).size(); j++) {
            assertThat(bundled.layers().get(0).bias(j))
                    .isCloseTo(trained.layers().get(0).bias(j), within(1e-5));
        }
    }

    private static double error(Recipe recipe, SurrogateKind kind) {
        return recipe.train(recipe.table().get(), kind).fit().mse();
    }
}
