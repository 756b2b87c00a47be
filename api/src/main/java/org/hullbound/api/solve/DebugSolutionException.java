package org.hullbound.api.solve;

/** A technique or plugin has wrongly excluded the point of {@link SolveOptions#withDebugSolution}. */
public final class DebugSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String culprit;

    /** The deed completes a sentence that starts with the culprit, such as "added the cut ...". */
    public DebugSolutionException(String culprit, String deed) {
        super("The debug solution was wrongly excluded: '" + culprit + "' " + deed + ".");
        this.culprit = culprit;
    }

    /** The name of the technique or plugin. */
    public String culprit() {
        return culprit;
    }
}
