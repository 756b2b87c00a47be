package org.hullbound.bnb.internal.planes;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.heuristics.Finders;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.embedding.internal.fold.FoldedNet;

/**
 * Bounds each node by planes through a network that shrinks as the tree deepens.
 *
 * @param flat the model as one network
 * @param root that network on the root's box
 * @param heuristics where to look for points
 */
public record PlaneBounding(FlatModel flat, FoldedNet root, List<Heuristic> heuristics) implements Bounding {
    /** On the scale of the encoders' offers: better than a search on LPs, unless those have the hull of the graph. */
    public static final int MERIT = Offer.SUITED + 10;

    /** Each halving of all inputs takes 2^n nodes. Past this many, LPs over the neurons are the shorter search. */
    private static final int FEW_INPUTS = 8;

    /** Rows and columns are dense here, and each row is relaxed at each node. */
    private static final int MAX_COLUMNS = 64;

    private static final int MAX_ROWS = 64;

    /** Equations leave little of a box feasible, and a search on LPs reshapes and shrinks the box for that. */
    private static final int MAX_EQUATIONS = 2;

    private static final long MAX_WEIGHTS = 1_000_000;

    /** Listing this many points takes about as long as a user would wait for a search that prunes nothing. */
    private static final double MAX_POINTS = 1e10;

    /** Empty where the model is not of this form, or LPs suit it better. */
    public static Optional<PlaneBounding> of(Survey survey, List<Heuristic> heuristics, SolveContext context) {
        if (!context.isOn(BuiltInTechnique.PLANES.id())
                || survey.model().constraints().size() > MAX_ROWS) {
            return Optional.empty();
        }
        return FlatModel.of(survey.model(), survey.box(), survey.sites(), MAX_COLUMNS, context::checkLimits)
                .filter(flat -> flat.net().outputs() <= 2 * MAX_ROWS && FoldedNet.denseSize(flat.net()) <= MAX_WEIGHTS)
                .filter(flat -> isDiscrete(flat) || (hasFewInputs(flat) && !isConvex(survey)))
                .map(flat -> new PlaneBounding(flat, flat.fold(context::checkLimits), heuristics))
                .filter(planes -> !planes.root().overflows());
    }

    private static boolean isDiscrete(FlatModel flat) {
        LinearProgram program = flat.program();
        double points = Arrays.stream(flat.columns())
                .mapToDouble(j -> program.isInteger(j) ? program.width(j) + 1 : POSITIVE_INFINITY)
                .reduce(1, (a, b) -> a * b);
        return points <= MAX_POINTS && flat.net().neurons() > flat.net().inputs();
    }

    private static boolean hasFewInputs(FlatModel flat) {
        int[] columns = flat.columns();
        BitSet split = new BitSet();
        Arrays.stream(flat.nonlinearInputs()).forEach(split::set);
        int inputs = split.cardinality();
        IntStream.range(0, columns.length)
                .filter(i -> flat.program().isInteger(columns[i]))
                .forEach(split::set);
        long equations = flat.program().rows().stream()
                .filter(row -> row.lower() == row.upper())
                .count();
        return inputs > 0
                && equations <= MAX_EQUATIONS
                && split.cardinality() <= FEW_INPUTS
                && flat.net().neurons() > 2 * inputs;
    }

    /** The hull of a convex network is known exactly, which planes cannot match. */
    private static boolean isConvex(Survey survey) {
        return survey.sites().stream()
                .map(Site::predictor)
                .allMatch(net -> IntStream.range(0, net.outputCount()).allMatch(o -> net.shape(o) != Shape.GENERAL));
    }

    public String describe() {
        return "The model is one network of " + flat.net().inputs() + " variables and " + root.neurons()
                + " unstable neurons, so it is bounded by planes, with no LPs, and its inputs are split.";
    }

    @Override
    public Supplier<NodeSolver> start(SearchScope scope) {
        Finders finders = Finders.start(scope, heuristics, flat.program());

        return () -> new PlaneNodeSolver(scope, this, finders.forThisThread());
    }
}
