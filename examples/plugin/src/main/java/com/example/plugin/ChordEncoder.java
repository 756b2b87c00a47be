package com.example.plugin;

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
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A convex function of one input lies above its tangents everywhere, and below its chord on an interval. */
public final class ChordEncoder implements SurrogateEncoder {
    private static final Logger LOG = LoggerFactory.getLogger(ChordEncoder.class);

    @Override
    public String name() {
        return "chord";
    }

    @Override
    public String description() {
        return "Tangents and the chord of a convex network with one input";
    }

    @Override
    public Optional<String> whyRefused(Network network) {
        boolean fits = network.inputCount() == 1 && network.outputCount() == 1 && network.shape().isConvex();
        return fits ? Optional.empty() : Optional.of("It takes only convex networks with one input and one output.");
    }

    /** Two ends and a slope give the hull, where the built-in encoder first lists every kink. So it bids a little more. */
    @Override
    public Optional<Offer> offer(Request request) {
        boolean suits = request.purpose() == Purpose.SEARCH
                && whyRefused(request.site()).isEmpty()
                && request.hasBoundedInputs();
        return suits
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.HULL + 5, "a convex curve lies below its chord"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        LOG.debug("chord encodes {}", site.name());
        Curve curve = new Curve(site.network(), site.input(0), site.output(0));
        formulation.addRow(site.name() + "_tangent", curve.tangent(formulation.middle(curve.x())));
        formulation.addRow(site.name() + "_chord", curve.chord(formulation));
        return curve;
    }

    /** The graph of {@code f} in the columns {@code x} and {@code y}. */
    private record Curve(Network network, int x, int y) implements Encoding {
        @Override
        public void separate(Box box, double[] point, CutSink cuts) {
            if (point[y] < f(point[x])) {
                cuts.addGlobal(tangent(point[x]));
            } else {
                cuts.add(chord(box));
            }
        }

        @Override
        public void suggestSplits(Box box, double[] point, SplitSink splits) {
            double error = point[y] - f(point[x]);
            if (error > 0 && box.lower(x) < point[x] && point[x] < box.upper(x)) {
                splits.suggest(x, point[x], error);
            }
        }

        Row tangent(double at) {
            double slope = network.gradient(0, at)[0];
            return Row.builder().add(y, 1).add(x, -slope).atLeast(f(at) - slope * at);
        }

        Row chord(Box box) {
            double from = box.lower(x);
            double slope = box.width(x) > 0 ? (f(box.upper(x)) - f(from)) / box.width(x) : 0;
            return Row.builder().add(y, 1).add(x, -slope).atMost(f(from) - slope * from);
        }

        private double f(double at) {
            return network.evaluate(at)[0];
        }
    }
}
