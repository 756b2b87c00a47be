package org.hullbound.api.encoder;

/** Takes the splits that an {@link Encoding} suggests. The search also tries to shrink these columns with LPs. */
@FunctionalInterface
public interface SplitSink {
    /**
     * Offers one split.
     *
     * @param column the column to split
     * @param at where, strictly inside its bounds
     * @param error how much of the output's distance from the network is blamed on this column's width. With 0,
     *     the column is only worth shrinking.
     */
    void suggest(int column, double at, double error);
}
