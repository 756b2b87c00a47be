package org.hullbound.runtime.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.Tune;

/** How the fast search sees one surrogate. The choice rests on the network's shape and size on its box. */
enum Treatment {
    EPIGRAPH("by the epigraph", "epigraph"),
    TANGENTS("by tangents", "tangents"),
    CURVE("as a piecewise linear curve", "curve"),
    HULL("by tangents and envelope facets, splitting inputs", "tangents", "facets", "blend"),
    PLANES("by linear bounds, splitting inputs", "linear-bounds"),
    CONVEX_NEURONS("neuron by neuron, with cuts from convexity", "neurons", "blend"),
    NEURONS("neuron by neuron", "neurons");

    /** Splitting inputs costs exponentially in their number. Past these, splitting neurons measured faster. */
    private static final int MAX_HULL_INPUTS = Tune.i("maxhull", 13);

    static final int MAX_PLANE_INPUTS = 5;

    private final String manner;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> encoders;

    Treatment(String manner, String... encoders) {
        this.manner = manner;
        this.encoders = List.of(encoders);
    }

    static Treatment of(Site site, Box box, boolean epigraphIsExact) {
        Network network = site.network();
        int inputs = network.inputCount();
        int neurons = network.neuronCount();
        boolean convex = IntStream.range(0, network.outputCount()).allMatch(o -> network.shape(o) != Shape.GENERAL);
        boolean bounded = Arrays.stream(site.inputs()).allMatch(column -> Double.isFinite(box.width(column)));
        if (neurons == 0 || (convex && !bounded)) {
            return EPIGRAPH;
        }
        if (inputs == 1) {
            return CURVE;
        }
        if (epigraphIsExact) {
            return inputs <= MAX_HULL_INPUTS ? TANGENTS : EPIGRAPH;
        }
        boolean manyNeurons = neurons > 2 * inputs;
        if (convex) {
            return manyNeurons && inputs <= MAX_HULL_INPUTS ? HULL : CONVEX_NEURONS;
        }
        return manyNeurons && inputs <= MAX_PLANE_INPUTS ? PLANES : NEURONS;
    }

    List<String> encoders() {
        return encoders;
    }

    String describe(long count) {
        return count + (count == 1 ? " surrogate " : " surrogates ") + manner;
    }
}
