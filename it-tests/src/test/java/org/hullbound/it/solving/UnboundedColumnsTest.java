package org.hullbound.it.solving;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.output;

import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A column with no bound has no scale of its own, and the one that its rows suggest can mislead. */
class UnboundedColumnsTest {

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BRANCH_AND_CUT", "FNN_MIP", "EPIGRAPH"})
    void anIntegerWithALargeCoefficientStaysWhole(Method method) {
        ModelBuilder model = Model.builder("trucks");
        Variable load = model.continuous("load", 0, 10);
        Variable trucks = model.integer("trucks", 0, POSITIVE_INFINITY);
        model.require("capacity", trucks.times(1000).atLeast(load));
        model.maximize(load.times(3).minus(output(model, ABS, load)).minus(trucks.times(5)));
        assertOptimal(SOLVER.solve(model.build(), ONE_THREAD.withMethod(method)), 15);
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1e-3", "1e8, 1", "1e3, 1e-3"})
    void aRayAlongAColumnWithALargeCoefficientIsNotHidden(double coefficient, double gain) {
        ModelBuilder model = Model.builder("ray");
        Variable x = model.continuous("x", 0, 1);
        Variable z = model.integer("z", 0, 3);
        Variable t = model.continuous("t", 0, POSITIVE_INFINITY);
        model.require("link", t.times(coefficient).atLeast(x))
                .require("cap", x.plus(z.times(2)).atMost(4.5));
        SolveResult result =
                SOLVER.solve(model.maximize(x.plus(z).plus(t.times(gain))).build(), ONE_THREAD);
        assertThat(result.status()).isIn(Status.UNBOUNDED, Status.NUMERICAL_TROUBLE);
        assertThat(result.bound()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BRANCH_AND_CUT"})
    void integersThatPushEachOtherUpForEverAreInfeasible(Method method) {
        ModelBuilder model = Model.builder("race");
        Variable x = model.integer("x", 0, POSITIVE_INFINITY);
        Variable y = model.integer("y", 0, POSITIVE_INFINITY);
        model.require("x ahead", x.atLeast(y.times(1000).plus(1)))
                .require("y ahead", y.atLeast(x.times(1000).plus(1)));
        assertThat(SOLVER.solve(model.build(), ONE_THREAD.withMethod(method)).status())
                .isEqualTo(Status.INFEASIBLE);
    }
}
