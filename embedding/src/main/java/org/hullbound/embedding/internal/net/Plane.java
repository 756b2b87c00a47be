package org.hullbound.embedding.internal.net;

import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/** A reusable affine function of some columns, which bounds one output of a site from above or below. For one thread. */
public final class Plane {
    /** The share of a cut's terms by which it is loosened, far above the round-off in computing it. */
    private static final double SAFETY = 1e-12;

    private final Site site;
    private final int[] columns;
    private final double[] slopes;
    private final Row.Builder row = Row.builder();
    private double constant;

    /** A plane over the site's inputs. */
    public Plane(Site site) {
        this(site, site.inputs());
    }

    public Plane(Site site, int[] columns) {
        this.site = site;
        this.columns = columns.clone();
        this.slopes = new double[columns.length];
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
            double term = slopes[i] * point[columns[i]];
            value += term;
            size += Math.abs(term);
        }
        // Where the output is one of the columns, the row can cancel to pure round-off. This test keeps such a row out.
        if (side * (point[site.output(output)] - value) > SAFETY * size) {
            row.add(site.output(output), side);
            for (int i = 0; i < slopes.length; i++) {
                row.add(columns[i], -side * slopes[i]);
            }
            cuts.add(row.atMost(side * constant + SAFETY * size));
        }
    }
}
