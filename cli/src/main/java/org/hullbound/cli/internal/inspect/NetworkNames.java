package org.hullbound.cli.internal.inspect;

import org.hullbound.api.network.Network;

/** What to call a network's inputs and outputs, which need not have names. */
public final class NetworkNames {
    private NetworkNames() {}

    public static String input(Network network, int index) {
        return network.inputNames().isEmpty()
                ? "input " + index
                : network.inputNames().get(index);
    }

    public static String output(Network network, int index) {
        return network.outputNames().isEmpty()
                ? "output " + index
                : network.outputNames().get(index);
    }
}
