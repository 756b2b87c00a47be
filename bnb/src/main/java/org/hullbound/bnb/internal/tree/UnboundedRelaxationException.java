package org.hullbound.bnb.internal.tree;

/** The root relaxation is feasible and unbounded. What that means for the problem is for the caller to work out. */
public final class UnboundedRelaxationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnboundedRelaxationException() {
        super(null, null, false, false);
    }
}
