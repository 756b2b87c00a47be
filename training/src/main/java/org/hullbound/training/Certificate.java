package org.hullbound.training;

import java.util.Optional;

/**
 * What is known about the shape of one output on a box.
 *
 * @param verdict the outcome
 * @param againstConvex two points that disprove convexity, if any were found
 * @param againstConcave two points that disprove concavity, if any were found
 * @param tolerance a midpoint this close to its chord counts as on it; 0 where the weights' signs are the proof
 * @param explanation the outcome and its grounds, in a sentence or two
 */
public record Certificate(
        Verdict verdict,
        Optional<Counterexample> againstConvex,
        Optional<Counterexample> againstConcave,
        double tolerance,
        String explanation) {
    /** The outcomes. */
    public enum Verdict {
        /** Proved both convex and concave. */
        AFFINE,
        CONVEX,
        CONCAVE,
        /** Both shapes are disproved. */
        NEITHER,
        /** No shape is proved, and one at least is not disproved, usually because time ran out. */
        UNDECIDED
    }
}
