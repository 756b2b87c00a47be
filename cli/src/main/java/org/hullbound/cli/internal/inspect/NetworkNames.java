package org.hullbound.cli.internal.inspect;

import org.hullbound.api.predictor.Predictor;

/** What to call a network's inputs and outputs, which need not have names. */
final class NetworkNames {
    private NetworkNames() {}

    static String input(Predictor network, int index) {
        return network.inputNames().isEmpty()
                ? "input " + index
                : network.inputNames().get(index);
    }

    static String output(Predictor network, int index) {
        return network.outputNames().isEmpty()
                ? "output " + index
                : network.outputNames().get(index);
    }
}
