package org.hullbound.bnb.internal.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.NetCompiler;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * Gives a site new inputs where the model's rows tie its inputs together. Each new input is an old one less its
 * regression on those before it. A box in these hugs the feasible set, where a box in the old ones has corners far from
 * it, and an input that the others determine drops out.
 */
final class Shear {
    /** Worth new rows only if the box loses at least half its volume. */
    private static final double VOLUME_KEPT = 0.5;

    /** A direction this much thinner than its input is round-off. */
    private static final double FLAT = 1e-11;

    /** Nothing is regressed on a direction that is this much thinner than its input, as the slope would be huge. */
    private static final double REGRESSOR = 1e-4;

    /** A regression that explains less than this share of an input's variance would only fill the rows. */
    private static final double NEGLIGIBLE = 0.1;

    private final LinearProgram program;
    private final CheckedLp lp;
    private final Site site;
    private final int n;
    private final List<double[]> samples = new ArrayList<>();

    /** Row k is direction k in the old inputs. It is unit lower triangular. */
    private final double[][] directions;

    private final Interval[] ranges;

    Shear(LinearProgram program, CheckedLp lp, Site site) {
        this.program = program;
        this.lp = lp;
        this.site = site;
        this.n = site.inputCount();
        this.directions = new double[n][n];
        this.ranges = new Interval[n];
        for (int k = 0; k < n; k++) {
            directions[k][k] = 1;
        }
    }

    /** Looks for the new inputs. Returns whether they pay, and are at most so many. */
    boolean fit(int maxInputs) {
        if (!measure()) {
            return false;
        }
        double[] widths = Arrays.stream(ranges)
                .mapToDouble(range -> range.upper() - range.lower())
                .toArray();
        for (int round = 0; round < 2; round++) {
            if (regress() > maxInputs || !measure()) {
                return false;
            }
        }
        double volume = 1;
        for (int k = 0; k < n; k++) {
            volume *= isFlat(k) ? 0 : (ranges[k].upper() - ranges[k].lower()) / widths[k];
        }
        long kept = IntStream.range(0, n).filter(k -> !isFlat(k)).count();
        return volume < VOLUME_KEPT && 0 < kept && kept <= maxInputs;
    }

    /** Bounds each direction by two LPs, whose points become samples. */
    private boolean measure() {
        for (int k = 0; k < n; k++) {
            double lower = least(k, 1);
            double upper = -least(k, -1);
            if (!Double.isFinite(upper - lower)) {
                return false;
            }
            ranges[k] = new Interval(Math.min(lower, upper), Math.max(lower, upper));
        }
        return true;
    }

    private double least(int direction, int sign) {
        lp.minimize(terms(direction, sign).atMost(0));
        if (lp.solve() != LpOutcome.SOLVED) {
            return NEGATIVE_INFINITY;
        }
        samples.add(site.inputsAt(lp.point()));
        return lp.bound();
    }

    /** Gram-Schmidt on the centred samples. Returns the number of dimensions that they span. */
    private int regress() {
        double[][] residuals = new double[n][];
        double[] norms = new double[n];
        int rank = 0;
        for (int k = 0; k < n; k++) {
            int input = k;
            double mean = samples.stream()
                    .mapToDouble(sample -> sample[input])
                    .average()
                    .orElse(0);
            residuals[k] =
                    samples.stream().mapToDouble(sample -> sample[input] - mean).toArray();
            double spread = dot(residuals[k], residuals[k]);
            Arrays.fill(directions[k], 0);
            directions[k][k] = 1;
            for (int j = 0; j < k; j++) {
                double slope = norms[j] > 0 ? dot(residuals[k], residuals[j]) / norms[j] : 0;
                subtract(slope, residuals[j], residuals[k]);
                subtract(slope, directions[j], directions[k]);
            }
            double left = dot(residuals[k], residuals[k]);
            norms[k] = Math.sqrt(left / samples.size()) > REGRESSOR * size(k) ? left : 0;
            rank += norms[k] > 0 ? 1 : 0;
            if (left >= (1 - NEGLIGIBLE) * spread || Math.sqrt(spread / samples.size()) <= FLAT * size(k)) {
                Arrays.fill(directions[k], 0, k, 0);
                residuals[k] = samples.stream()
                        .mapToDouble(sample -> sample[input] - mean)
                        .toArray();
            }
        }
        return rank;
    }

    private boolean isFlat(int direction) {
        return ranges[direction].upper() - ranges[direction].lower() <= FLAT * size(direction);
    }

    private double size(int input) {
        return Math.max(Math.abs(program.lower(site.input(input))), Math.abs(program.upper(site.input(input))));
    }

    /** Adds the new inputs to the program, and returns the network over them. */
    Site newSite() {
        int[] kept = IntStream.range(0, n).filter(k -> !isFlat(k)).toArray();
        double[][] weights = new double[n][kept.length];
        double[] bias = new double[n];
        for (int k = 0; k < n; k++) {
            if (isFlat(k)) {
                bias[k] = 0.5 * (ranges[k].lower() + ranges[k].upper());
            } else {
                weights[k][Arrays.binarySearch(kept, k)] = 1;
            }
            for (int j = 0; j < k; j++) {
                subtract(directions[k][j], weights[j], weights[k]);
                bias[k] -= directions[k][j] * bias[j];
            }
        }
        NetCompiler compiler = new NetCompiler(kept.length, () -> {});
        Affine[] inputs = compiler.inputs();
        Affine[] oldInputs = new Affine[n];
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < kept.length; i++) {
                compiler.add(weights[k][i], inputs[i]);
            }
            oldInputs[k] = compiler.sum(bias[k]);
        }
        return new Site(
                site.name(),
                compiler.build(compiler.apply(ReluNet.of(site), oldInputs)),
                Arrays.stream(kept).map(this::column).toArray(),
                site.outputs());
    }

    private int column(int direction) {
        if (Arrays.stream(directions[direction], 0, direction).allMatch(weight -> weight == 0)) {
            return site.input(direction);
        }
        String name = site.name() + ".u" + direction;
        int column = program.addColumn(name, ranges[direction].lower(), ranges[direction].upper());
        program.addRow(name, terms(direction, 1).add(column, -1).equalTo(0));
        Row value = terms(direction, 1).equalTo(0);
        program.define(point -> point[column] = value.activity(point));
        return column;
    }

    private Row.Builder terms(int direction, int sign) {
        Row.Builder row = Row.builder();
        for (int i = 0; i <= direction; i++) {
            row.add(site.input(i), sign * directions[direction][i]);
        }
        return row;
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }

    private static void subtract(double factor, double[] x, double[] from) {
        Arrays.setAll(from, i -> from[i] - factor * x[i]);
    }
}
