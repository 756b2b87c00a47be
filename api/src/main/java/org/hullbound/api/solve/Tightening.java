package org.hullbound.api.solve;

/** How the big-M methods bound their neurons. */
public enum Tightening {
    /** Interval arithmetic, layer by layer. */
    INTERVAL,
    /** Two LPs for each neuron, over the model's rows and the layers before it. */
    LP
}
