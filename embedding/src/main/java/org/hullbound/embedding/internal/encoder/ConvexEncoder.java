package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;

/** An encoder for networks in which every output is convex or concave. */
interface ConvexEncoder extends NetworkEncoder {
    @Override
    default Optional<String> whyUnfit(Predictor network) {
        return whyNotConvex(network);
    }

    @Override
    default Optional<Offer> offer(Request request) {
        return takesShapes(request.site().predictor()) ? NetworkEncoder.super.offer(request) : Optional.empty();
    }

    static boolean takesShapes(Predictor network) {
        return IntStream.range(0, network.outputCount()).allMatch(output -> network.shape(output) != Shape.GENERAL);
    }

    /** For an encoder that also lists the corners of the box. */
    static Optional<String> whyNoCorners(Predictor network, int maxInputs) {
        int inputs = network.inputCount();
        String tooMany =
                "its " + inputs + " inputs make 2^" + inputs + " corners, and 2^" + maxInputs + " is the limit";
        return whyNotConvex(network).or(() -> inputs > maxInputs ? Optional.of(tooMany) : Optional.empty());
    }

    private static Optional<String> whyNotConvex(Predictor predictor) {
        if (takesShapes(predictor)) {
            return Optional.empty();
        }
        return predictor.asNetwork().stream()
                .flatMap(network -> IntStream.range(0, network.outputCount()).mapToObj(network::spoilingWeight))
                .flatMap(Optional::stream)
                .findFirst()
                .map(weight -> "it is neither convex nor concave, because of " + weight.describe());
    }
}
