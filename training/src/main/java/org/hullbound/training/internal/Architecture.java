package org.hullbound.training.internal;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.network.Shape;

/**
 * Lays out a network's layers, and the sign that each weight may take.
 *
 * <p>A general network is a plain chain. In a convex one, every layer also reads the input, and weights between layers
 * are non-negative. A concave one is a convex one fitted to the negated target. With context inputs, each hidden layer
 * ends in extra neurons that see the context alone: once it is fixed they are constants, so their signs are free.
 */
public record Architecture(Shape shape, List<Integer> hidden, List<Role> roles) {
    public int sign() {
        return shape == Shape.CONCAVE ? -1 : 1;
    }

    public List<DenseLayer> layers() {
        List<DenseLayer> layers = new ArrayList<>();
        for (int k = 0; k <= hidden.size(); k++) {
            layers.add(layer(k));
        }
        return layers;
    }

    private DenseLayer layer(int k) {
        boolean output = k == hidden.size();
        int previous = k == 0 ? 0 : width(k - 1);
        int inputs = k == 0 || shape != Shape.GENERAL ? roles.size() : 0;
        DenseLayer layer = new DenseLayer(previous, inputs, output ? 1 : width(k), !output);
        if (shape == Shape.GENERAL) {
            return layer;
        }
        int convexNeurons = output ? 1 : hidden.get(k);
        for (int source = 0; source < previous + inputs; source++) {
            boolean convexSource = source < previous && source < hidden.get(k - 1);
            boolean decision = source >= previous && roles.get(source - previous) == Role.DECISION;
            if (convexSource) {
                layer.keepNonNegative(source, convexNeurons);
            }
            if (convexSource || decision) {
                layer.disconnect(source, convexNeurons);
            }
        }
        return layer;
    }

    private int width(int k) {
        boolean partial = shape != Shape.GENERAL && roles.contains(Role.CONTEXT);
        return hidden.get(k) + (partial ? (hidden.get(k) + 1) / 2 : 0);
    }
}
