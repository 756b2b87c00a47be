package org.hullbound.bnb.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each step on the smallest model that it acts on, and on one that it must leave alone. */
class PresolveTest {
    private final SolveContext context = Fixtures.context();
    private final ModelBuilder model = Model.builder("presolve");

    @AfterEach
    void close() {
        context.close();
    }

    @Test
    void boundsThatOnlyRowsTogetherImplyAreDerived() {
        Variable a = model.free("a");
        Variable b = model.free("b");
        model.require("sum", a.plus(b).between(-2, 2))
                .require("difference", a.minus(b).between(-4, 4));
        Variable y = model.addSurrogate("y", Fixtures.norm(), List.of(a, b)).output(0);
        LinearProgram box = Fixtures.survey(model.maximize(y).build(), context).box();
        assertThat(box.lower(a.index())).isBetween(-3.001, -3.0);
        assertThat(box.upper(b.index())).isBetween(3.0, 3.001);
        assertThat(box.upper(y.index())).isBetween(4.0, 6.01);
    }

    @Test
    void anOutputBeyondReachIsRefutedByBoundsAlone() {
        Variable y = model.addSurrogate("y", Fixtures.norm(), model.continuous("x", 2, 0, 1))
                .output(0);
        assertThat(Fixtures.survey(model.require("high", y.atLeast(3)).build(), context)
                        .infeasible())
                .isTrue();
    }

    @Test
    void stableNeuronsAreFoldedAwayAndTheFunctionStays() {
        List<Variable> x = List.of(model.continuous("a", 1, 2), model.continuous("b", -1, 1));
        model.maximize(model.addSurrogate("y", Fixtures.norm(), x).output(0));
        Site site = Fixtures.survey(model.build(), context).sites().get(0);
        assertThat(site.predictor().size()).isLessThanOrEqualTo(2);
        assertThat(Fixtures.effect(context, "stable-neurons"))
                .isEqualTo(4 - site.predictor().size());
        assertThat(site.predictor().evaluate(site.inputsAt(new double[] {1.5, -0.25, 0}))[0])
                .isCloseTo(1.75, within(1e-12));
    }

    @Test
    void anOnOffFlowGetsOneEquationForBothCases() {
        Variable on = model.binary("on");
        Variable feed = model.continuous("feed", 0, 10);
        Variable part = model.continuous("part", 0, 10);
        model.require("feed_off", feed.atMost(on.times(10))).require("part_off", part.atMost(on.times(10)));
        Variable miss = model.continuous("miss", 0, 10);
        model.require("share", part.minus(feed.times(0.5)).minus(miss).equalTo(0));
        model.require("exact_when_on", miss.plus(on.times(10)).atMost(10));
        Row implied = apply(new ImpliedEquations()).program().rows().get(0);
        assertThat(Fixtures.effect(context, "implied-equations")).isPositive();
        assertThat(implied.lower()).isEqualTo(implied.upper());
        assertThat(implied.violation(new double[] {0, 0, 0, 0})).isLessThan(1e-9);
        assertThat(implied.violation(new double[] {1, 4, 2, 0})).isLessThan(1e-9);
        assertThat(implied.violation(new double[] {0.5, 4, 5, 3})).isGreaterThan(0.1);
    }

    @Test
    void aTiedColumnLeavesTheRowsAndIsRestoredInPoints() {
        Variable k = model.integer("k", 0, 10);
        Variable tied = model.continuous("tied", 0, 9);
        Variable other = model.continuous("other", 0, 10);
        model.require("tie", tied.equalTo(k.times(2).plus(1)))
                .require("sum", tied.plus(other).atMost(8));
        LinearProgram reduced = apply(new Substitution()).program();
        assertThat(reduced.rowsOf(tied.index())).isEmpty();
        assertThat(reduced.upper(k.index())).isBetween(4.0, 4 + 1e-6);
        double[] point = {3, 0, 1.5};
        reduced.complete(point);
        assertThat(point).containsExactly(3, 7, 1.5);
        assertThat(reduced.rows().get(1).violation(point)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void integersAndSteepTiesAreNotSubstituted() {
        model.require(
                "whole",
                model.integer("i", 0, 9).equalTo(model.integer("j", 0, 9).times(2)));
        model.require("steep", model.free("a").equalTo(model.free("b").times(1e6)));
        assertThat(apply(new Substitution()).program().rows())
                .extracting(Row::size)
                .containsExactly(2, 2);
    }

    @Test
    void onlyRowsThatSayNothingNewAreDropped() {
        LinearExpr sum = LinearExpr.sum(model.continuous("x", 2, 0, 1));
        model.require("by_bounds", sum.atMost(2))
                .require("first", sum.atMost(1.5))
                .require("parallel", sum.times(-2).atLeast(-3))
                .require("tighter", sum.atMost(1.499))
                .require("opposite", sum.atLeast(1));
        assertThat(apply(new RedundantRows()).program().constraints())
                .extracting(Constraint::name)
                .containsExactly("first", "tighter", "opposite");
    }

    @Test
    void anInputThatAnotherDeterminesIsShearedAway() {
        List<Variable> x = model.continuous("x", 2, -1, 1);
        model.require("tie", x.get(0).plus(x.get(1)).equalTo(0.5));
        Model built = model.maximize(model.addSurrogate("y", Fixtures.norm(), x).output(0))
                .build();
        Solution known = Solution.of(built, new double[] {1, -0.5, 1.5});
        Problem problem = new Presolver(context, Optional.of(known)).presolve(Fixtures.survey(built, context));
        assertThat(Fixtures.effect(context, "shearing")).isOne();
        assertThat(problem.sites().get(0).inputCount()).isOne();
    }

    @Test
    void inputsThatNothingTiesAreNotSheared() {
        Variable y = model.addSurrogate("y", Fixtures.norm(), model.continuous("x", 2, -1, 1))
                .output(0);
        Survey survey = Fixtures.survey(model.maximize(y).build(), context);
        assertThat(new Presolver(context, Optional.empty()).presolve(survey).sites())
                .isEqualTo(survey.sites());
    }

    @Test
    void aStepThatExcludesTheDebugSolutionIsNamed() {
        model.continuous("x", 0, 1);
        Model built = model.build();
        PresolveStep wrong = new PresolveStep() {
            @Override
            public BuiltInTechnique technique() {
                return BuiltInTechnique.SUBSTITUTION;
            }

            @Override
            public Problem apply(Problem problem, Meter.Part part) {
                LinearProgram narrower = problem.program().copy();
                narrower.restrict(0, 0, 0.999);
                return problem.with(narrower);
            }
        };
        Presolver presolver = new Presolver(context, Optional.of(Solution.of(built, new double[] {1})));
        assertThatThrownBy(() -> presolver.apply(wrong, new Problem(LinearProgram.of(built), List.of())))
                .isInstanceOf(DebugSolutionException.class)
                .hasMessageContaining("'substitution' confined 'x'");
    }

    private Problem apply(PresolveStep step) {
        return new Presolver(context, Optional.empty())
                .apply(step, new Problem(LinearProgram.of(model.build()), List.of()));
    }
}
