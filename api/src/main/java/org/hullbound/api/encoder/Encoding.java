package org.hullbound.api.encoder;

/**
 * One encoder's view of one surrogate during a search. It belongs to one thread, and so may keep scratch arrays and
 * caches. A point has a value for every column; do not change or keep it.
 */
public interface Encoding {
    /** For an encoder whose rows say everything that it knows. */
    Encoding STATIC = new Encoding() {};

    /** Offers rows that the point violates. The search drops those that it does not violate enough. */
    default void separate(Box box, double[] point, CutSink cuts) {}

    /** Tightens bounds by reasoning alone. Called when a bound of the site or of a column added for it has changed. */
    default void propagate(ShrinkingBox box) {}

    /** Offers splits of the box that would bring the relaxation nearer to the network at this point. */
    default void suggestSplits(Box box, double[] point, SplitSink splits) {}
}
