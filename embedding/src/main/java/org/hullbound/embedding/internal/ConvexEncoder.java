package org.hullbound.embedding.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.network.Network;

/** An encoder for networks in which every output is convex or concave. */
interface ConvexEncoder extends SurrogateEncoder {
    @Override
    default Optional<String> whyRefused(Network network) {
        return whyNotConvex(network);
    }

    /** For an encoder that also lists the corners of the box. */
    static Optional<String> whyNoCorners(Network network, int maxInputs) {
        int inputs = network.inputCount();
        String tooMany =
                "its " + inputs + " inputs make 2^" + inputs + " corners, and 2^" + maxInputs + " is the limit";
        return whyNotConvex(network).or(() -> inputs > maxInputs ? Optional.of(tooMany) : Optional.empty());
    }

    private static Optional<String> whyNotConvex(Network network) {
        return IntStream.range(0, network.outputCount())
                .mapToObj(network::spoilingWeight)
                .flatMap(Optional::stream)
                .findFirst()
                .map(weight -> "it is neither convex nor concave, because of " + weight.describe());
    }
}
