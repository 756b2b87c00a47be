package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.hullbound.runtime.guice.HullboundModule;
import org.junit.jupiter.api.Test;

/** On a knapsack whose optimum is 17, and 15 with the first item. */
class HeuristicPluginTest {
    private static final double[] OPTIMUM = {0, 1, 1, 0};
    private static final Model MODEL = knapsack();
    private static final SolveOptions ALONE = SolveOptions.defaults()
            .withMethod(Method.BRANCH_AND_CUT)
            .withThreads(1)
            .without("slp")
            .without("neighbours")
            .without("diving");

    /** Acts once, before anything else can have found a point. */
    private record Early(String name, Consumer<HeuristicNode> action) implements Heuristic {
        @Override
        public String description() {
            return "Acts before the root";
        }

        @Override
        public Optional<PointFinder> start(Model model, Box box) {
            return Optional.of(new PointFinder() {
                @Override
                public void search(HeuristicNode node) {}

                @Override
                public void searchBeforeRoot(HeuristicNode node) {
                    action.accept(node);
                }
            });
        }
    }

    /** All items are free but the first, which is fixed. */
    private record FirstItem(double value) implements Box {
        @Override
        public double lower(int column) {
            return column == 0 ? value : 0;
        }

        @Override
        public double upper(int column) {
            return column == 0 ? value : 1;
        }
    }

    @Test
    void theBuiltInOnesComeFromTheServiceLoader() {
        assertThat(Plugins.discover().heuristics()).extracting(Heuristic::name).contains("slp", "neighbours");
    }

    @Test
    void itsPointIsTakenAndCountedUnlessItIsSwitchedOff() {
        Solver solver = with(node -> node.propose(OPTIMUM));
        assertThat(solver.solve(MODEL, ALONE).statistics())
                .filteredOn(part -> part.name().equals("mine"))
                .extracting(ComponentStatistics::effect)
                .containsExactly(1L);
        SolveResult without = solver.solve(MODEL, ALONE.without("Mine"));
        assertThat(without.statistics()).extracting(ComponentStatistics::name).doesNotContain("mine");
        assertThat(without.objective()).hasValue(17);
    }

    @Test
    void guiceAddsOneThatReplacesABuiltInOne() {
        List<Boolean> taken = new ArrayList<>();
        Heuristic mine = new Early("neighbours", node -> taken.add(node.propose(OPTIMUM)));
        Hullbound solver = Guice.createInjector(
                        new HullboundModule(),
                        binder -> HullboundModule.addHeuristic(binder).toInstance(mine))
                .getInstance(Hullbound.class);
        assertThat(solver.plugins().heuristics())
                .filteredOn(each -> each.name().equals("neighbours"))
                .containsExactly(mine);
        solver.solve(MODEL, SolveOptions.defaults().withMethod(Method.BRANCH_AND_CUT));
        assertThat(taken).containsExactly(true);
    }

    @Test
    void aPointThatIsNoSolutionIsTurnedDown() {
        List<Boolean> taken = new ArrayList<>();
        SolveResult result = with(node -> {
                    taken.add(node.propose(new double[] {1, 1, 1, 1}));
                    taken.add(node.polish(new double[] {Double.NaN, 0, 0, 0}));
                })
                .solve(MODEL, ALONE);
        assertThat(taken).containsExactly(false, false);
        assertThat(result.objective()).hasValue(17);
    }

    @Test
    void aPointOfTheWrongLengthNamesTheHeuristic() {
        assertThatThrownBy(() -> with(node -> node.propose(new double[1])).solve(MODEL, ALONE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'mine' proposed 1 values for 4 variables");
    }

    @Test
    void aSearchWithinANeighbourhoodFindsItsBestAndBoundsNothingElse() {
        List<Object> seen = new ArrayList<>();
        SolveOptions watched =
                ALONE.withDebugSolution(Solution.of(MODEL, OPTIMUM).toMap());
        SolveResult result = with(node -> {
                    seen.add(node.searchWithin(new FirstItem(1), 0));
                    seen.add(node.searchWithin(new FirstItem(1), 100));
                    seen.add(node.incumbent().orElseThrow().objective());
                    seen.add(node.searchWithin(new FirstItem(1), 100));
                    seen.add(node.searchWithin(new FirstItem(2), 100));
                })
                .solve(MODEL, watched);
        assertThat(seen).containsExactly(false, true, 15.0, false, false);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(17);
    }

    @Test
    void aHeuristicThatAlwaysSearchesDoesNotRecurse() {
        AtomicInteger searches = new AtomicInteger();
        Heuristic always = new Heuristic() {
            @Override
            public String name() {
                return "always";
            }

            @Override
            public String description() {
                return "Searches the node's own box";
            }

            @Override
            public Optional<PointFinder> start(Model model, Box box) {
                searches.incrementAndGet();
                return Optional.of(node -> node.searchWithin(node.box(), 100));
            }
        };
        Plugins plugins =
                Plugins.discover().withHeuristic(always).withEncoder(new SquareEncoder(SquareEncoder.Fault.NONE));
        SolveResult result =
                new Hullbound(plugins).solve(Square.model(Sense.MAXIMIZE).build(), ALONE);
        assertThat(result.objective().orElseThrow()).isCloseTo(5, within(1e-3));
        assertThat(searches).hasValueBetween(2, 10);
    }

    private static Solver with(Consumer<HeuristicNode> action) {
        return new Hullbound(Plugins.discover().withHeuristic(new Early("mine", action)));
    }

    private static Model knapsack() {
        ModelBuilder model = Model.builder("knapsack");
        List<Variable> items = model.binary("item", 4);
        return model.require(
                        "capacity",
                        LinearExpr.weightedSum(new double[] {6, 5, 5, 3}, items).atMost(10))
                .maximize(LinearExpr.weightedSum(new double[] {12, 9, 8, 3}, items))
                .build();
    }
}
