package org.hullbound.api.network;

/**
 * A weight whose sign keeps an output from being provably convex or concave. All indices count from 0.
 *
 * @param layer the layer that holds the weight
 * @param neuron its row
 * @param source the layer that the weight reads
 * @param sourceNeuron its column
 * @param value the weight
 */
public record SpoilingWeight(int layer, int neuron, int source, int sourceNeuron, double value) {
    /** The weight as a place in a network file. */
    public String describe() {
        return source == layer - 1
                ? "layers[" + layer + "].weights[" + neuron + "][" + sourceNeuron + "] = " + value
                : "the weight [" + neuron + "][" + sourceNeuron + "] = " + value + " from layers[" + source
                        + "] into layers[" + layer + "]";
    }
}
