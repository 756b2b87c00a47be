package org.hullbound.it.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.cases.food.FoodAid;
import org.hullbound.cases.food.FoodSupply;
import org.hullbound.cases.internal.FoodFiles;
import org.hullbound.cases.internal.OilField;
import org.hullbound.cases.oil.OilRouting;
import org.hullbound.cases.oil.Well;
import org.hullbound.formats.Networks;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The cases' models, given the networks of ../shared/bench, must have the optima that were found there apart from them. */
class CaseModelsTest {
    private static final Path SHARED = Path.of(System.getProperty("hullbound.root"), "../shared");

    @BeforeEach
    void needsSharedFiles() {
        assumeTrue(Files.isDirectory(SHARED), "../shared is absent");
    }

    @Test
    void food() {
        FoodSupply supply = FoodFiles.supply(SHARED.resolve("data"));
        Network taste = network("food_2_50").toBuilder()
                .inputNames(supply.foods().stream().map(FoodSupply.Food::name).toList())
                .build();
        FoodAid food = new FoodAid(supply, taste);
        SolveResult result = Hullbound.create().solve(food.model());

        assertThat(result.nodes()).isEqualTo(1);
        assertThat(result.objective().orElseThrow()).isCloseTo(29903.453, within(3.0));
        assertThat(food.basket(result.solution().orElseThrow()).stream()
                        .mapToDouble(FoodAid.Portion::cost)
                        .sum())
                .isCloseTo(29903.453, within(3.0));
    }

    @Test
    void oil() {
        List<Well> wells = IntStream.range(0, 3)
                .mapToObj(w -> OilField.well(w, network("well_" + (w + 1))))
                .toList();
        OilRouting oil = new OilRouting(wells, network("riser"), OilField.SEPARATOR_PRESSURES);

        assertThat(Hullbound.create().solve(oil.model()).objective().orElseThrow())
                .isCloseTo(0.55254096, within(6e-5));
    }

    private static Network network(String name) {
        return Networks.read(SHARED.resolve("bench/networks/" + name + ".icnn.json"));
    }
}
