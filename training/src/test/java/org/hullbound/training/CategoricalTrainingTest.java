package org.hullbound.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hullbound.api.data.Table;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Network;
import org.junit.jupiter.api.Test;

class CategoricalTrainingTest {
    private static final int ROWS = 90;
    private static final TrainingOptions OPTIONS =
            TrainingOptions.defaults().withHidden(List.of(8)).withEpochs(400);

    @Test
    void learnsEachCategoryAndRemembersThem() {
        Table table = numbers()
                .categories(
                        "grade",
                        IntStream.range(0, ROWS).mapToObj(r -> "g" + r % 3).toList())
                .booleans("hot", where(r -> r < 40))
                .build();
        Network network = new Trainer(OPTIONS).train(table, "y").network();

        assertThat(network.categoricals())
                .containsExactly(new Categorical("grade", List.of("g0", "g1", "g2"), List.of(1, 2, 3)));
        assertThat(network.integerInputs()).containsExactly(4);
        assertThat(network.evaluate(2, 0, 0, 1, 0)[0]).isCloseTo(6, within(0.1));
        assertThat(network.evaluate(2, 1, 0, 0, 0)[0]).isCloseTo(2, within(0.1));
        assertThat(new Trainer(OPTIONS.withContext(List.of("Grade")))
                        .train(table, "y")
                        .network()
                        .neuronCount())
                .isEqualTo(12);
        assertThatThrownBy(() -> new Diagnoser(OPTIONS).diagnose(table, "grade"))
                .hasMessageContaining("of categories");
    }

    @Test
    void dummiesAreACategoricalOnlyWhereEachRowHasOne() {
        TableBuilder table = numbers()
                .booleans("oil_grade_b", where(r -> r % 3 == 1))
                .booleans("oil_grade_c", where(r -> r % 3 == 2));
        TrainingResult firstDropped = new Trainer(OPTIONS.withEpochs(5)).train(table.build(), "y");
        table.booleans("oil_grade_a", where(r -> r % 3 == 0)).booleans("oil_hot", where(r -> r < 40));
        Network whole =
                new Trainer(OPTIONS.withEpochs(5)).train(table.build(), "y").network();

        assertThat(firstDropped.network().integerInputs()).containsExactly(1, 2);
        assertThat(firstDropped.notes())
                .filteredOn(note -> note.contains("No row has two"))
                .hasSize(1);
        assertThat(whole.categoricals())
                .containsExactly(new Categorical("oil_grade", List.of("b", "c", "a"), List.of(1, 2, 3)));
        assertThat(whole.integerInputs()).containsExactly(4);
    }

    @Test
    void noCategoryIsHeldOutWhole() {
        Table table = numbers()
                .categories(
                        "site",
                        IntStream.range(0, ROWS)
                                .mapToObj(r -> "s" + Math.min(r, 30))
                                .toList())
                .build();

        assertThat(new Trainer(OPTIONS.withEpochs(5)).train(table, "y").notes())
                .noneMatch(note -> note.contains("ignores them"));
    }

    /** y is x plus 0, 2 or 4, by the row's number. */
    private static TableBuilder numbers() {
        return Table.builder(ROWS)
                .numbers("x", IntStream.range(0, ROWS).mapToDouble(r -> r % 7).toArray())
                .numbers(
                        "y",
                        IntStream.range(0, ROWS)
                                .mapToDouble(r -> r % 7 + 2 * (r % 3))
                                .toArray());
    }

    private static boolean[] where(IntPredicate condition) {
        boolean[] values = new boolean[ROWS];
        IntStream.range(0, ROWS).forEach(r -> values[r] = condition.test(r));
        return values;
    }
}
