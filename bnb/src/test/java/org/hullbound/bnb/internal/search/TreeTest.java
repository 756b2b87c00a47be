package org.hullbound.bnb.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The handing out of nodes, under a bounding with no LP that halves a range and so must visit each value once. */
class TreeTest {
    private static final int VALUES = 64;
    private static final int NODES = 2 * VALUES - 1;

    /** The bound of every node, which prunes nothing. The optimum is 0. */
    private static final double WEAK = -1;

    private final SolveContext context = Fixtures.context();
    private final Queue<Integer> leaves = new ConcurrentLinkedQueue<>();
    private final AtomicInteger openSolvers = new AtomicInteger();
    private final Model model = model();

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void visitsEachLeafOnceAndClosesEverySolver(int threads) {
        Answer answer = run(task(leaf -> {}), threads);
        assertThat(leaves).hasSize(VALUES).doesNotHaveDuplicates();
        assertThat(answer.nodes()).isEqualTo(NODES);
        assertThat(answer.open()).isEmpty();
        assertThat(answer.bound()).isZero();
        assertThat(answer.points())
                .extracting(Solution::objective)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0.0);
        assertThat(openSolvers).hasValue(0);
    }

    @Test
    void theCrewWorksBesideTheCaller() {
        CountDownLatch twoAtOnce = new CountDownLatch(2);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        run(
                task(leaf -> {
                    threads.add(Thread.currentThread());
                    twoAtOnce.countDown();
                    assertThatCode(() -> twoAtOnce.await(1, TimeUnit.MINUTES)).doesNotThrowAnyException();
                }),
                2);
        assertThat(threads).hasSize(2).contains(Thread.currentThread());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "10, 4"})
    void searchesInInstalmentsLoseAndRepeatNothing(int limit, int threads) {
        Task task = task(leaf -> {}).withNodeLimit(limit);
        long nodes = 0;
        while (!task.open().isEmpty()) {
            Answer answer = run(task, threads);
            assertThat(answer.nodes()).isEqualTo(Math.min(limit, NODES - nodes));
            nodes += answer.nodes();
            task = task.from(answer.open());
        }
        assertThat(leaves).hasSize(VALUES).doesNotHaveDuplicates();
    }

    @Test
    void aLimitOfNoNodesProvesNothing() {
        Answer answer = run(task(leaf -> {}).withNodeLimit(0), 1);
        assertThat(answer.open()).containsExactly(Node.ROOT);
        assertThat(answer.bound()).isEqualTo(NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aNodeThatIsStoppedHalfwayStaysOpen(int threads) {
        Answer stopped = run(
                task(leaf -> {
                    if (leaf == 20) {
                        context.stop(Status.INTERRUPTED);
                        context.checkLimits();
                    }
                }),
                threads);
        assertThat(leaves).doesNotContain(20);
        assertThat(stopped.bound()).isEqualTo(WEAK);

        Search.run(task(leaf -> {}).from(stopped.open()), Fixtures.context());
        assertThat(leaves).hasSize(VALUES).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aFailureOnAnyThreadReachesTheCaller(int threads) {
        IllegalStateException failure = new IllegalStateException("broken");
        Task task = task(leaf -> {
            if (leaf == 40) {
                throw failure;
            }
        });
        assertThatThrownBy(() -> run(task, threads)).isSameAs(failure);
        assertThat(openSolvers).hasValue(0);
    }

    @Test
    void withoutMemoryTheNodesAreGivenUpAndTheirBoundStands() {
        Answer answer = run(
                task(leaf -> {
                    throw new OutOfMemoryError();
                }),
                1);
        assertThat(context.stopReason()).contains(Status.MEMORY_LIMIT);
        assertThat(answer.open()).isEmpty();
        assertThat(answer.bound()).isEqualTo(WEAK);
    }

    @Test
    void nodesBeyondTheCutoffAreClosedWithTheirBound() {
        Answer answer = run(task(leaf -> {}).withCutoff(WEAK), 1);
        assertThat(answer.nodes()).isOne();
        assertThat(answer.open()).isEmpty();
        assertThat(answer.bound()).isEqualTo(WEAK);
    }

    @Test
    void theObserverNeverHearsOfABoundBeyondTheOptimum() {
        List<Double> bounds = new ArrayList<>();
        Search.run(task(leaf -> {}), context, new Crew(4), new SearchObserver() {
            @Override
            public void onProgress(long nodes, long openNodes, double bound) {
                bounds.add(bound);
            }
        });
        assertThat(bounds).isSorted().contains(WEAK).endsWith(0.0);
    }

    private Answer run(Task task, int threads) {
        return Search.run(task, context, new Crew(threads), SearchObserver.NONE);
    }

    private Task task(IntConsumer beforeLeaf) {
        return Task.of(model, scope -> () -> new Halving(scope, beforeLeaf), 0);
    }

    private static Model model() {
        ModelBuilder model = Model.builder("range");
        Variable k = model.integer("k", 0, VALUES - 1);
        return model.minimize(k.times(-1).plus(VALUES - 1)).build();
    }

    private final class Halving implements NodeSolver {
        private final Domain domain = new Domain(LinearProgram.of(model));
        private final SearchScope scope;
        private final IntConsumer beforeLeaf;

        Halving(SearchScope scope, IntConsumer beforeLeaf) {
            this.scope = scope;
            this.beforeLeaf = beforeLeaf;
            openSolvers.incrementAndGet();
        }

        @Override
        public Verdict solve(Node node, DoubleConsumer onBound) {
            domain.moveTo(node.bounds());
            double middle = domain.middle(0);
            if (!domain.isFixed(0)) {
                return Verdict.split(child(node, 0, Math.floor(middle)), child(node, Math.ceil(middle), VALUES));
            }
            beforeLeaf.accept((int) middle);
            leaves.add((int) middle);
            Solution point = Solution.of(model, new double[] {middle});
            scope.incumbent().offer(point);
            return Verdict.closed(point.objective());
        }

        private Node child(Node parent, double lower, double upper) {
            domain.moveTo(parent.bounds());
            domain.impose(0, lower, upper);
            return new Node(WEAK, WEAK, parent.depth() + 1, parent.bounds().and(new int[] {0}, domain), null, null);
        }

        @Override
        public void close() {
            openSolvers.decrementAndGet();
        }
    }
}
