package org.hullbound.bnb.internal.cutting;

import org.hullbound.bnb.internal.context.Meter;

/** A technique that narrows the box, or finds cuts, from a solved LP. It runs in every round of cuts. For one thread. */
interface LpPropagator {
    Meter.Part part();

    /** Returns false where the node has nothing better in it. */
    boolean propagate();
}
