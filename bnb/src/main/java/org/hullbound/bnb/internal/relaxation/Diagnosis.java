package org.hullbound.bnb.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.presolve.Bounds;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Precision;

/** What is wrong with an LP point, and which splits could mend it. Immutable. */
public final class Diagnosis {

    /** A continuous column narrower than this share of its size is not split again. */
    private static final double TOO_NARROW = 1e-10;

    private final Program program;
    private final double[] point;
    private final double[] violations;
    private final boolean[] violated;
    private final List<Candidate> fractional = new ArrayList<>();
    private final List<Candidate> suggested = new ArrayList<>();

    /** Keeps a copy of the point. */
    public Diagnosis(Program program, Box box, double[] lpPoint) {
        this.program = program;
        this.point = lpPoint.clone();
        this.violations = new double[program.sites().size()];
        this.violated = new boolean[violations.length];
        for (int column : program.integers()) {
            double value = box.clamp(column, point[column]);
            if (Math.abs(value - Math.rint(value)) > Tolerances.FEASIBILITY) {
                fractional.add(integerCandidate(column, value));
            }
        }
        for (int s = 0; s < violations.length; s++) {
            Site site = program.sites().get(s);
            double[] exact = site.network().evaluate(site.inputsAt(point));
            for (int o = 0; o < exact.length; o++) {
                double error = Math.abs(point[site.output(o)] - exact[o]);
                violations[s] = Math.max(violations[s], error);
                violated[s] |= error > Precision.SHARP.allowedError(exact[o]);
            }
        }
        for (Encoded encoded : program.encodings()) {
            encoded.encoding().suggestSplits(box, point, (column, at, error) -> {
                if (canSplit(box, column, at)) {
                    suggested.add(new Candidate(new Split(column, at), false, violated[encoded.site()] ? error : 0));
                }
            });
        }
        suggested.sort(Comparator.comparingDouble(Candidate::error).reversed());
    }

    public double[] point() {
        return point;
    }

    public double violation(int site) {
        return violations[site];
    }

    public boolean isIntegral() {
        return fractional.isEmpty();
    }

    public List<Candidate> fractional() {
        return fractional;
    }

    /** The encoders' suggestions, the largest error first. */
    public List<Candidate> suggested() {
        return suggested;
    }

    /** Whether anything is blamed on an integer or on the width of the box. If not, only cuts can be missing. */
    public boolean blamesAColumn() {
        return !fractional.isEmpty()
                || (!suggested.isEmpty() && suggested.get(0).error() > 0);
    }

    /** The splits worth making. Where nobody suggests one, any that would still bring the box nearer to a point. */
    public List<Candidate> candidates(Box box) {
        List<Candidate> candidates = new ArrayList<>(fractional);
        suggested.stream().filter(candidate -> candidate.error() > 0).forEach(candidates::add);
        if (candidates.isEmpty()) {
            addBisections(box, s -> violated[s] && isBounded(program.sites().get(s)), candidates);
        }
        return candidates;
    }

    /** For a point that seems a solution and still does not close its node: round-off hides something in it. */
    public List<Candidate> lastResorts(Box box) {
        List<Candidate> candidates = new ArrayList<>();
        for (int column : program.integers()) {
            double value = box.clamp(column, point[column]);
            if (value != Math.rint(value)) {
                candidates.add(integerCandidate(column, value));
            }
        }
        addBisections(box, s -> violations[s] > 0, candidates);
        return candidates;
    }

    /** Refuses a violated surrogate with an unbounded input, since it can be neither enclosed nor split. */
    public void requireBounds() {
        IntStream.range(0, violated.length)
                .filter(s -> violated[s])
                .forEach(s -> Bounds.require(program, program.sites().get(s)));
    }

    public boolean canSplit(Box box, int column, double at) {
        if (program.isInteger(column)) {
            return box.lower(column) <= Math.floor(at) && Math.floor(at) < box.upper(column);
        }
        return box.lower(column) < at && at < box.upper(column) && box.width(column) > TOO_NARROW * Math.abs(at);
    }

    private void addBisections(Box box, IntPredicate sites, List<Candidate> candidates) {
        for (int s = 0; s < violations.length; s++) {
            int widest = -1;
            for (int column : program.sites().get(s).inputs()) {
                boolean wider = widest < 0 || share(box, column) > share(box, widest);
                if (sites.test(s)
                        && canSplit(box, column, box.middle(column))
                        && share(box, column) > TOO_NARROW
                        && wider) {
                    widest = column;
                }
            }
            if (widest >= 0) {
                candidates.add(new Candidate(new Split(widest, box.middle(widest)), false, violations[s]));
            }
        }
    }

    /** Nothing encloses a site with an unbounded input, however small its other inputs get. */
    private boolean isBounded(Site site) {
        return Arrays.stream(site.inputs()).allMatch(column -> Double.isFinite(program.width(column)));
    }

    private double share(Box box, int column) {
        return Double.isFinite(program.width(column)) ? box.width(column) / program.width(column) : 0;
    }

    private static Candidate integerCandidate(int column, double value) {
        return new Candidate(new Split(column, value), true, Math.abs(value - Math.rint(value)));
    }
}
