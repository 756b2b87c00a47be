package org.hullbound.bnb.internal.presolve;

import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;

/** Rewrites a problem as a smaller or stronger one with the same solutions. */
interface PresolveStep {
    BuiltInTechnique technique();

    /** Returns a new problem, or the same one, and counts its effect on the part. */
    Problem apply(Problem problem, Meter.Part part);
}
