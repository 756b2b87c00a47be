package org.hullbound.api.network;

/**
 * The weights with which a layer reads the network's input or an earlier layer.
 *
 * @param source the index of the earlier layer, from 0, or {@link #INPUT}
 * @param weights one row for each neuron of the reading layer
 */
public record Link(int source, Matrix weights) {
    public static final int INPUT = -1;
}
