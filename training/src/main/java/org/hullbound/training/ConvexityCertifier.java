package org.hullbound.training;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.training.Certificate.Verdict;

/**
 * Settles whether a network is convex or concave on a box where its weights do not show it. A continuous function is
 * convex exactly if no midpoint lies above its chord. Sampling looks for such a midpoint first. If it finds none, a
 * solver maximises the height above the chord, and its bound is the proof.
 */
public final class ConvexityCertifier {
    /** As a share of the output's range. Ten times the solver's own tolerance, which three networks each may use. */
    private static final double TOLERANCE = 1e-5;

    private static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(60);

    private final Solver solver;

    public ConvexityCertifier(Solver solver) {
        this.solver = solver;
    }

    /** Certifies an output on the network's own domain. */
    public Certificate certify(Network network, int output, SolveOptions options) {
        return certify(network, output, network.domain(), options);
    }

    /** Certifies an output on a box. The options' time limit, or 60 s where there is none, covers all the work. */
    public Certificate certify(Network network, int output, List<Interval> box, SolveOptions options) {
        Shape shape = network.shape(output);
        if (shape != Shape.GENERAL) {
            String explanation =
                    "It is " + shape.name().toLowerCase(Locale.ROOT) + " everywhere, by the signs of its weights.";
            return new Certificate(Verdict.valueOf(shape.name()), Optional.empty(), Optional.empty(), 0, explanation);
        }
        if (box.size() != network.inputCount() || !box.stream().allMatch(ConvexityCertifier::isUsable)) {
            throw box.equals(network.domain())
                    ? new InvalidInputException(
                            "The network has no finite domain, so there is no box on which to certify it.",
                            "Give it a domain with a finite lower and upper end for each input.")
                    : new InvalidInputException(
                            "The box " + box + " does not fit the network.",
                            "Give a finite range, lower end first, for each of its " + network.inputCount()
                                    + " inputs.");
        }
        return new Attempt(network, output, box, options).certificate();
    }

    private static boolean isUsable(Interval range) {
        return Double.isFinite(range.upper() - range.lower()) && range.lower() <= range.upper();
    }

    /** What became of one shape. With neither a proof nor a counterexample, the status says why. */
    private record Finding(boolean proved, Optional<Counterexample> counterexample, Status status) {
        boolean isOpen() {
            return !proved && counterexample.isEmpty();
        }
    }

    private final class Attempt {
        private final long start = System.nanoTime();
        private final Network network;
        private final int output;
        private final List<Interval> box;
        private final SolveOptions options;
        private final ChordSampler sampler;
        private final double unit;

        Attempt(Network network, int output, List<Interval> box, SolveOptions options) {
            this.network = network;
            this.output = output;
            this.box = box;
            this.options = options;
            this.sampler =
                    new ChordSampler(network, output, box, () -> timeLeft().isZero());
            Interval values = sampler.values();
            // The floor keeps the round-off of a flat network from counting as a bend.
            this.unit = Math.max(values.upper() - values.lower(), 1e-6 * Math.max(Math.abs(values.upper()), 1e-3));
        }

        Certificate certificate() {
            Finding convex = examine(1);
            Finding concave = examine(-1);
            Verdict verdict;
            if (convex.proved()) {
                verdict = concave.proved() ? Verdict.AFFINE : Verdict.CONVEX;
            } else if (concave.proved()) {
                verdict = Verdict.CONCAVE;
            } else {
                verdict = convex.isOpen() || concave.isOpen() ? Verdict.UNDECIDED : Verdict.NEITHER;
            }
            return new Certificate(
                    verdict,
                    convex.counterexample(),
                    concave.counterexample(),
                    TOLERANCE * unit,
                    explain(verdict, convex, concave));
        }

        private Finding examine(int sign) {
            if (disproves(sampler.worst(sign), sign)) {
                return new Finding(false, Optional.of(sampler.worst(sign)), Status.OPTIMAL);
            }
            MidpointProblem problem =
                    new MidpointProblem(network, output, box, sampler.values().lower(), unit, sign);
            Watcher watcher = new Watcher(solution -> disproves(problem.chord(solution), sign));
            SolveResult result = solver.solve(problem.model(), options.withTimeLimit(timeLeft()), watcher);
            Optional<Counterexample> found =
                    result.solution().map(problem::chord).filter(chord -> disproves(chord, sign));
            return new Finding(found.isEmpty() && proves(result.bound()), found, result.status());
        }

        private boolean disproves(Counterexample chord, int sign) {
            return sign * chord.excess() > TOLERANCE * unit;
        }

        private Duration timeLeft() {
            Duration left = options.timeLimit().orElse(USUAL_TIME_LIMIT).minusNanos(System.nanoTime() - start);
            return left.isNegative() ? Duration.ZERO : left;
        }

        private String explain(Verdict verdict, Finding convex, Finding concave) {
            String where = box.equals(network.domain()) ? "its domain" : "the box";
            if (verdict == Verdict.NEITHER) {
                return "It is neither convex nor concave on " + where
                        + ": one midpoint lies above its chord, and one below.";
            }
            if (verdict == Verdict.UNDECIDED) {
                Status status = convex.isOpen() ? convex.status() : concave.status();
                return (status == Status.TIME_LIMIT ? "Time ran out" : "The solver ended as " + status)
                        + " with no proof. Nothing found speaks against its being "
                        + (convex.isOpen() ? (concave.isOpen() ? "convex or concave" : "convex") : "concave") + ".";
            }
            return String.format(
                    Locale.ROOT,
                    "It is %s on %s: the solver proved that no midpoint lies more than %.2g %s its chord.",
                    verdict.name().toLowerCase(Locale.ROOT),
                    where,
                    TOLERANCE * unit,
                    verdict == Verdict.AFFINE ? "off" : verdict == Verdict.CONVEX ? "above" : "below");
        }
    }

    /** A chord of length zero has the height 0, so a bound well below that would be the solver's mistake. */
    private static boolean proves(OptionalDouble bound) {
        return bound.isPresent() && Math.abs(bound.getAsDouble()) <= TOLERANCE;
    }

    /** Ends the solve as soon as the question is answered, which is long before the optimum is known. */
    private static final class Watcher implements SolveListener {
        private final Predicate<Solution> disproves;
        private volatile boolean answered;

        Watcher(Predicate<Solution> disproves) {
            this.disproves = disproves;
        }

        @Override
        public void onProgress(Progress progress) {
            if (proves(progress.bound())) {
                answered = true;
            }
        }

        @Override
        public void onSolution(Solution solution, Progress progress) {
            if (disproves.test(solution)) {
                answered = true;
            }
        }

        @Override
        public boolean shouldStop() {
            return answered;
        }
    }
}
