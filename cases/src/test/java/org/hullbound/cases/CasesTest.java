package org.hullbound.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.food.FoodSupply;
import org.hullbound.cases.wine.Grower;
import org.hullbound.cases.wine.WineBlending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
    @TempDir
    Path folder;

    private final List<TrainingRecord> made = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final CaseListener listener = new CaseListener() {
        @Override
        public void onNetwork(TrainingRecord network) {
            made.add(network);
        }

        @Override
        public void onWarning(String warning) {
            warnings.add(warning);
        }
    };

    @ParameterizedTest
    @CsvSource({"food_2_10, 1, 25", "food_2_50, 1, 25", "oil_2_12, 14, 4", "wine_3_15, 3, 11"})
    void theUsualSizesNeedNoTraining(String name, int surrogates, int inputs) {
        Cases cases = Cases.bundled().withCache(folder).withListener(listener);
        Model icnn = cases.model(name, SurrogateKind.ICNN);
        Model fnn = cases.model(name, SurrogateKind.FNN);

        assertThat(made).isEmpty();
        assertThat(icnn.surrogates())
                .hasSize(surrogates)
                .allMatch(s -> s.network().shape() != Shape.GENERAL);
        assertThat(fnn.surrogates())
                .hasSize(surrogates)
                .allMatch(s -> s.network().shape() == Shape.GENERAL);
        assertThat(icnn.surrogates().get(0).inputs()).hasSize(inputs);
        assertThat(fnn.constraints().toString()).isEqualTo(icnn.constraints().toString());
    }

    @Test
    void trainsOnceAndAgainWhereTheCacheIsDamaged() throws IOException {
        Cases cases = Cases.bundled().withCache(folder).withListener(listener);
        Network first = network(cases.peak(3, SurrogateKind.ICNN));
        assertThat(network(cases.model("peak_3", SurrogateKind.ICNN))).isEqualTo(first);
        try (Stream<Path> files = Files.list(folder)) {
            Files.writeString(
                    files.filter(file -> file.toString().endsWith(".json"))
                            .findAny()
                            .orElseThrow(),
                    "{");
        }

        assertThat(network(cases.peak(3, SurrogateKind.ICNN))).isEqualTo(first);
        assertThat(made).extracting(TrainingRecord::cached).containsExactly(false, true, false);
        assertThat(made.get(1).mse()).isEqualTo(made.get(0).mse());
    }

    @Test
    void changedDataIsNeverMetWithAnOldNetwork() throws IOException {
        Path file = Files.createDirectories(folder.resolve("wine")).resolve("red_wine_quality.csv");
        Cases cases = Cases.fromData(folder).withCache(folder.resolve("cache")).withListener(listener);
        Files.writeString(file, "alcohol,quality\n9,4\n10,5\n11,7\n");
        Network before = network(cases.model("wine_1_5", SurrogateKind.ICNN));
        Files.writeString(file, "alcohol,quality\n9,4\n10,5\n11,8\n");
        Network after = network(cases.model("wine_1_5", SurrogateKind.ICNN));

        assertThat(before.evaluate(11)[0]).isCloseTo(7, within(0.01));
        assertThat(after.evaluate(11)[0]).isCloseTo(8, within(0.01));
    }

    @Test
    void goesOnWhereTheCacheCannotBeWritten() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file"));
        Model plants = Cases.bundled().withCache(blocked).withListener(listener).plants(1, 9, SurrogateKind.ICNN);

        assertThat(network(plants).shape()).isEqualTo(Shape.CONCAVE);
        assertThat(warnings).singleElement().asString().contains("cannot be written");
    }

    @Test
    void aCampaignAppliesOneOrdinaryNetworkToEachCustomer() {
        Model campaign = Cases.bundled().withCache(folder).model("campaign_7_1", SurrogateKind.ICNN);

        assertThat(campaign.surrogates())
                .hasSize(7)
                .allMatch(sale -> sale.predictor().equals(network(campaign)));
        assertThat(campaign.constraints()).hasSize(1);
        assertThat(network(campaign).shape()).isEqualTo(Shape.GENERAL);
        assertThat(network(campaign).evaluate(0, 0.5)[0]).isCloseTo(0, within(0.1));
        assertThat(network(campaign).evaluate(1, 0)[0]).isCloseTo(1, within(0.1));
    }

    @Test
    void aDispatchHasABinaryForEachJobOnEachCore() {
        Model dispatch = Cases.bundled().withCache(folder).model("dispatch_4_2", SurrogateKind.FNN);

        assertThat(dispatch.variables()).filteredOn(dispatch::isInteger).hasSize(32);
        assertThat(dispatch.surrogates()).hasSize(4);
        assertThat(network(dispatch).evaluate(0, 0)[0]).isCloseTo(1, within(0.1));
        assertThat(network(dispatch).evaluate(1, 1)[0]).isCloseTo(0.5, within(0.1));
    }

    @Test
    void namesWhatIsWrong() {
        Cases cases = Cases.bundled().withCache(folder);

        assertThatThrownBy(() -> cases.model("beer_1_5", SurrogateKind.ICNN))
                .hasMessageContaining("no case 'beer_1_5'");
        assertThatThrownBy(() -> cases.model("oil_3_6", SurrogateKind.ICNN))
                .hasMessageContaining("manifolds cannot be 3");
        assertThatThrownBy(() -> cases.wine(0, 5, SurrogateKind.ICNN)).hasMessageContaining("blends cannot be 0");
        assertThatThrownBy(() -> Cases.fromData(folder).oil(6, SurrogateKind.ICNN))
                .hasMessageContaining("well_1.csv: There is no such file");
    }

    @Test
    void dataThatWouldBeMisreadIsRefused() {
        Cases cases = Cases.bundled();
        FoodAid food = cases.food(2, 10, SurrogateKind.ICNN);
        FoodSupply usual = food.supply();
        FoodSupply selfFed =
                new FoodSupply(usual.foods(), usual.dailyNeeds(), usual.routes(), Map.of("supplier 1", 9.0));
        assertThatThrownBy(() -> new FoodAid(selfFed, network(food.model())))
                .hasMessageContaining("both a camp and a supplier");

        Network quality = network(cases.model("wine_1_5", SurrogateKind.ICNN));
        List<Grower> growers = List.of(new Grower(Collections.nCopies(12, 1.0), 1, 1));
        assertThatThrownBy(() -> new WineBlending(1, growers, quality, 5)).hasMessageContaining("11 features");
    }

    private static Network network(Model model) {
        return model.surrogates().get(0).network();
    }
}
