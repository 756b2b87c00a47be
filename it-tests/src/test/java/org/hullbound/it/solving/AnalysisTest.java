package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.output;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.runtime.SurrogateAnalysis;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private final ModelBuilder model = Model.builder("analysed");

    @Test
    void rowsBoundTheInputsAndTheBoxSimplifiesTheShape() {
        Variable x = model.continuous("x", 0.5, POSITIVE_INFINITY);
        model.maximize(output(model, HAT, x)).require("cap", x.times(2).atMost(3));
        SurrogateAnalysis analysis = analyze();
        assertThat(analysis.inputRanges().get(0).lower()).isEqualTo(0.5);
        assertThat(analysis.inputRanges().get(0).upper()).isCloseTo(1.5, within(1e-9));
        assertThat(analysis.shapes()).containsExactly(Shape.CONCAVE);
        assertThat(analysis.undecidedNeurons()).isEqualTo(1);
        assertThat(analysis.whyEpigraphInexact()).isEmpty();
    }

    @Test
    void noBoundIsMadeUp() {
        model.maximize(output(model, ABS, model.free("x")));
        assertThat(analyze().inputRanges()).containsExactly(new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY));
    }

    @Test
    void namesWhatPushesAnOutputOffItsNetwork() {
        Variable y = output(model, ABS, model.continuous("x", -1, 2));
        model.minimize(y).require("cap", y.atMost(1.5));
        assertThat(analyze().whyEpigraphInexact()).isEmpty();
        model.require("demand", y.atLeast(0.5));
        assertThat(analyze().whyEpigraphInexact()).contains("row 'demand' pushes 'y' above its convex network");
        model.restrict(y, 0.5, 9);
        assertThat(analyze().whyEpigraphInexact()).contains("a lower bound pushes 'y' above its convex network");
        model.maximize(y);
        assertThat(analyze().whyEpigraphInexact()).contains("the objective pushes 'y' above its convex network");
    }

    @Test
    void aSolutionOutsideTheTrainingDomainGetsAWarning() {
        Network trained = ABS.toBuilder().domain(List.of(new Interval(-1, 2))).build();
        SolveResult outside = SOLVER.solve(curve(Sense.MAXIMIZE, trained, -3, 2), ONE_THREAD);
        assertOptimal(outside, 3);
        assertThat(outside.warnings())
                .singleElement()
                .asString()
                .contains("'y' is used outside its training domain", "'x' is -3");

        Model wide = curve(Sense.MAXIMIZE, trained, -3, 2);
        SolveResult inside = SOLVER.solve(
                wide.toBuilder().keepWithinDomain(wide.surrogates().get(0)).build(), ONE_THREAD);
        assertOptimal(inside, 2);
        assertThat(inside.warnings()).isEmpty();
    }

    private SurrogateAnalysis analyze() {
        return SOLVER.analyze(model.build(), ONE_THREAD).get(0);
    }
}
