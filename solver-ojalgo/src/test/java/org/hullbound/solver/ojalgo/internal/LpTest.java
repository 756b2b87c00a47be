package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;

/** The checks must refuse the wrong answers that they exist for. */
class LpTest {
    /** Minimise x + 2y with x + y >= 1, x in [0, 5] and y >= 0. The optimum is (1, 0), with the dual 1. */
    private final Lp lp = new Lp(
            new double[] {0, 0},
            new double[] {5, POSITIVE_INFINITY},
            new double[] {1, 2},
            List.of(Row.builder().add(0, 1).add(1, 1).atLeast(1)));

    @Test
    void anOptimumNeedsAFeasiblePointAndDualsThatCloseTheGap() {
        assertThat(lp.isOptimal(new double[] {1, 0}, new double[] {1})).isTrue();
        assertThat(lp.isOptimal(new double[] {0.99999, 0}, new double[] {1})).isFalse();
        assertThat(lp.isOptimal(new double[] {1.00001, 0}, new double[] {1})).isFalse();
        assertThat(lp.isOptimal(new double[] {1, 0}, new double[] {-1})).isFalse();
        assertThat(lp.isOptimal(new double[] {0, 1}, new double[] {2.001})).isFalse();
        assertThat(lp.isOptimal(new double[] {Double.NaN, 0}, new double[] {1})).isFalse();
    }

    @Test
    void aProofOfInfeasibilityMustHoldOverTheWholeBox() {
        double[] proof = {1};
        assertThat(lp.withBounds(lp.lower(), new double[] {0.5, 0.4}).isDisprovedBy(proof))
                .isTrue();
        assertThat(lp.withBounds(lp.lower(), new double[] {0.5, 0.5}).isDisprovedBy(proof))
                .isFalse();
        assertThat(lp.isDisprovedBy(proof)).isFalse();
    }
}
