package org.hullbound.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Shape;
import org.junit.jupiter.api.Test;

class DiagnoserTest {
    private final Diagnoser diagnoser =
            new Diagnoser(TrainingOptions.defaults().withHidden(List.of(24, 24)).withEpochs(200));

    @Test
    void recommendsConvexForABowl() {
        assertThat(diagnoser
                        .diagnose(Samplings.of(500, (x, y) -> x * x + y * y), "z")
                        .recommended())
                .isEqualTo(Shape.CONVEX);
    }

    @Test
    void recommendsConcaveForANoisyDome() {
        SplittableRandom random = new SplittableRandom(2);
        Table dome = Samplings.of(500, (x, y) -> random.nextDouble(0.5) - x * x - y * y);

        assertThat(diagnoser.diagnose(dome, "z").recommended()).isEqualTo(Shape.CONCAVE);
    }

    @Test
    void showsThePriceOfConvexityOnAWave() {
        Diagnosis diagnosis = diagnoser.diagnose(Samplings.of(500, (x, y) -> Math.sin(3 * x) * y), "z");

        assertThat(diagnosis.recommended()).isEqualTo(Shape.GENERAL);
        assertThat(diagnosis.errorRatio()).isGreaterThan(20);
        assertThat(diagnosis.explanation()).contains("real price");
        for (int seed = 0; seed < Diagnoser.USUAL_SEEDS; seed++) {
            assertThat(diagnosis.trial(Shape.CONVEX).runs().get(seed).fit().actual())
                    .isEqualTo(diagnosis
                            .trial(Shape.GENERAL)
                            .runs()
                            .get(seed)
                            .fit()
                            .actual());
        }
    }

    @Test
    void refusesTooFewRows() {
        assertThatThrownBy(() -> diagnoser.diagnose(Samplings.of(9, (x, y) -> x), "z"))
                .hasMessageContaining("too few");
    }
}
