package org.hullbound.runtime.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.internal.presolve.Shear;
import org.hullbound.bnb.internal.program.Program;

/** How the fast search sees one surrogate. The choice rests on the network's shape and size on its box. */
enum Treatment {
    EPIGRAPH("by the epigraph", "epigraph"),
    TANGENTS("by tangents", "tangents"),
    CURVE("as a piecewise linear curve", "curve"),
    HULL("by tangents and envelope facets, splitting inputs", "tangents", "facets", "blend"),
    PLANES("by linear bounds, splitting inputs", "linear-bounds"),
    CONVEX_NEURONS("neuron by neuron, with cuts from convexity", "neurons", "blend"),
    NEURONS("neuron by neuron", "neurons");

    /** Up to this many inputs, a convex network's corners are worth listing whatever the rest of the model is. */
    static final int FEW_INPUTS = 5;

    private static final int MAX_PLANE_INPUTS = 6;
    private static final int MAX_CORNER_INPUTS = 20;

    /** Multiplications for all corners of one box: a few tenths of a second. */
    private static final long MAX_CORNER_WORK = 3_000_000_000L;

    private final String manner;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> encoders;

    Treatment(String manner, String... encoders) {
        this.manner = manner;
        this.encoders = List.of(encoders);
    }

    static Treatment of(Site site, Program outerModel, boolean epigraphIsExact) {
        Network network = site.network();
        int inputs = network.inputCount();
        int neurons = network.neuronCount();
        boolean convex = IntStream.range(0, network.outputCount()).allMatch(o -> network.shape(o) != Shape.GENERAL);
        boolean bounded = Arrays.stream(site.inputs()).allMatch(column -> Double.isFinite(outerModel.width(column)));
        boolean outputsBounded =
                Arrays.stream(site.outputs()).allMatch(column -> Double.isFinite(outerModel.width(column)));
        if (neurons == 0 || (convex && !bounded) || (epigraphIsExact && !outputsBounded)) {
            return EPIGRAPH;
        }
        if (inputs == 1) {
            return CURVE;
        }
        if (epigraphIsExact) {
            return inputs <= FEW_INPUTS ? TANGENTS : EPIGRAPH;
        }
        if (!convex) {
            // Halving every input takes 2^n nodes, and pays once that is fewer than there are neurons to decide.
            return inputs <= MAX_PLANE_INPUTS && neurons > 1 << inputs ? PLANES : NEURONS;
        }
        // Where equations tie the inputs, the corners of their box say little about the points that are feasible.
        boolean cornersTell =
                inputs <= FEW_INPUTS || (hasAffordableCorners(network) && !Shear.isTied(outerModel, site));
        return neurons > 2 * inputs && cornersTell ? HULL : CONVEX_NEURONS;
    }

    private static boolean hasAffordableCorners(Network network) {
        long weights = network.layers().stream()
                .flatMap(layer -> layer.links().stream())
                .mapToLong(link -> (long) link.weights().rows() * link.weights().columns())
                .sum();
        return network.inputCount() <= MAX_CORNER_INPUTS && weights << network.inputCount() <= MAX_CORNER_WORK;
    }

    List<String> encoders() {
        return encoders;
    }

    String describe(long count) {
        return count + (count == 1 ? " surrogate " : " surrogates ") + manner;
    }
}
