package org.hullbound.runtime.internal.method;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tightening;
import org.hullbound.bnb.internal.direct.DirectSolve;
import org.hullbound.bnb.internal.presolve.Bounds;
import org.hullbound.bnb.internal.presolve.LpRanges;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;

/** The methods that write one LP or MIP and leave it to the backend: {@code epigraph}, {@code icnn-mip}, {@code fnn-mip}. */
final class WholeFormulation implements Approach {
    /** Tightening may take this share of the time limit, so that some is left to solve in. */
    private static final double TIGHTENING_SHARE = 0.4;

    /**
     * A MIP solver's bound cannot be checked, and with a huge M its tolerances make it false. {@code auto} leaves an M above
     * the first value to the search, and no method reports the bound above the second.
     */
    private static final double SAFE_M = 1e4;

    private static final double TRUSTED_M = 1e6;

    private final Run run;
    private final Method method;
    private final String explanation;
    private final Program program;
    private final List<Embedding> embeddings;
    private final Tightening tightening;

    WholeFormulation(
            Run run,
            Method method,
            String explanation,
            Program outerModel,
            List<Embedding> embeddings,
            Tightening tightening) {
        this.run = run;
        this.method = method;
        this.explanation = explanation;
        this.program = outerModel;
        this.embeddings = embeddings;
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
    public Optional<Program> backendMip() {
        return program.integers().length > 0 ? Optional.of(program) : Optional.empty();
    }

    @Override
    public Outcome solve() {
        boolean relaxation = run.options().method() == Method.EPIGRAPH;
        double largestM = largestM(write());
        if (largestM > SAFE_M && run.options().method() == Method.AUTO) {
            return Outcome.of(run, Status.NUMERICAL_TROUBLE);
        }
        if (largestM > TRUSTED_M) {
            run.warn(String.format(
                    Locale.ROOT,
                    "A big-M of %.3g is too large for the backend's bound to be trusted. Method auto needs none.",
                    largestM));
        }
        boolean solved = new DirectSolve(run, program, largestM <= TRUSTED_M).solve(!relaxation);
        Outcome outcome = Outcome.of(run, relaxation && solved ? Status.RELAXATION_ONLY : Status.NUMERICAL_TROUBLE);
        if (outcome.status() == Status.RELAXATION_ONLY) {
            run.warn(
                    "The epigraph's optimum is off the networks, so it gives only a bound. Method auto solves the problem.");
            return new Outcome(Status.RELAXATION_ONLY, Optional.empty());
        }
        return outcome;
    }

    /** Encodes the surrogates. Call it once. */
    Program write() {
        if (tightening == Tightening.INTERVAL) {
            embedAll();
            return program;
        }
        try (LpRanges ranges = new LpRanges(run, program, TIGHTENING_SHARE)) {
            embedAll();
            if (ranges.foundInfeasible()) {
                run.report(1, 0, POSITIVE_INFINITY);
            }
        }
        return program;
    }

    /** The largest coefficient on a binary that an encoder added. */
    private double largestM(Program written) {
        return Arrays.stream(written.integers())
                .filter(column -> column >= run.model().variables().size())
                .mapToObj(written::rowsOf)
                .flatMap(List::stream)
                .flatMapToDouble(row -> IntStream.range(0, row.size())
                        .filter(k -> written.isInteger(row.column(k)))
                        .mapToDouble(k -> Math.abs(row.coefficient(k))))
                .max()
                .orElse(0);
    }

    private void embedAll() {
        for (Embedding embedding : embeddings) {
            run.checkLimits();
            if (embedding.needsBounds()) {
                Arrays.stream(embedding.site().inputs()).forEach(program::range);
                Bounds.require(program, embedding.site());
            }
            program.embed(embedding);
        }
    }
}
