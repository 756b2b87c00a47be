package org.hullbound.embedding.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/**
 * Tells from signs alone whether a surrogate's epigraph is exact: whether, from any feasible point, moving each output
 * back onto the network keeps the point feasible and no worse.
 */
public final class EpigraphValidity {
    private final Model model;
    private final Box box;
    private final double[] costs;

    /** For each variable, something that resists its moving down, and something that resists its moving up. */
    private final Map<Integer, String> holdsUp = new HashMap<>();

    private final Map<Integer, String> holdsDown = new HashMap<>();
    private final int[] uses;

    /** The box holds every feasible point, and tells which bounds on outputs are never reached. */
    public EpigraphValidity(Model model, Box box) {
        this.model = model;
        this.box = box;
        this.costs = new double[model.variables().size()];
        this.uses = new int[costs.length];
        LinearExpr objective = model.objective();
        for (int k = 0; k < objective.size(); k++) {
            costs[objective.variable(k).index()] = model.sense().sign() * objective.coefficient(k);
        }
        for (Surrogate surrogate : model.surrogates()) {
            surrogate.inputs().forEach(input -> uses[input.index()]++);
            surrogate.outputs().forEach(output -> uses[output.index()]++);
        }
        model.constraints().forEach(this::noteResistance);
    }

    /** What pushes an output the hard way, or empty where the epigraph is exact. The site may be a simplified one. */
    public Optional<String> whyInexact(Site site) {
        ReluNet net = ReluNet.of(site.network());
        SumBounds bounds = new SumBounds(net, site.inputs()).update(box);
        for (int o = 0; o < site.outputCount(); o++) {
            Interval range = new Interval(bounds.lower(net.neurons() + o), bounds.upper(net.neurons() + o));
            Optional<String> reason = whyInexact(
                    model.variables().get(site.output(o)), site.network().shape(o), range);
            if (reason.isPresent()) {
                return reason;
            }
        }
        return Optional.empty();
    }

    private Optional<String> whyInexact(Variable output, Shape shape, Interval range) {
        String name = "'" + output.name() + "'";
        if (shape == Shape.AFFINE) {
            return Optional.empty();
        }
        if (shape == Shape.GENERAL) {
            return Optional.of(name + " is neither convex nor concave");
        }
        if (model.isInteger(output)) {
            return Optional.of(name + " is an integer");
        }
        if (uses[output.index()] > 1) {
            return Optional.of(name + " is also an input or another output of a surrogate");
        }
        boolean convex = shape == Shape.CONVEX;
        String pushes = " pushes " + name + (convex ? " above its convex network" : " below its concave network");
        if ((convex ? 1 : -1) * costs[output.index()] < 0) {
            return Optional.of("the objective" + pushes);
        }
        if (convex ? model.lower(output) > range.lower() : model.upper(output) < range.upper()) {
            return Optional.of((convex ? "a lower bound" : "an upper bound") + pushes);
        }
        return Optional.ofNullable((convex ? holdsUp : holdsDown).get(output.index()))
                .map(row -> "row '" + row + "'" + pushes);
    }

    private void noteResistance(Constraint constraint) {
        Row row = constraint.row();
        for (int k = 0; k < row.size(); k++) {
            if (uses[row.column(k)] > 0) {
                boolean positive = row.coefficient(k) > 0;
                if (Double.isFinite(row.lower())) {
                    (positive ? holdsUp : holdsDown).putIfAbsent(row.column(k), constraint.name());
                }
                if (Double.isFinite(row.upper())) {
                    (positive ? holdsDown : holdsUp).putIfAbsent(row.column(k), constraint.name());
                }
            }
        }
    }
}
