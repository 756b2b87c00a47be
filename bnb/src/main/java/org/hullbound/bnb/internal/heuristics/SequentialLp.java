package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.Basis;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;

/**
 * Sequential linear programming, which turns an LP point into an exact one. With the integers fixed, each predictor is replaced by its tangent as an equation,
 * the LP is solved, and that is repeated. On piecewise linear ones, this ends exactly. Slack keeps
 * the LP feasible, and a step limit keeps it from jumping to and fro. For one thread.
 */
public final class SequentialLp implements AutoCloseable {
    private static final int MAX_STEPS = 50;

    /** How much more a unit of slack costs than the objective could plausibly gain by it. */
    private static final double PENALTY = 1e3;

    private final Incumbent incumbent;
    private final LinearProgram program;
    private final List<Site> sites;
    private final CheckedLp lp;
    private final Meter meter;

    /** What the passes through the predictors cost in each step, in small LPs. */
    private final double passWork;

    private final Domain domain;

    private final Row objective;
    private final int firstSlack;
    private final int[] tangentRows;
    private final double[] penalties;
    private final double[] prices;
    private final double[] errors;
    private final double[] centreErrors;
    private final double[] centre;

    /** Tangents of convex networks lead straight to a local optimum. Other networks need bolder steps. */
    private final boolean explores;

    /** Works on the user's own rows and networks, inside the box. */
    public SequentialLp(SolveContext context, Incumbent incumbent, Box box) {
        this.incumbent = incumbent;
        this.program = LinearProgram.of(incumbent.model(), box);
        this.sites = incumbent.model().surrogates().stream().map(Site::of).toList();

        this.meter = context.meter();
        this.passWork = sites.stream()
                .mapToDouble(site -> site.predictor().size() * (site.outputCount() + 2.0) / 500)
                .sum();
        this.firstSlack = program.columns();
        this.objective = program.objectiveRow();
        int[] outputs = sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.outputs()))
                .toArray();
        double worth = 0;
        for (int k = 0; k < objective.size(); k++) {
            worth = Math.max(worth, Math.abs(objective.coefficient(k)) * span(objective.column(k)));
        }
        this.penalties = new double[outputs.length];
        this.prices = new double[outputs.length];
        this.errors = new double[outputs.length];
        this.centreErrors = new double[outputs.length];
        this.explores = sites.stream()
                .map(Site::predictor)
                .anyMatch(predictor -> IntStream.range(0, predictor.outputCount())
                                .mapToObj(predictor::shape)
                                .reduce(Shape.AFFINE, Shape::plus)
                        == Shape.GENERAL);
        Row.Builder costs = Row.builder();
        for (int k = 0; k < objective.size(); k++) {
            costs.add(objective.column(k), objective.coefficient(k));
        }
        for (int k = 0; k < outputs.length; k++) {
            penalties[k] = PENALTY * (worth > 0 ? worth : 1) / span(outputs[k]);
            costs.add(program.addColumn("over", 0, POSITIVE_INFINITY), penalties[k]);
            costs.add(program.addColumn("under", 0, POSITIVE_INFINITY), penalties[k]);
        }
        this.domain = new Domain(program);
        this.centre = new double[firstSlack];
        this.lp = new CheckedLp(context);
        lp.catchUpWith(program);
        lp.minimize(costs.atMost(0));
        this.tangentRows =
                IntStream.range(lp.rows(), lp.rows() + outputs.length).toArray();
    }

    /** Searches from a point whose integers are nearly whole. Returns whether it improved the incumbent. */
    public boolean searchFrom(double[] start) {

        domain.undo(0);
        for (int column : program.integers()) {
            double value = domain.clamp(column, Math.rint(start[column]));
            domain.impose(column, value, value);
        }
        System.arraycopy(start, 0, centre, 0, centre.length);
        return descend(domain.mark());
    }

    /**
     * Steps while they pay. At first an error costs only twice what the LP's duals say that it is worth, which lets steps
     * cross kinks. Then it costs the full penalty, which brings the point back onto the networks.
     */
    private boolean descend(int mark) {
        boolean improved = false;
        boolean bold = explores;
        double radius = 1;
        double centreObjective = POSITIVE_INFINITY;
        linearise(centre);
        for (int step = 0; step < MAX_STEPS && radius > 1e-7; step++) {
            domain.undo(mark);
            if (radius < 1) {
                confine(radius);
            }
            lp.setBounds(domain);
            if (lp.solve() != LpOutcome.SOLVED) {
                break;
            }
            double[] point = lp.point();
            double value = objective.activity(point);
            if (value + program.offset() < incumbent.objective()) {
                improved |= incumbent.offerOnPredictors(point);
            }
            bold &= step < MAX_STEPS / 2;
            setPrices(bold);
            measureErrors(point, errors);
            double merit = centreObjective + priced(centreErrors);
            double promised = value + slackCost(point);
            double reached = value + priced(errors);
            boolean stalled = promised > merit - 1e-7 * Math.abs(reached) - 1e-12;
            if (isHopeless(step, promised, merit) || (stalled && !bold)) {
                break;
            }
            if (stalled) {
                // Where the duals are 0, errors have cost nothing so far.
                bold = false;
            } else if (reached < merit || (step < 4 && radius == 1 && !bold)) {
                centreObjective = value;
                System.arraycopy(errors, 0, centreErrors, 0, errors.length);
                System.arraycopy(point, 0, centre, 0, centre.length);
                linearise(centre);
                radius = merit - reached > 0.75 * (merit - promised) ? Math.min(1, 2 * radius) : radius;
            } else {
                radius = 0.3 * stepLength(point);
            }
        }
        return improved;
    }

    /** Whether five more steps like this one would not get down to the incumbent. */
    private boolean isHopeless(int step, double promised, double merit) {
        return step > 0 && promised - 5 * (merit - promised) + program.offset() > incumbent.objective();
    }

    /** A slack's reduced cost is its penalty less the dual of its row. */
    private void setPrices(boolean bold) {
        for (int k = 0; k < prices.length; k++) {
            int slack = firstSlack + 2 * k;
            double dual = penalties[k] - Math.min(lp.reducedCost(slack), lp.reducedCost(slack + 1));
            prices[k] = bold ? Math.min(penalties[k], 2 * Math.abs(dual)) : penalties[k];
        }
    }

    private void confine(double radius) {
        for (Site site : sites) {
            for (int i = 0; i < site.inputCount(); i++) {
                int column = site.input(i);
                double middle = domain.clamp(column, centre[column]);
                domain.impose(column, middle - radius * span(column), middle + radius * span(column));
            }
        }
    }

    private double stepLength(double[] point) {
        return sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .mapToDouble(column -> Math.min(1, Math.abs(point[column] - centre[column]) / span(column)))
                .max()
                .orElse(0);
    }

    private void linearise(double[] point) {
        meter.spend(passWork);
        List<Row> tangents = new ArrayList<>();
        Row.Builder row = Row.builder();
        for (Site site : sites) {
            double[] x = site.inputsAt(point);
            double[] y = site.predictor().evaluate(x);
            for (int o = 0; o < y.length; o++) {
                double[] gradient = site.predictor().gradient(o, x);
                double constant = y[o];
                for (int i = 0; i < x.length; i++) {
                    row.add(site.input(i), -gradient[i]);
                    constant -= gradient[i] * x[i];
                }
                int slack = firstSlack + 2 * tangents.size();
                tangents.add(row.add(site.output(o), 1)
                        .add(slack, -1)
                        .add(slack + 1, 1)
                        .equalTo(constant));
            }
        }
        Basis basis = lp.basis();
        lp.deleteRows(lp.rows() - program.constraints().size(), tangentRows);
        lp.addRows(tangents);
        lp.setBasis(basis);
    }

    private double slackCost(double[] point) {
        double cost = 0;
        for (int k = 0; k < penalties.length; k++) {
            cost += penalties[k] * (point[firstSlack + 2 * k] + point[firstSlack + 2 * k + 1]);
        }
        return cost;
    }

    private void measureErrors(double[] point, double[] into) {
        int k = 0;
        for (Site site : sites) {
            double[] y = site.predictor().evaluate(site.inputsAt(point));
            for (int o = 0; o < y.length; o++) {
                into[k++] = Math.abs(point[site.output(o)] - y[o]);
            }
        }
    }

    private double priced(double[] amounts) {
        return IntStream.range(0, prices.length)
                .mapToDouble(k -> prices[k] * amounts[k])
                .sum();
    }

    /** A column's natural unit: its width, or failing that, its size. */
    private double span(int column) {
        double width = program.width(column);
        double size = Math.abs(program.clamp(column, 0));
        return width > 1e-6 * size && Double.isFinite(width) ? width : size > 0 ? size : 1;
    }

    @Override
    public void close() {
        lp.close();
    }
}
