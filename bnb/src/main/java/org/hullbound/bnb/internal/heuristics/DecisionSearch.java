package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Random search over the few columns that decide all others, a block of related ones at a time, with restarts. It needs
 * no LPs and no slopes. It is for models whose many integers merely follow from those columns.
 */
public final class DecisionSearch implements Heuristic {
    private static final int MAX_DECISIONS = 100;

    /** With fewer integers for each decision, LPs with the integers fixed already reach far. */
    private static final int INTEGERS_FOR_EACH_DECISION = 3;

    @Override
    public String name() {
        return "decision-search";
    }

    @Override
    public String description() {
        return "Random search with restarts over the few variables from which propagation gives all others";
    }

    @Override
    public double share() {
        return 0.4;
    }

    @Override
    public double delay() {
        return 2_000;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        long integers = model.variables().stream().filter(model::isInteger).count();
        int limit = (int) Math.min(MAX_DECISIONS, integers / INTEGERS_FOR_EACH_DECISION);
        return limit == 0 || model.surrogates().isEmpty()
                ? Optional.empty()
                : Optional.of(new Finder(model, box, limit));
    }

    private static final class Finder implements PointFinder {
        private static final int BLOCK = 4;
        private static final int TRIALS = 40;
        private static final double OPERATIONS_IN_A_SMALL_LP = 400;

        /** A descent ends after so many blocks for each decision that gain less than {@link #PROGRESS} together. */
        private static final double PATIENCE = 0.7;

        private static final double PROGRESS = 3e-3;

        private final Model model;
        private final Box box;
        private final int limit;
        private final Random random = new Random(5);
        private @Nullable Descent descent;

        Finder(Model model, Box box, int limit) {
            this.model = model;
            this.box = box;
            this.limit = limit;
        }

        @Override
        public void search(HeuristicNode node) {
            if (descent == null) {
                descent = node.incumbent()
                        .map(Solution::toArray)
                        .map(Descent::new)
                        .orElse(null);
            }
            while (descent != null && descent.isOfUse() && node.hasBudget()) {
                descent.step(node);
            }
        }

        private final class Descent {
            private final LinearProgram program = LinearProgram.of(model, box);
            private final Completion completion = new Completion(
                    program, model.surrogates().stream().map(Site::of).toList());
            private final int[] decisions;
            private double[] point;
            private double value = POSITIVE_INFINITY;
            private double milestone = POSITIVE_INFINITY;
            private int idleBlocks;
            private long trials;
            private long solutions;

            Descent(double[] start) {
                this.point = start;
                this.decisions = completion.findDecisions(limit, random);
            }

            /** Where equations tie the decisions, random values all but never give a solution. */
            boolean isOfUse() {
                return decisions.length > 0
                        && completion.followers() >= INTEGERS_FOR_EACH_DECISION * decisions.length
                        && (trials < 10 * TRIALS || 20 * solutions > trials);
            }

            void step(HeuristicNode node) {
                long before = completion.operations();
                improve(relatedTo(decisions[random.nextInt(decisions.length)]));
                if (value < milestone - PROGRESS * Math.abs(value)) {
                    milestone = value;
                    idleBlocks = 0;
                    node.propose(point);
                } else if (++idleBlocks > Math.max(5, PATIENCE * decisions.length)) {
                    node.dive(point, around(point));
                    restart();
                }
                node.spend(1 + (double) (completion.operations() - before) / OPERATIONS_IN_A_SMALL_LP);
            }

            private void improve(int[] block) {
                int[] others = Arrays.stream(decisions)
                        .filter(column -> Arrays.stream(block).noneMatch(own -> own == column))
                        .toArray();
                trials += TRIALS;
                if (!completion.hold(others, point)) {
                    return;
                }
                double[] trial = point.clone();
                for (int k = 0; k < TRIALS; k++) {
                    double reach = random.nextBoolean() ? 1 : 0.3 * random.nextDouble();
                    int moved = 1 + random.nextInt((1 << block.length) - 1);
                    for (int b = 0; b < block.length; b++) {
                        trial[block[b]] = (moved >> b & 1) == 0 ? point[block[b]] : draw(block[b], reach);
                    }
                    double reached = completion.complete(block, trial);
                    solutions += reached < POSITIVE_INFINITY ? 1 : 0;
                    if (reached < value) {
                        value = reached;
                        point = completion.point();
                    }
                }
            }

            private void restart() {
                completion.hold(new int[0], point);
                for (int k = 0; k < TRIALS; k++) {
                    double[] trial = point.clone();
                    Arrays.stream(decisions).forEach(column -> trial[column] = draw(column, 1));
                    double reached = completion.complete(decisions, trial);
                    if (reached < POSITIVE_INFINITY) {
                        value = reached;
                        point = completion.point();
                        break;
                    }
                }
                milestone = value;
                idleBlocks = 0;
            }

            /** Anywhere for a reach of 1, or else near the present value. Bounds get more than their share, as optima like them. */
            private double draw(int column, double reach) {
                double width = program.width(column);
                if (reach == 1 && width < POSITIVE_INFINITY) {
                    return program.lower(column) + (1.2 * random.nextDouble() - 0.1) * width;
                }
                double span = width < POSITIVE_INFINITY ? width : 1 + Math.abs(point[column]);
                return point[column] + reach * span * random.nextGaussian() / 2;
            }

            /** The decisions that are nearest along the rows. */
            private int[] relatedTo(int first) {
                List<Integer> queue = new ArrayList<>(List.of(first));
                BitSet reached = new BitSet();
                reached.set(first);
                BitSet wanted = new BitSet();
                Arrays.stream(decisions).forEach(wanted::set);
                IntStream.Builder block = IntStream.builder();
                for (int next = 0, found = 0; next < queue.size() && found < BLOCK; next++) {
                    if (wanted.get(queue.get(next))) {
                        block.add(queue.get(next));
                        found++;
                    }
                    for (Row row : program.rowsOf(queue.get(next))) {
                        for (int k = 0; k < row.size(); k++) {
                            if (!reached.get(row.column(k))) {
                                reached.set(row.column(k));
                                queue.add(row.column(k));
                            }
                        }
                    }
                }
                return block.build().toArray();
            }

            private Box around(double[] centre) {
                Domain fixed = new Domain(program);
                Arrays.stream(program.integers())
                        .forEach(column -> fixed.impose(column, centre[column], centre[column]));
                return fixed;
            }
        }
    }
}
