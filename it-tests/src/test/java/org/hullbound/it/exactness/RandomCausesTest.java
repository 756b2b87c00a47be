package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A cause must itself be infeasible. That is judged by listing activation patterns, on a model made from its names alone. */
class RandomCausesTest {
    private static final Hullbound SOLVER = Hullbound.create();
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

    /** A deep or wide problem has too many patterns to list once rows are gone. */
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("hullbound.causes", 40))
                .filter(seed -> RandomProblem.Kind.of(seed) == RandomProblem.Kind.MIXED);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCauseIsInfeasibleByItself(long seed) {
        Model model = madeInfeasible(RandomProblem.of(seed), seed);
        SolveResult result = SOLVER.solve(model, OPTIONS);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        Cause cause = result.cause().orElseThrow();
        assertThat(Truth.of(only(cause, model), SOLVER).status())
                .as(cause.toString())
                .isEqualTo(Status.INFEASIBLE);
    }

    /** Asks for a little more than can be had: of the objective, which involves much, or of one output. */
    private static Model madeInfeasible(Model model, long seed) {
        LinearExpr goal = seed % 3 == 0
                ? model.objective()
                : model.surrogates()
                        .get(model.surrogates().size() - 1)
                        .output(0)
                        .toExpr();
        SolveResult best = SOLVER.solve(model.toBuilder().maximize(goal).build(), OPTIONS);
        return best.status() == Status.INFEASIBLE
                ? model
                : model.toBuilder()
                        .require("greed", goal.atLeast(best.bound().orElseThrow() + 0.05))
                        .build();
    }

    private static Model only(Cause cause, Model model) {
        ModelBuilder part = Model.builder("cause");
        List<Variable> copies = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (!cause.bounds().contains(variable.name())) {
                copies.add(part.free(variable.name()));
            } else if (model.isInteger(variable)) {
                copies.add(part.integer(variable.name(), model.lower(variable), model.upper(variable)));
            } else {
                copies.add(part.continuous(variable.name(), model.lower(variable), model.upper(variable)));
            }
        }
        for (Constraint constraint : model.constraints()) {
            if (cause.constraints().contains(constraint.name())) {
                Row row = constraint.row();
                LinearExpr.Builder terms = LinearExpr.builder();
                IntStream.range(0, row.size()).forEach(k -> terms.add(row.coefficient(k), copies.get(row.column(k))));
                part.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
            }
        }
        for (Surrogate surrogate : model.surrogates()) {
            if (cause.surrogates().contains(surrogate.name())) {
                part.addSurrogate(
                        surrogate.name(),
                        surrogate.predictor(),
                        surrogate.inputs().stream()
                                .map(each -> copies.get(each.index()))
                                .toList(),
                        surrogate.outputs().stream()
                                .map(each -> copies.get(each.index()))
                                .toList());
            }
        }
        return part.build();
    }
}
