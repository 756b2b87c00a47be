package org.hullbound.embedding.internal.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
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
 * Tells from signs alone what could gain from an output leaving its predictor. Where nothing pushes it one way, moving
 * it back from that side keeps any point feasible and no worse, so that side needs no rows.
 */
public final class Pressures {
    private final Model model;
    private final Box box;
    private final double[] costs;

    /** For each variable, a row that resists its moving down, and one that resists its moving up. */
    private final Map<Integer, String> holdsUp = new HashMap<>();

    private final Map<Integer, String> holdsDown = new HashMap<>();
    private final int[] uses;

    /** The box holds every feasible point, and tells which bounds on outputs are never reached. */
    public Pressures(Model model, Box box) {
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

    /** The sides of a site that matter. It may be a simplified one. */
    public Sides on(Site site) {
        IntFunction<Interval> ranges = ranges(site);
        BitSet above = new BitSet();
        BitSet below = new BitSet();
        Optional<String> whyInexact = Optional.empty();
        for (int o = 0; o < site.outputCount(); o++) {
            Variable output = model.variables().get(site.output(o));
            Shape shape = site.predictor().shape(o);
            Optional<String> up = push(output, true, ranges.apply(o));
            Optional<String> down = push(output, false, ranges.apply(o));
            above.set(o, up.isPresent());
            below.set(o, down.isPresent());
            whyInexact = whyInexact.or(() -> switch (shape) {
                case AFFINE -> Optional.empty();
                case CONVEX -> up;
                case CONCAVE -> down;
                case GENERAL -> Optional.of("'" + output.name() + "' is neither convex nor concave");
            });
        }
        return new Sides(above, below, whyInexact);
    }

    private IntFunction<Interval> ranges(Site site) {
        if (!ReluNet.takes(site.predictor())) {
            return output -> new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        ReluNet net = ReluNet.of(site);
        SumBounds bounds = new SumBounds(net, site.inputs()).update(box);
        return output -> new Interval(bounds.lower(net.neurons() + output), bounds.upper(net.neurons() + output));
    }

    /** What pushes the output one way, in the words for a network whose hard side that is. */
    private Optional<String> push(Variable output, boolean up, Interval range) {
        String name = "'" + output.name() + "'";
        if (model.isInteger(output)) {
            return Optional.of(name + " is an integer");
        }
        if (uses[output.index()] > 1) {
            return Optional.of(name + " is also an input or another output of a surrogate");
        }
        String pushes = " pushes " + name + (up ? " above its convex network" : " below its concave network");
        if ((up ? 1 : -1) * costs[output.index()] < 0) {
            return Optional.of("the objective" + pushes);
        }
        if (up ? model.lower(output) > range.lower() : model.upper(output) < range.upper()) {
            return Optional.of((up ? "a lower bound" : "an upper bound") + pushes);
        }
        return Optional.ofNullable((up ? holdsUp : holdsDown).get(output.index()))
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
