package org.hullbound.bnb.internal.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.relaxation.Violations;

/** The splits that could mend a point's violations. */
public final class SplitCandidates {
    /** A continuous column narrower than this share of its size is not split again. */
    private static final double TOO_NARROW = 1e-10;

    private final LinearProgram program;
    private final List<Site> sites;
    private final Box box;
    private final Violations violations;
    private final List<Candidate> fractional;
    private final List<Candidate> suggested = new ArrayList<>();

    /** Asks the encodings for suggestions. The box is a live view, and may go on shrinking. */
    public SplitCandidates(EncodedProgram encoded, Box box, Violations violations) {
        this.program = encoded.linear();
        this.sites = encoded.sites();
        this.box = box;
        this.violations = violations;
        this.fractional =
                violations.fractional().mapToObj(this::integerCandidate).toList();
        for (Encoded each : encoded.encodings()) {
            each.encoding().suggestSplits(box, violations.point(), (column, at, error) -> {
                if (canSplit(column, at)) {
                    suggested.add(new Candidate(
                            new Split(column, at), false, violations.isViolated(each.site()) ? error : 0));
                }
            });
        }
        suggested.sort(Comparator.comparingDouble(Candidate::error).reversed());
    }

    public Violations violations() {
        return violations;
    }

    /** The encoders' suggestions, the highest branching score first. */
    public List<Candidate> suggested() {
        return suggested;
    }

    /** Whether an integer or the width of the box is at fault. If not, only cuts can be missing. */
    public boolean blamesAColumn() {
        return !fractional.isEmpty()
                || (!suggested.isEmpty() && suggested.get(0).error() > 0);
    }

    /** The splits worth making. Where nobody suggests one, any that would still bring the box nearer to a point. */
    public List<Candidate> worthwhile() {
        List<Candidate> candidates = new ArrayList<>(fractional);
        suggested.stream().filter(candidate -> candidate.error() > 0).forEach(candidates::add);
        if (candidates.isEmpty()) {
            // Nothing encloses a site with an unbounded input, however small its other inputs get.
            addBisections(
                    s -> violations.isViolated(s)
                            && program.isBounded(sites.get(s).inputs()),
                    candidates);
        }
        return candidates;
    }

    /**
     * For a point that seems a solution and still does not close its node: round-off hides something in it. Refuses a
     * violated surrogate with an unbounded input, since it can be neither enclosed nor split.
     */
    public List<Candidate> lastResorts() {
        IntStream.range(0, sites.size())
                .filter(violations::isViolated)
                .mapToObj(sites::get)
                .forEach(program::requireBounds);
        List<Candidate> candidates = Arrays.stream(program.integers())
                .mapToObj(this::integerCandidate)
                .filter(candidate -> candidate.error() > 0)
                .collect(Collectors.toCollection(ArrayList::new));
        addBisections(s -> violations.error(s) > 0, candidates);
        return candidates;
    }

    boolean canSplit(int column, double at) {
        if (program.isInteger(column)) {
            return box.lower(column) <= Math.floor(at) && Math.floor(at) < box.upper(column);
        }
        return box.lower(column) < at && at < box.upper(column) && box.width(column) > TOO_NARROW * Math.abs(at);
    }

    private void addBisections(IntPredicate wanted, List<Candidate> candidates) {
        for (int s = 0; s < sites.size(); s++) {
            int widest = -1;
            for (int column : sites.get(s).inputs()) {
                boolean wider = widest < 0 || share(column) > share(widest);
                if (wanted.test(s) && canSplit(column, box.middle(column)) && share(column) > TOO_NARROW && wider) {
                    widest = column;
                }
            }
            if (widest >= 0) {
                candidates.add(new Candidate(new Split(widest, box.middle(widest)), false, violations.error(s)));
            }
        }
    }

    private double share(int column) {
        return Double.isFinite(program.width(column)) ? box.width(column) / program.width(column) : 0;
    }

    private Candidate integerCandidate(int column) {
        double value = box.clamp(column, violations.point()[column]);
        return new Candidate(new Split(column, value), true, Math.abs(value - Math.rint(value)));
    }
}
