package org.hullbound.api.branching;

import java.util.List;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;

/** What a {@link BranchingRule} sees of a node whose LP point is not yet a solution. Valid during the call only. */
public interface BranchingNode {
    Box box();

    /** A column's value at the node's LP point. */
    double value(int column);

    boolean isInteger(int column);

    /** 0 at the root. */
    int depth();

    List<Site> sites();

    /** The largest distance between an output of {@code sites().get(site)} and its network, at the LP point. */
    double violation(int site);

    /** The fractional integers and the encoders' suggestions. Never empty, and each is a valid answer. */
    List<Candidate> candidates();

    /** How many splits of this column have been measured so far. */
    int observations(Candidate candidate);

    /** What earlier splits suggest that this one would gain: its pseudo-cost. */
    Gain estimate(Candidate candidate);

    /** Measures the gain by solving both children's LPs, which is strong branching, and records it. */
    Gain measure(Candidate candidate);
}
