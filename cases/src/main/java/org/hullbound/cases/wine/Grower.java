package org.hullbound.cases.wine;

import java.util.List;

/**
 * A supplier of grapes.
 *
 * @param features those of the wine from these grapes, in the order of the quality network's inputs
 * @param stock how much is on offer, where a blend takes 1
 * @param price of one unit
 */
public record Grower(List<Double> features, double stock, double price) {
    public Grower {
        features = List.copyOf(features);
    }
}
