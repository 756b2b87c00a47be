package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;

import java.time.Duration;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifiedBoundsTest {
    private final Model model = curve(Sense.MAXIMIZE, ABS, -1, 2);

    @ParameterizedTest
    @CsvSource({"AUTO, true", "BRANCH_AND_CUT, true", "FNN_MIP, false", "ICNN_MIP, false"})
    void onlyABoundFromCheckedLpsIsVerified(Method method, boolean verified) {
        SolveResult result = SOLVER.solve(model, ONE_THREAD.withMethod(method));
        assertOptimal(result, 2);
        assertThat(result.boundVerified()).isEqualTo(verified);
    }

    @Test
    void noBoundIsNotVerified() {
        SolveResult result = SOLVER.solve(model, ONE_THREAD.withTimeLimit(Duration.ZERO));
        assertThat(result.bound()).isEmpty();
        assertThat(result.boundVerified()).isFalse();
    }
}
