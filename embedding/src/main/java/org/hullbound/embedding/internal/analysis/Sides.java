package org.hullbound.embedding.internal.analysis;

import java.util.BitSet;
import java.util.Optional;
import org.hullbound.api.encoder.Site;

/** For each output of a site, whether anything could gain from its lying above or below the predictor. Immutable. */
public final class Sides {
    private final BitSet above;
    private final BitSet below;
    private final Optional<String> whyEpigraphInexact;

    Sides(BitSet above, BitSet below, Optional<String> whyEpigraphInexact) {
        this.above = above;
        this.below = below;
        this.whyEpigraphInexact = whyEpigraphInexact;
    }

    /** Both sides of every output, for when the model around the site is not to be relied on. */
    public static Sides all(Site site) {
        BitSet every = new BitSet();
        every.set(0, site.outputCount());
        return new Sides(every, every, Optional.of("both sides are asked for"));
    }

    public boolean mattersAbove(int output) {
        return above.get(output);
    }

    public boolean mattersBelow(int output) {
        return below.get(output);
    }

    /** What pushes an output to its hard side, or empty where nothing does. */
    public Optional<String> whyEpigraphInexact() {
        return whyEpigraphInexact;
    }

    public boolean isEpigraphExact() {
        return whyEpigraphInexact.isEmpty();
    }
}
