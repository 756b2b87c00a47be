package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;

/**
 * Makes a whole point from a few decisions, by propagation and forward passes. Binaries that only state an absolute
 * value, a minimum or a threshold then follow by themselves. For one thread.
 */
final class Completion {
    /** Propagation pads its bounds, so a column that it has decided keeps up to this share of its size as width. */
    private static final double DECIDED = 1e-9;

    /** Random values can break a row. */
    private static final int ATTEMPTS = 8;

    private final LinearProgram program;
    private final List<Site> sites;
    private final Domain domain;
    private final Propagator propagator;
    private final Row objective;
    private final BitSet outputs = new BitSet();

    /** What is still open once the decisions that are held have been propagated. */
    private int[] open = new int[0];

    /** The integers that the decisions decide, in the order in which they do. */
    private int[] followers = new int[0];

    private int held;
    private long operations;

    Completion(LinearProgram program, List<Site> sites) {
        this.program = program;
        this.sites = sites;
        this.domain = Domain.fine(program);
        this.propagator = Propagator.exhaustive(program, domain);
        this.objective = program.objectiveRow();
        sites.forEach(site -> Arrays.stream(site.outputs()).forEach(outputs::set));
    }

    /**
     * Finds columns whose values decide all the surrogates' inputs, or none where that takes more than the limit. Those
     * that are in most rows are tried first. Their values are random, since at a vertex many integers can go either way.
     */
    int[] findDecisions(int limit, Random random) {
        int[] inputs = sites.stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .filter(column -> !outputs.get(column))
                .toArray();
        List<Integer> order = IntStream.range(0, program.columns())
                .filter(column -> !outputs.get(column) && !program.isInteger(column))
                .boxed()
                .sorted(Comparator.comparing(column -> -program.rowsOf(column).size()))
                .toList();
        int[] fewest = new int[0];
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int[] found = decide(order, inputs, fewest.length > 0 ? fewest.length - 1 : limit, random);
            if (found.length > 0) {
                fewest = found;
                followers = IntStream.range(0, domain.mark())
                        .map(domain::changedAt)
                        .filter(program::isInteger)
                        .distinct()
                        .toArray();
            }
        }
        return fewest;
    }

    /** How many integers follow from the decisions. */
    int followers() {
        return followers.length;
    }

    private int[] decide(List<Integer> order, int[] inputs, int limit, Random random) {
        domain.undo(0);
        IntStream.Builder decisions = IntStream.builder();
        int count = 0;
        for (int column : order) {
            if (!isDecided(column) && !Arrays.stream(inputs).allMatch(this::isDecided)) {
                double value = domain.lower(column) + random.nextDouble() * domain.width(column);
                decisions.add(column);
                if (++count > limit || !Double.isFinite(value) || !fix(column, value)) {
                    return new int[0];
                }
            }
        }
        operations += domain.mark();
        return decisions.build().toArray();
    }

    /** Fixes these columns as at the point, for all completions that follow. Returns false where the rows forbid that. */
    boolean hold(int[] columns, double[] point) {
        domain.undo(0);
        boolean feasible = fixAll(columns, point);
        held = domain.mark();
        open = IntStream.range(0, program.columns()).filter(j -> !isDecided(j)).toArray();
        operations += held + program.columns();
        return feasible;
    }

    /**
     * Fixes these columns as at the point too, and then all else as near to it as may be.
     *
     * @return the objective, or infinity where no solution was reached
     */
    double complete(int[] columns, double[] point) {
        domain.undo(held);
        boolean feasible = fixAll(columns, point);
        for (int k = 0; feasible && k < followers.length; k++) {
            feasible = domain.isFixed(followers[k]) || fixEitherWay(followers[k], point[followers[k]]);
        }
        feasible = feasible && predict(point);
        for (int k = 0; feasible && k < open.length; k++) {
            int column = open[k];
            double cost = program.cost(column);
            double best = cost > 0 ? domain.lower(column) : domain.upper(column);
            feasible = isDecided(column) || fix(column, cost != 0 && Double.isFinite(best) ? best : point[column]);
        }
        operations += domain.mark() - held + 10;
        double value = program.offset();
        for (int k = 0; k < objective.size(); k++) {
            value += objective.coefficient(k) * domain.middle(objective.column(k));
        }
        return feasible ? value : POSITIVE_INFINITY;
    }

    /** The point of the last completion. */
    double[] point() {
        return IntStream.range(0, program.columns()).mapToDouble(domain::middle).toArray();
    }

    /** The bound changes so far, by which work is counted. */
    long operations() {
        return operations;
    }

    /** A surrogate waits for those that feed it. */
    private boolean predict(double[] point) {
        BitSet done = new BitSet();
        BitSet unknown = (BitSet) outputs.clone();
        for (int before = -1; before < done.cardinality(); ) {
            before = done.cardinality();
            for (int s = done.nextClearBit(0); s < sites.size(); s = done.nextClearBit(s + 1)) {
                Site site = sites.get(s);
                if (Arrays.stream(site.inputs()).noneMatch(unknown::get)) {
                    if (!predict(site, point, unknown)) {
                        return false;
                    }
                    done.set(s);
                }
            }
        }
        return done.cardinality() == sites.size();
    }

    private boolean predict(Site site, double[] point, BitSet unknown) {
        double[] inputs = new double[site.inputCount()];
        for (int i = 0; i < inputs.length; i++) {
            int column = site.input(i);
            if (!isDecided(column) && !fix(column, point[column])) {
                return false;
            }
            inputs[i] = domain.middle(column);
        }
        double[] values = site.predictor().evaluate(inputs);
        operations += 5 + (long) site.predictor().size() * inputs.length / 50;
        int mark = domain.mark();
        for (int o = 0; o < values.length; o++) {
            domain.impose(site.output(o), values[o], values[o]);
            unknown.clear(site.output(o));
        }
        return !domain.isEmpty() && propagator.propagateFrom(mark);
    }

    private boolean fixAll(int[] columns, double[] point) {
        int mark = domain.mark();
        for (int column : columns) {
            double value = nearest(column, point[column]);
            domain.impose(column, value, value);
        }
        return propagator.propagateFrom(mark);
    }

    private boolean fix(int column, double wanted) {
        int mark = domain.mark();
        double value = nearest(column, wanted);
        domain.impose(column, value, value);
        return propagator.propagateFrom(mark);
    }

    /** For an integer on a border. */
    private boolean fixEitherWay(int column, double wanted) {
        int mark = domain.mark();
        double value = nearest(column, wanted);
        if (fix(column, value)) {
            return true;
        }
        domain.undo(mark);
        return fix(column, value > domain.lower(column) ? value - 1 : value + 1);
    }

    private double nearest(int column, double value) {
        return domain.clamp(column, domain.isInteger(column) ? Math.rint(value) : value);
    }

    private boolean isDecided(int column) {
        double width = domain.width(column);
        return width < POSITIVE_INFINITY && width <= DECIDED * (1 + Math.abs(domain.lower(column)));
    }
}
