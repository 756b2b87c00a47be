package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * Local search with no LPs, for a model whose integers decide all else. A move changes one integer, and then others that
 * mend the rows over integers: one of Glover's ejection chains, such as a swap of two jobs. Moves are judged by how far
 * the other rows are from holding at an objective a little better than the best, which tells them apart even under a
 * max-min objective.
 */
public final class EjectionChains implements Heuristic {
    /** Fewer are searched faster by the tree. */
    private static final int MIN_INTEGERS = 100;

    @Override
    public String name() {
        return "ejection-chains";
    }

    @Override
    public String description() {
        return "Local search by swaps and longer chains of integer steps, where the integers decide all else";
    }

    @Override
    public double share() {
        return 0.3;
    }

    @Override
    public double delay() {
        return 1_000;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        if (model.surrogates().isEmpty()
                || model.variables().stream().filter(model::isInteger).count() < MIN_INTEGERS) {
            return Optional.empty();
        }
        LinearProgram program = LinearProgram.of(model, box);
        int[] movable = Arrays.stream(program.integers())
                .filter(column -> program.width(column) > 0)
                .toArray();
        return Definitions.of(program, model.surrogates().stream().map(Site::of).toList())
                .filter(definitions -> movable.length > 0)
                .map(definitions -> new Finder(
                        program,
                        movable,
                        new Ledger(program, definitions),
                        model.sense().sign()));
    }

    /** An iterated local search. Each descent aims far below the best at first, and nearer whenever progress ends. */
    private static final class Finder implements PointFinder {
        private static final int MOVES_IN_A_ROUND = 2_000;
        private static final int ROUNDS_BEFORE_ROOT = 10;
        private static final int MAX_KICKS = 30;
        private static final double OPERATIONS_IN_A_SMALL_LP = 10_000;

        // How far the target is below the best, as a share of the objective.
        private static final double FIRST_AMBITION = 0.025;
        private static final double AMBITION_AFTER_KICKS = 0.006;
        private static final double LAST_AMBITION = 2e-5;

        private final Ledger ledger;
        private final ChainMoves moves;
        private final int patience;
        private final int sign;
        private final Random random = new Random(4);
        private double[] current;
        private double ambition = FIRST_AMBITION;
        private int idleRounds;

        /** The best objective of this descent. */
        private double reached = POSITIVE_INFINITY;

        /** The incumbent's objective when this descent began. */
        private double toBeat = POSITIVE_INFINITY;

        Finder(LinearProgram program, int[] movable, Ledger ledger, int sign) {
            this.ledger = ledger;
            this.moves = new ChainMoves(program, movable, ledger, random);
            this.patience = Math.max(2, movable.length / MOVES_IN_A_ROUND);
            this.sign = sign;
            this.current = new double[program.columns()];
        }

        @Override
        public void searchBeforeRoot(HeuristicNode node) {
            node.incumbent().ifPresent(start -> current = start.toArray());
            for (int k = 0; k < ROUNDS_BEFORE_ROOT && node.incumbent().isEmpty(); k++) {
                round(node);
            }
        }

        @Override
        public void search(HeuristicNode node) {
            while (node.hasBudget()) {
                round(node);
            }
        }

        private void round(HeuristicNode node) {
            long before = ledger.operations();
            double best = Math.min(reached, toBeat);
            double size = Math.max(Math.abs(best), Tolerances.ABSOLUTE_GAP);
            ledger.reset(current, best < POSITIVE_INFINITY ? best - ambition * size : best);
            double hard = ledger.hardViolation();
            double soft = ledger.softViolation();
            descend().ifPresent(node::propose);
            current = ledger.point().clone();
            boolean progressed = ledger.hardViolation() < hard - 0.5
                    || ledger.softViolation() < 0.95 * soft
                    || reached < best - ambition * size
                    || (reached < best && best == POSITIVE_INFINITY);
            idleRounds = progressed ? 0 : idleRounds + 1;
            if (idleRounds >= patience) {
                idleRounds = 0;
                boolean isFarBehind = reached > toBeat + 2 * ambition * size;
                ambition /= 4;
                if (ambition < LAST_AMBITION || isFarBehind || best == POSITIVE_INFINITY) {
                    kick(node.incumbent());
                }
            }
            node.spend((double) (ledger.operations() - before) / OPERATIONS_IN_A_SMALL_LP + current.length / 200.0);
        }

        /** The best point on the way, where that is better than all of this descent before. */
        private Optional<double[]> descend() {
            Optional<double[]> best = Optional.empty();
            for (int move = 0; move < MOVES_IN_A_ROUND; move++) {
                if ((moves.tryMove(false) || move == 0) && ledger.hardViolation() < 0.5) {
                    double value = ledger.value();
                    if (value < reached) {
                        reached = value;
                        best = Optional.of(ledger.candidate());
                    }
                }
            }
            return best;
        }

        /** Begins the next descent a few random moves from the incumbent. */
        private void kick(Optional<Solution> incumbent) {
            ledger.reset(incumbent.map(Solution::toArray).orElse(current), POSITIVE_INFINITY);
            for (int kicks = 1 + random.nextInt(MAX_KICKS); kicks > 0; kicks--) {
                moves.tryMove(true);
            }
            current = ledger.point().clone();
            toBeat = incumbent.map(solution -> sign * solution.objective()).orElse(POSITIVE_INFINITY);
            reached = POSITIVE_INFINITY;
            ambition = AMBITION_AFTER_KICKS;
        }
    }
}
