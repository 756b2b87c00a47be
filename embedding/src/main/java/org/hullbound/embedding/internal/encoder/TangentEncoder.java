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
import org.hullbound.embedding.internal.analysis.TiedInputs;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;

/** The easy side of a convex network with no hidden columns: its tangent, wherever a point falls below it. */
public final class TangentEncoder implements ConvexEncoder {
    @Override
    public String name() {
        return "tangents";
    }

    @Override
    public String description() {
        return "The easy side of a convex or concave network, as tangent cuts";
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs()) {
            return Optional.empty();
        }
        // Tangents take more rounds with each input. Beside cuts for the hard side, those rounds are run anyway.
        boolean converges = net.inputs() <= TiedInputs.FEW || !request.isEpigraphExact();
        return Optional.of(new Offer(
                Coverage.EASY_SIDE, converges ? Offer.SUITED : Offer.LAST_RESORT, "its easy side needs no columns"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        ReluNet net = ReluNet.of(site);
        Pass pass = new Pass(net);
        Plane tangent = new Plane(site);
        return new Encoding() {
            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                pass.forward(site, point);
                for (int o = 0; o < net.outputs(); o++) {
                    // Both sides of an affine output are easy.
                    int sign = pass.output(o) > point[site.output(o)] ? 1 : -1;
                    if (net.shape(o).times(sign).isConvex()) {
                        pass.tangent(o, tangent);
                        tangent.offer(o, -sign, point, cuts::addGlobal);
                    }
                }
            }
        };
    }
}
