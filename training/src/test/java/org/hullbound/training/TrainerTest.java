package org.hullbound.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainerTest {
    private static final TrainingOptions SMALL =
            TrainingOptions.defaults().withHidden(List.of(16, 16)).withEpochs(150);
    private static final Table BOWL = Samplings.of(400, (x, y) -> x * x + y * y);

    @ParameterizedTest
    @CsvSource({"CONVEX, 1", "CONCAVE, -1", "GENERAL, 1"})
    void fitsEachShape(Shape shape, int sign) {
        Table table = Samplings.of(400, (x, y) -> sign * (x * x + y * y));
        TrainingResult result = new Trainer(SMALL.withShape(shape)).train(table, "Z");

        assertThat(result.network().shape()).isEqualTo(shape);
        assertThat(result.network().inputNames()).containsExactly("x", "y");
        assertThat(result.network().outputNames()).containsExactly("z");
        assertThat(result.validation().orElseThrow().rowCount()).isEqualTo(80);
        assertThat(result.fit().rSquared()).isGreaterThan(0.99);
        assertThat(result.network().evaluate(0.5, -0.5)[0]).isCloseTo(sign * 0.5, within(0.08));
    }

    @Test
    void staysConvexOnDataThatIsNot() {
        Table dome = Samplings.of(200, (x, y) -> -x * x - y * y);
        TrainingResult result = new Trainer(SMALL).train(dome, "z");

        assertThat(result.network().shape().isConvex()).isTrue();
        assertThat(result.notes()).anyMatch(note -> note.contains("little better"));
    }

    @Test
    void theSeedDecidesTheNetwork() {
        Network network = new Trainer(SMALL).train(BOWL, "z").network();

        assertThat(new Trainer(SMALL).train(BOWL, "z").network()).isEqualTo(network);
        assertThat(new Trainer(SMALL.withSeed(2)).train(BOWL, "z").network()).isNotEqualTo(network);
    }

    @Test
    void foldsScalesIntoTheNetworkAndIgnoresConstantColumns() {
        List<double[]> rows = BOWL.rows().stream()
                .map(row -> new double[] {1e9 + 1e4 * row[0], 0.1, 1e-5 * row[1], 5e6 + 1e3 * row[2]})
                .toList();
        TrainingResult result = new Trainer(SMALL).train(Table.of(List.of("a", "salt", "b", "z"), rows), "z");

        assertThat(result.fit().rSquared()).isGreaterThan(0.99);
        assertThat(result.history().get(result.bestEpoch() - 1).validationMse().orElseThrow())
                .isCloseTo(result.fit().mse(), within(1e-3 * result.fit().mse()));
        assertThat(result.network().domain().get(1)).isEqualTo(new Interval(0.1, 0.1));
        assertThat(result.network().evaluate(1e9, 77, 0))
                .isEqualTo(result.network().evaluate(1e9, 0.1, 0));
        assertThat(result.notes()).anyMatch(note -> note.contains("salt"));
    }

    @Test
    void aConstantTargetGivesThatConstant() {
        TrainingResult result = new Trainer(SMALL).train(Samplings.of(60, (x, y) -> 4.2), "z");

        assertThat(result.network().evaluate(0.3, 9)).containsExactly(4.2);
        assertThat(result.fit().rSquared()).isEqualTo(1);
    }

    @Test
    void isConvexInTheDecisionsAndFreeInTheContext() {
        Table table = Samplings.of(600, (x, y) -> (x - y) * (x - y) + Math.sin(4 * y));
        TrainingResult partial = new Trainer(SMALL.withContext(List.of("Y"))).train(table, "z");

        assertThat(partial.fit().rSquared()).isGreaterThan(0.99);
        assertThat(new Trainer(SMALL).train(table, "z").fit().rSquared()).isLessThan(0.9);
        for (double context = -3; context <= 3; context += 0.5) {
            List<Interval> slice = List.of(new Interval(-5, 5), new Interval(context, context));
            assertThat(new ChordSampler(partial.network(), 0, slice, () -> true)
                            .worst(1)
                            .excess())
                    .isLessThan(1e-12);
        }
    }

    @Test
    void stopsEarlyOnNoiseUnlessToldNotTo() {
        SplittableRandom random = new SplittableRandom(5);
        Table noise = Samplings.of(100, (x, y) -> random.nextDouble());
        TrainingOptions options = SMALL.withShape(Shape.GENERAL).withEpochs(400);

        assertThat(new Trainer(options).train(noise, "z").history()).hasSizeLessThan(300);
        assertThat(new Trainer(options.withPatience(0)).train(noise, "z").history())
                .hasSize(400);
    }

    @Test
    void learnsFromAllRowsOfASmallTable() {
        TrainingResult result = new Trainer(SMALL).train(Samplings.of(20, (x, y) -> x), "z");

        assertThat(result.training().rowCount()).isEqualTo(20);
        assertThat(result.validation()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.contains("none were held out"));
    }

    @ParameterizedTest
    @CsvSource({"CONVEX, 100", "GENERAL, 100", "CONCAVE, 1e300"})
    void divergenceIsAnError(Shape shape, double rate) {
        assertThatThrownBy(() -> new Trainer(SMALL.withShape(shape).withLearningRate(rate)).train(BOWL, "z"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("diverged");
    }

    @Test
    void refusesWhatCannotBeTrained() {
        Trainer trainer = new Trainer(SMALL);

        assertThatThrownBy(() -> trainer.train(BOWL, "w")).hasMessageContaining("Use one of 'x', 'y', 'z'");
        assertThatThrownBy(() -> trainer.train(BOWL.select(List.of("z")), "z")).hasMessageContaining("no column but");
        assertThatThrownBy(() -> trainer.train(Samplings.of(1, (x, y) -> x), "z"))
                .hasMessageContaining("fewer than 2");
        assertThatThrownBy(() -> trainer.train(Samplings.of(9, (x, y) -> 1e200), "z"))
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> new Trainer(SMALL.withContext(List.of("x", "y"))).train(BOWL, "z"))
                .hasMessageContaining("Every input");
    }
}
