package org.hullbound.bnb.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.tree.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Branch-and-cut as a function, against a list of all points. */
class SearchTest {
    private static final Model MODEL = Fixtures.knapsack(1);
    private static final Solution BEST = Fixtures.bestPacking(MODEL);

    private final SolveContext context = Fixtures.context();
    private final Task task = Fixtures.branchAndCut(MODEL, context);

    @AfterEach
    void close() {
        context.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void provesTheOptimumWithoutEverExcludingIt(int threads) {
        Answer answer =
                Search.run(task.withDebugSolution(Optional.of(BEST)), context, new Crew(threads), SearchObserver.NONE);
        assertThat(answer.nodes()).isGreaterThan(10);
        assertProved(answer.best(), answer.bound());
    }

    @ParameterizedTest
    @EnumSource(BuiltInTechnique.class)
    void aTechniqueThatIsOffDoesNothingAndTheAnswerStays(BuiltInTechnique technique) {
        try (SolveContext without = Fixtures.context(technique.id())) {
            Answer answer = Search.run(Fixtures.branchAndCut(MODEL, without), without);
            assertProved(answer.best(), answer.bound());
            // The model lacks bounds on its output, and those are derived whatever is switched off.
            if (technique != BuiltInTechnique.BOUND_DERIVATION) {
                assertThat(without.statistics())
                        .extracting(ComponentStatistics::name)
                        .doesNotContain(technique.id());
            }
        }
    }

    @Test
    void goingOnFromOpenNodesGivesTheSameOptimum() {
        Task next = task.withNodeLimit(3);
        double closed = POSITIVE_INFINITY;
        int searches = 0;
        for (; !next.open().isEmpty(); searches++) {
            Answer answer = Search.run(next, context);
            closed = Math.min(closed, answer.closedBound());
            assertThat(Math.min(closed, answer.bound())).isLessThanOrEqualTo(BEST.objective() + 1e-9);
            next = next.from(answer.open()).withStart(answer.best().or(next::start));
        }
        assertThat(searches).isGreaterThan(3);
        assertProved(next.start(), closed);
    }

    @Test
    void openNodesCanBeSearchedApart() {
        Answer first = Search.run(task.withNodeLimit(4), context);
        assertThat(first.open()).hasSizeGreaterThan(1);
        List<Answer> parts = first.open().stream()
                .map(node -> Search.run(task.from(List.of(node)), context))
                .toList();
        assertProved(
                Stream.concat(Stream.of(first), parts.stream())
                        .flatMap(answer -> answer.best().stream())
                        .min(Comparator.comparingDouble(Solution::objective)),
                parts.stream().mapToDouble(Answer::bound).reduce(first.closedBound(), Math::min));
    }

    @Test
    void aStartIsNotAmongThePointsThatWereFound() {
        Answer answer = Search.run(task.withStart(Optional.of(BEST)), context);
        assertThat(answer.points()).isEmpty();
        assertProved(Optional.of(BEST), answer.bound());
    }

    @Test
    void aCutoffThatNothingBeatsIsNoProofOfInfeasibility() {
        Answer answer = Search.run(task.withCutoff(BEST.objective() - 0.5), context);
        assertThat(answer.open()).isEmpty();
        assertThat(answer.bound()).isBetween(BEST.objective() - 0.5, BEST.objective() + 1e-9);
    }

    @Test
    void withNoTimeTheTaskIsLeftAsItWas() {
        try (SolveContext late = context.within(0)) {
            Answer answer = Search.run(task, late);
            assertThat(late.stopReason()).contains(Status.TIME_LIMIT);
            assertThat(answer.open()).containsExactly(Node.ROOT);
            assertThat(answer.bound()).isEqualTo(NEGATIVE_INFINITY);
        }
        assertThat(context.stopReason()).isEmpty();
    }

    @Test
    void anUnboundedRelaxationIsLeftToTheCaller() {
        ModelBuilder model = Model.builder("unbounded");
        Answer answer =
                Search.run(Fixtures.branchAndCut(model.minimize(model.free("x")).build(), context), context);
        assertThat(answer.unbounded()).isTrue();
        assertThat(answer.bound()).isEqualTo(NEGATIVE_INFINITY);
    }

    private static void assertProved(Optional<Solution> best, double bound) {
        assertThat(best.orElseThrow().objective()).isCloseTo(BEST.objective(), within(1e-4));
        assertThat(bound).isBetween(BEST.objective() - 1e-4, BEST.objective() + 1e-9);
    }
}
