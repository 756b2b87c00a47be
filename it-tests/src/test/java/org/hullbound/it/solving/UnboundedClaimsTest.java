package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.norm;
import static org.hullbound.it.solving.Problems.output;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A relaxation with no optimum must be told from a problem with none. */
class UnboundedClaimsTest {
    private final ModelBuilder model = Model.builder("rays");

    @Test
    void theEpigraphOfANetworkThatIsAffineOnItsBox() {
        SolveResult result = SOLVER.solve(curve(Sense.MAXIMIZE, ABS, 1, 2), ONE_THREAD.withMethod(Method.EPIGRAPH));
        assertThat(result.status()).isIn(Status.RELAXATION_ONLY, Status.OPTIMAL);
    }

    @Test
    void theExportedEpigraphOfANetworkThatIsAffineOnItsBox() {
        Model exported = SOLVER.export(curve(Sense.MAXIMIZE, ABS, 1, 2), ONE_THREAD.withMethod(Method.EPIGRAPH));
        assertOptimal(SOLVER.solve(exported, ONE_THREAD), 2);
    }

    @ParameterizedTest
    @CsvSource({"FNN_MIP, curve", "ICNN_MIP, epigraph", "ICNN_BB, facets"})
    void anEncoderWhoseRowsLeaveTheOutputFree(Method method, String encoder) {
        SolveOptions options = ONE_THREAD.withMethod(method).withEncoders(List.of(encoder));
        assertThat(SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2), options).status())
                .isNotEqualTo(Status.UNBOUNDED);
    }

    @Test
    void anOutputRangeTooLargeToKeep() {
        Network tilted = norm(2).toBuilder()
                .identity(0)
                .fromPrevious(new double[][] {{1}})
                .fromInput(new double[][] {{1e6, 0}})
                .build();
        model.minimize(model.addSurrogate("y", tilted, model.continuous("x", 2, -1e10, 1e10))
                .output(0));
        assertThat(SOLVER.solve(model.build(), ONE_THREAD.withMethod(Method.BRANCH_AND_CUT))
                        .status())
                .isNotEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aRayWhereAFeasiblePointTakesASearch() {
        Random random = new Random(1);
        List<Variable> chosen = model.binary("chosen", 20);
        for (int i = 0; i < 2; i++) {
            double[] sizes = random.ints(20, 1, 100).asDoubleStream().toArray();
            model.require(
                    "share" + i,
                    LinearExpr.weightedSum(sizes, chosen)
                            .equalTo(Arrays.stream(sizes, 0, 10).sum()));
        }
        model.maximize(model.free("z").plus(output(model, ABS, model.continuous("x", -1, 2))));
        assertThat(SOLVER.solve(model.build(), ONE_THREAD).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void costsThatCancelAlongAFreeDirection() {
        Variable z = model.free("z");
        Variable t = model.free("t");
        model.require("tie", t.equalTo(z.times(3)));
        model.maximize(output(model, ABS, model.continuous("x", -1, 2))
                .plus(z.times(0.3))
                .minus(t.times(0.1)));
        assertOptimal(SOLVER.solve(model.build(), ONE_THREAD), 2);
    }
}
