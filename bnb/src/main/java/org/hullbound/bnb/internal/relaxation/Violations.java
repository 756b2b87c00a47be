package org.hullbound.bnb.internal.relaxation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.incumbent.Precision;
import org.hullbound.bnb.internal.program.EncodedProgram;

/** How far a relaxation's point is from being a solution: its fractional integers, and each site's error. Immutable. */
public final class Violations {
    private final double[] point;
    private final double[] errors;
    private final boolean[] violated;
    private final int[] fractional;

    /** Keeps a copy of the point. */
    public Violations(EncodedProgram program, Box box, double[] lpPoint) {
        this.point = lpPoint.clone();
        this.errors = new double[program.sites().size()];
        this.violated = new boolean[errors.length];
        this.fractional = Arrays.stream(program.linear().integers())
                .filter(column -> {
                    double value = box.clamp(column, point[column]);
                    return Math.abs(value - Math.rint(value)) > Tolerances.FEASIBILITY;
                })
                .toArray();
        for (int s = 0; s < errors.length; s++) {
            Site site = program.sites().get(s);
            double[] exact = site.predictor().evaluate(site.inputsAt(point));
            for (int o = 0; o < exact.length; o++) {
                double error = Math.abs(point[site.output(o)] - exact[o]);
                errors[s] = Math.max(errors[s], error);
                violated[s] |= error > Precision.SHARP.allowedError(exact[o]);
            }
        }
    }

    public double[] point() {
        return point;
    }

    /** The largest distance between an output of the site and its predictor. */
    public double error(int site) {
        return errors[site];
    }

    /** Whether that is more than round-off. */
    public boolean isViolated(int site) {
        return violated[site];
    }

    public boolean isIntegral() {
        return fractional.length == 0;
    }

    public IntStream fractional() {
        return Arrays.stream(fractional);
    }
}
