package org.hullbound.it.plugins;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;

/** Holds a {@link Square} of a positive input between its tangents and its chord, with a fault of choice. */
record SquareEncoder(Fault fault) implements SurrogateEncoder {
    private static final double SLIGHTLY = 1e-3;

    enum Fault {
        NONE,
        ROW,
        CUT,
        LOCAL_CUT_AS_GLOBAL,
        PROPAGATION,
        DEFINED_COLUMN
    }

    @Override
    public String name() {
        return "square";
    }

    @Override
    public String description() {
        return "Tangents and the chord of a square";
    }

    @Override
    public Optional<String> whyRefused(Site site) {
        return site.predictor() instanceof Square ? Optional.empty() : Optional.of("it is no square");
    }

    @Override
    public Optional<Offer> offer(Request request) {
        return request.purpose() == Purpose.SEARCH && whyRefused(request.site()).isEmpty()
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.HULL, "it is a square"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        int x = site.input(0);
        int y = site.output(0);
        formulation.addRow("tangent", tangent(x, y, 0));
        formulation.addRow("chord", chord(x, y, formulation, error(Fault.ROW)));
        int twice = formulation.addColumn("twice", 0, 2 * formulation.upper(x) - error(Fault.DEFINED_COLUMN));
        formulation.addRow("twice", Row.builder().add(twice, 1).add(x, -2).equalTo(0));
        formulation.define(point -> point[twice] = 2 * point[x]);
        return new Encoding() {
            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                cuts.addGlobal(tangent(x, y, point[x]));
                if (fault == Fault.LOCAL_CUT_AS_GLOBAL) {
                    cuts.addGlobal(chord(x, y, box, 0));
                } else {
                    cuts.add(chord(x, y, box, error(Fault.CUT)));
                }
            }

            @Override
            public void propagate(ShrinkingBox box) {
                box.restrict(y, box.lower(x) * box.lower(x), box.upper(x) * box.upper(x) - error(Fault.PROPAGATION));
            }

            @Override
            public void suggestSplits(Box box, double[] point, SplitSink splits) {
                double error = point[y] - point[x] * point[x];
                if (error > 0 && box.lower(x) < point[x] && point[x] < box.upper(x)) {
                    splits.suggest(x, point[x], error);
                }
            }
        };
    }

    private double error(Fault where) {
        return fault == where ? SLIGHTLY : 0;
    }

    private static Row tangent(int x, int y, double at) {
        return Row.builder().add(y, 1).add(x, -2 * at).atLeast(-at * at);
    }

    private static Row chord(int x, int y, Box box, double error) {
        return Row.builder()
                .add(y, 1)
                .add(x, -box.lower(x) - box.upper(x))
                .atMost(-box.lower(x) * box.upper(x) - error);
    }
}
