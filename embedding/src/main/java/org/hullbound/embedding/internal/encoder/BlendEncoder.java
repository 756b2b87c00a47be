package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * Jensen's inequality, where rows make the inputs a convex combination of known points: a convex output is at most the
 * same combination of its values at those points. As the shares' lower bounds rise, the points close in.
 */
public final class BlendEncoder implements ConvexEncoder {
    @Override
    public String name() {
        return "blend";
    }

    @Override
    public String description() {
        return "The hard side of a convex or concave network whose inputs are a mixture of known points";
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH
                || !request.hasBoundedInputs()
                || request.isEpigraphExact()
                || net.inputs() == 1) {
            return Optional.empty();
        }
        return Blend.find(request.site(), request.box(), request::rowsOf)
                .map(blend -> new Offer(Coverage.SUPPLEMENT, Offer.SUITED, "its inputs are a mixture of known points"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return Blend.find(site, formulation, formulation::rowsOf)
                .<Encoding>map(blend -> new Jensen(site, blend))
                .orElse(Encoding.STATIC);
    }

    private static final class Jensen implements Encoding {
        private final Blend blend;
        private final int[] shares;
        private final ReluNet net;
        private final Batch batch;
        private final double[] base;
        private final double[][] values;
        private final double[] slopes;
        private final Plane plane;

        Jensen(Site site, Blend blend) {
            this.blend = blend;
            this.shares = blend.shares();
            this.net = ReluNet.of(site);
            this.batch = new Batch(net, shares.length + 1);
            this.slopes = new double[shares.length];
            this.plane = new Plane(site, shares);
            this.base = new double[net.inputs()];
            this.values = new double[net.outputs()][shares.length + 1];
        }

        /** The simplex has one corner with all shares at their lower bounds, and one where each takes all that is left. */
        @Override
        public void separate(Box box, double[] point, CutSink cuts) {
            int count = shares.length;
            double left = leftOver(box);
            if (left <= 1e-9 * Math.abs(blend.total())) {
                return;
            }
            batch.evaluate(
                    count + 1,
                    (k, i) -> base[i] + (k == count ? 0 : blend.recipes()[i][k] * left / blend.sizes()[k]),
                    values);
            for (int o = 0; o < net.outputs(); o++) {
                // Where the total is exact, the first corner has no weight, and any height will do for it.
                double height = values[o][blend.exact() ? 0 : count];

                double constant = height;
                for (int k = 0; k < count; k++) {
                    slopes[k] = (values[o][k] - height) * blend.sizes()[k] / left;
                    constant -= slopes[k] * box.lower(shares[k]);
                }
                plane.set(slopes, constant);
                plane.offer(o, net.orientation(o), point, cuts);
            }
        }

        /** Sets {@code base} to the inputs at the shares' lower bounds, and returns what is left of the total there. */
        private double leftOver(Box box) {
            double left = blend.total();
            for (int i = 0; i < base.length; i++) {
                base[i] = blend.recipes()[i][shares.length];
            }
            for (int k = 0; k < shares.length; k++) {
                double least = box.lower(shares[k]);
                left -= blend.sizes()[k] * least;
                for (int i = 0; i < base.length; i++) {
                    base[i] += blend.recipes()[i][k] * least;
                }
            }
            return left;
        }
    }
}
