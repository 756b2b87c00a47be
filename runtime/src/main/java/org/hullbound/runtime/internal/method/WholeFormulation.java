package org.hullbound.runtime.internal.method;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tightening;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.direct.DirectSolve;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.presolve.LpRanges;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.tree.TreeObserver;
import org.jspecify.annotations.Nullable;

/** The methods that write one LP or MIP and leave it to the backend: {@code epigraph}, {@code icnn-mip}, {@code fnn-mip}. */
final class WholeFormulation implements Approach {
    /** Tightening may take this share of the time limit, so that some is left to solve in. */
    private static final double TIGHTENING_SHARE = 0.4;

    /** Above this big-M, a MIP solver's tolerances make its bound worthless. */
    private static final double TRUSTED_M = 1e6;

    private final Setup setup;
    private final SolveContext context;
    private final Method method;
    private final String explanation;
    private final Plan plan;
    private final Tightening tightening;
    private @Nullable LinearProgram written;
    private boolean refutedByRanges;
    private boolean paused;

    WholeFormulation(Setup setup, Method method, String explanation, Plan plan, Tightening tightening) {
        this.setup = setup;
        this.context = setup.context();
        this.method = method;
        this.explanation = explanation;
        this.plan = plan;
        this.tightening = tightening;
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public String explanation() {
        return explanation;
    }

    @Override
    public Optional<LinearProgram> backendMip() {
        return Optional.of(program()).filter(program -> program.integers().length > 0 && !refutedByRanges);
    }

    @Override
    public Outcome solve(Scoreboard board) {
        return solve(board, setup.options().threads(), Long.MAX_VALUE);
    }

    /** Whether the last solve ended because its bound had come to rest. */
    boolean hasPaused() {
        return paused;
    }

    /** Pauses once so many nodes have left the bound where it was, near the incumbent. The next solve starts over. */
    Outcome solve(Scoreboard board, int threads, long restingNodes) {
        double largestM = largestM();
        if (refutedByRanges) {
            board.report(1, 0, POSITIVE_INFINITY, context.verifiesLps());
            return board.outcome(Status.INFEASIBLE);
        }
        boolean trusted = largestM <= TRUSTED_M;
        if (!trusted) {
            context.warn(String.format(
                    Locale.ROOT,
                    "A big-M of %.3g is too large for the backend's bound to be trusted. Method auto needs none.",
                    largestM));
        }
        boolean verified = backendMip().isEmpty() && context.verifiesLps();
        long earlier = board.nodes();
        TreeObserver progress = (nodes, open, bound) ->
                board.report(earlier + nodes, open, trusted ? bound : NEGATIVE_INFINITY, verified);
        SolveOptions options = setup.options();
        boolean relaxation = options.method() == Method.EPIGRAPH;
        DirectSolve direct = new DirectSolve(context, program(), board.incumbent(), progress);
        BackendSolve.Answer answer = direct.solve(threads, options.gap(), options.nodeLimit() - earlier, restingNodes);
        paused = direct.hasPaused();
        progress.onProgress(Math.max(1, answer.nodes()), 0, answer.bound());
        try {
            if (!relaxation && !board.incumbent().isProvedBy(board.bound())) {
                direct.repair();
            }
        } finally {
            distrustIfRefuted(board, answer);
        }
        return conclude(board, answer.status(), relaxation);
    }

    /** The model with its surrogates encoded, on first use. */
    LinearProgram program() {
        if (written == null) {
            LinearProgram program = plan.program().copy();
            try (LpRanges ranges = new LpRanges(context, program, TIGHTENING_SHARE)) {
                embedAll(new EncodedProgram(
                        program, setup.debugSolution(), tightening == Tightening.LP ? ranges::tighten : column -> {}));
                refutedByRanges = ranges.foundInfeasible();
            }
            written = program;
        }
        return written;
    }

    /** The largest coefficient on a binary that an encoder added. */
    double largestM() {
        LinearProgram program = program();
        return Arrays.stream(program.integers())
                .filter(column -> column >= setup.model().variables().size())
                .mapToObj(program::rowsOf)
                .flatMap(List::stream)
                .flatMapToDouble(row -> IntStream.range(0, row.size())
                        .filter(k -> program.isInteger(row.column(k)))
                        .mapToDouble(k -> Math.abs(row.coefficient(k))))
                .max()
                .orElse(0);
    }

    private void embedAll(EncodedProgram program) {
        for (Embedding embedding : plan.embeddings()) {
            context.checkLimits();
            if (embedding.needsBounds()) {
                Arrays.stream(embedding.site().inputs()).forEach(program::range);
                program.linear().requireBounds(embedding.site());
            }
            program.embed(embedding);
        }
    }

    private void distrustIfRefuted(Scoreboard board, BackendSolve.Answer answer) {
        double objective = board.incumbent().objective();
        if (board.claimedBound()
                > objective
                        + Tolerances.allowedGap(objective, setup.options().gap())
                        + 10 * Tolerances.allowedError(objective)) {
            context.warn("The backend's bound cuts off a point that passes every check, so it is not reported.");
            board.retractBound();
        } else if (answer.status() == LinearStatus.UNKNOWN) {
            board.retractBound();
        }
    }

    private Outcome conclude(Scoreboard board, LinearStatus status, boolean relaxation) {
        if (status == LinearStatus.UNBOUNDED) {
            return Outcome.UNBOUNDED_RELAXATION;
        }
        Outcome outcome = board.outcome(
                status == LinearStatus.NODE_LIMIT
                        ? Status.NODE_LIMIT
                        : relaxation && status == LinearStatus.OPTIMAL
                                ? Status.RELAXATION_ONLY
                                : Status.NUMERICAL_TROUBLE);
        if (outcome.status() == Status.RELAXATION_ONLY) {
            context.warn(
                    "The epigraph's optimum is off the networks, so it gives only a bound. Method auto solves the problem.");
            return new Outcome(Status.RELAXATION_ONLY, Optional.empty());
        }
        return outcome;
    }
}
