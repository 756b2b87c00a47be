package org.hullbound.it.solving;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;

/** A predictor that matches its source only for inputs that fit a byte. */
class InputLimitsTest {
    private static final Network NARROW =
            ABS.toBuilder().inputLimits(List.of(new Interval(-128, 127))).build();

    @Test
    void nothingIsSaidWhereARowKeepsTheInputInside() {
        ModelBuilder model = Model.builder("inside");
        Variable x = model.integer("x", 0, POSITIVE_INFINITY);
        model.require("cap", x.times(2).atMost(254)).maximize(Problems.output(model, NARROW, x));

        SolveResult result = SOLVER.solve(model.build(), ONE_THREAD);

        assertOptimal(result, 127);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void boundsThatPassTheLimitsAreNamedThoughTheOptimumIsInside() {
        Model model = Problems.curve(Sense.MINIMIZE, NARROW, 5, 128);

        SolveResult result = SOLVER.solve(model, ONE_THREAD);

        assertOptimal(result, 5);
        assertThat(result.warnings()).singleElement().asString().contains("'y'", "'x' is from -128 to 127");
        assertThat(SOLVER.export(model, ONE_THREAD).warnings()).isEqualTo(result.warnings());
    }

    @Test
    void anOptimumBeyondTheLimitsIsRefused() {
        assertThatThrownBy(() -> SOLVER.solve(Problems.curve(Sense.MAXIMIZE, NARROW, 5, 200), ONE_THREAD))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("the best point has 200", "Bound 'x' to -128 to 127");
    }
}
