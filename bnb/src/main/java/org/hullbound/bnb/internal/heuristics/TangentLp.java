package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.Basis;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;

/**
 * The user's rows, with each predictor replaced by its tangent at a centre, as an equation. Slack at a high price keeps
 * those feasible, and so an error passes down a chain of predictors as a cost. For one thread.
 */
final class TangentLp implements AutoCloseable {
    /** How much more a unit of slack costs than the objective could plausibly gain by it. */
    private static final double PENALTY = 1e3;

    private final LinearProgram program;
    private final List<Site> sites;
    private final int[] inputs;
    private final CheckedLp lp;
    private final Meter meter;

    /** What the passes through the predictors cost in each step, in small LPs. */
    private final double passWork;

    private final Domain domain;
    private final SafeCell cell;
    private final Row costs;
    private final int firstSlack;
    private final int[] tangentRows;
    private final double[] penalties;
    private final double[] centre;

    TangentLp(SolveContext context, Model model, Box box) {
        this.program = LinearProgram.of(model, box);
        this.sites = model.surrogates().stream().map(Site::of).toList();
        this.inputs = sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .distinct()
                .toArray();
        this.meter = context.meter();
        this.passWork = sites.stream()
                .mapToDouble(site -> site.predictor().size() * (site.outputCount() + 2.0) / 500)
                .sum();
        this.firstSlack = program.columns();
        int[] outputs = sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.outputs()))
                .toArray();
        Row.Builder terms = Row.builder();
        double worth = 0;
        for (int column = 0; column < firstSlack; column++) {
            terms.add(column, program.cost(column));
            worth = Math.max(worth, Math.abs(program.cost(column)) * span(column));
        }
        this.penalties = new double[outputs.length];
        for (int k = 0; k < outputs.length; k++) {
            penalties[k] = PENALTY * (worth > 0 ? worth : 1) / span(outputs[k]);
            terms.add(program.addColumn("over", 0, POSITIVE_INFINITY), penalties[k]);
            terms.add(program.addColumn("under", 0, POSITIVE_INFINITY), penalties[k]);
        }
        this.costs = terms.atMost(0);
        this.domain = new Domain(program);
        this.cell = new SafeCell(sites, domain);
        this.centre = new double[firstSlack];
        this.lp = new CheckedLp(context);
        lp.catchUpWith(program);
        lp.minimize(costs);
        this.tangentRows =
                IntStream.range(lp.rows(), lp.rows() + outputs.length).toArray();
    }

    /** The user's rows and costs, over the model's variables and then the slacks. */
    LinearProgram program() {
        return program;
    }

    Domain domain() {
        return domain;
    }

    /** The user's costs, and the slacks' penalties. */
    Row costs() {
        return costs;
    }

    /** The number of tangents. */
    int outputs() {
        return penalties.length;
    }

    double[] centre() {
        return centre;
    }

    /** Takes the tangents at this point. */
    void moveTo(double[] point) {
        meter.spend(passWork);
        System.arraycopy(point, 0, centre, 0, centre.length);
        cell.moveTo(centre, this::span);
        Basis basis = lp.basis();
        lp.deleteRows(lp.rows() - program.constraints().size(), tangentRows);
        lp.addRows(tangentsAt(centre));
        lp.setBasis(basis);
    }

    /** Solves in the domain and the centre's cell, where no input may leave the centre by more than this share of its span. */
    boolean solve(double stepLimit) {
        int mark = domain.mark();
        cell.impose();
        if (stepLimit < 1) {
            for (int column : inputs) {
                double middle = domain.clamp(column, centre[column]);
                domain.impose(column, middle - stepLimit * span(column), middle + stepLimit * span(column));
            }
        }
        lp.setBounds(domain);
        domain.undo(mark);
        if (lp.solve() != LpOutcome.SOLVED) {
            return false;
        }
        cell.clamp(lp.point());
        return true;
    }

    /** The point of the last solve. The array is used again. */
    double[] point() {
        return lp.point();
    }

    double reducedCost(int column) {
        return lp.reducedCost(column);
    }

    double penalty(int output) {
        return penalties[output];
    }

    /** What the last solve says that a unit of error is worth. A slack's reduced cost is its penalty less that. */
    double dual(int output) {
        int slack = firstSlack + 2 * output;
        return Math.abs(penalties[output] - Math.min(lp.reducedCost(slack), lp.reducedCost(slack + 1)));
    }

    double slackCost(double[] point) {
        double cost = 0;
        for (int k = 0; k < penalties.length; k++) {
            cost += penalties[k] * (point[firstSlack + 2 * k] + point[firstSlack + 2 * k + 1]);
        }
        return cost;
    }

    void measureErrors(double[] point, double[] into) {
        int k = 0;
        for (Site site : sites) {
            double[] y = site.predictor().evaluate(site.inputsAt(point));
            for (int o = 0; o < y.length; o++) {
                into[k++] = Math.abs(point[site.output(o)] - y[o]);
            }
        }
    }

    /** How far the point is from the centre, as a step limit counts. */
    double stepLength(double[] point) {
        return Arrays.stream(inputs)
                .mapToDouble(column -> Math.min(1, Math.abs(point[column] - centre[column]) / span(column)))
                .max()
                .orElse(0);
    }

    List<Row> tangentsAt(double[] point) {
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
        return tangents;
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
