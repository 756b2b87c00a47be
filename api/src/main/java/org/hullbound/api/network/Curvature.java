package org.hullbound.api.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the shape of every neuron from the signs of the weights, by the composition rules of convex analysis. */
final class Curvature {
    private final List<Layer> layers;
    private final Shape[][] shapes;

    Curvature(List<Layer> layers, Map<Integer, Activation> activations) {
        this.layers = layers;
        this.shapes = new Shape[layers.size()][];
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            Activation smooth = activations.get(k);
            shapes[k] = new Shape[layer.size()];
            for (int j = 0; j < layer.size(); j++) {
                Shape sum = shapeOfSum(layer, j);
                shapes[k][j] = smooth != null ? smooth.of(sum) : activated(sum, layer.slope(j));
            }
        }
    }

    Shape ofOutput(int output) {
        return shapes[shapes.length - 1][output];
    }

    Optional<SpoilingWeight> spoiler(int output) {
        if (ofOutput(output) != Shape.GENERAL) {
            return Optional.empty();
        }
        int layer = shapes.length - 1;
        int neuron = output;
        for (var inherited = terms(layer, neuron, Shape.GENERAL);
                !inherited.isEmpty();
                inherited = terms(layer, neuron, Shape.GENERAL)) {
            layer = inherited.get(0).source();
            neuron = inherited.get(0).sourceNeuron();
        }
        return Optional.of(culprit(layer, neuron));
    }

    /** The term at fault in a neuron that is general although none of its sources is. */
    private SpoilingWeight culprit(int layer, int neuron) {
        List<SpoilingWeight> convex = terms(layer, neuron, Shape.CONVEX);
        List<SpoilingWeight> concave = terms(layer, neuron, Shape.CONCAVE);
        if (convex.isEmpty() || concave.isEmpty()) {
            return (convex.isEmpty() ? concave : convex).get(0);
        }
        double slope = layers.get(layer).slope(neuron);
        boolean meantConvex = slope == 1 ? convex.size() >= concave.size() : slope < 1;
        return (meantConvex ? concave : convex).get(0);
    }

    private List<SpoilingWeight> terms(int layer, int neuron, Shape wanted) {
        List<SpoilingWeight> terms = new ArrayList<>();
        for (Link link : layers.get(layer).links()) {
            for (int t = 0; link.source() != Link.INPUT && t < link.weights().terms(neuron); t++) {
                int i = link.weights().column(neuron, t);
                double weight = link.weights().weight(neuron, t);
                if (shapes[link.source()][i].times(weight) == wanted) {
                    terms.add(new SpoilingWeight(layer, neuron, link.source(), i, weight));
                }
            }
        }
        return terms;
    }

    private Shape shapeOfSum(Layer layer, int neuron) {
        Shape sum = Shape.AFFINE;
        for (Link link : layer.links()) {
            Matrix weights = link.weights();
            for (int t = 0; link.source() != Link.INPUT && t < weights.terms(neuron); t++) {
                sum = sum.plus(shapes[link.source()][weights.column(neuron, t)].times(weights.weight(neuron, t)));
            }
        }
        return sum;
    }

    private static Shape activated(Shape sum, double slope) {
        if (slope == 1) {
            return sum;
        }
        Shape activation = slope < 1 ? Shape.CONVEX : Shape.CONCAVE;
        boolean monotone = slope >= 0;
        return sum == Shape.AFFINE || (monotone && sum == activation) ? activation : Shape.GENERAL;
    }
}
