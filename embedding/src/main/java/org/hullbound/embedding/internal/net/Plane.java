package org.hullbound.embedding.internal.net;

import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/** A reusable affine function of a site's inputs, which bounds one output from above or below. For one thread. */
public final class Plane {
    /** The share of a cut's terms by which it is loosened, far above the round-off in computing it. */
    private static final double SAFETY = 1e-12;

    private final Site site;
    private final double[] slopes;
    private final Row.Builder row = Row.builder();
    private double constant;

    public Plane(Site site) {
        this.site = site;
        this.slopes = new double[site.inputCount()];
    }

    public void set(double[] newSlopes, double newConstant) {
        System.arraycopy(newSlopes, 0, slopes, 0, slopes.length);
        constant = newConstant;
    }

    /** Offers {@code output <= plane} for side 1, or {@code output >= plane} for side -1, if the point violates it. */
    public void offer(int output, int side, double[] point, CutSink cuts) {
        double value = constant;
        double size = Math.abs(constant);
        for (int i = 0; i < slopes.length; i++) {
            double term = slopes[i] * point[site.input(i)];
            value += term;
            size += Math.abs(term);
        }
        if (side * (point[site.output(output)] - value) > SAFETY * size) {
            row.add(site.output(output), side);
            for (int i = 0; i < slopes.length; i++) {
                row.add(site.input(i), -side * slopes[i]);
            }
            cuts.add(row.atMost(side * constant + SAFETY * size));
        }
    }
}
