package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * The exact mixed-integer formulation. A neuron whose sum lies in {@code [L, U]} becomes {@code sum = z - s}, {@code z
 * <= U d} and {@code s <= -L (1 - d)}, with a binary d. L and U are always derived, never given.
 */
public final class BigMEncoder implements NetworkEncoder {
    @Override
    public String name() {
        return "big-m";
    }

    @Override
    public String description() {
        return "Any network, exactly, with one binary for each unstable neuron";
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        return switch (request.purpose()) {
            case BOUNDS -> Optional.empty();
            case SEARCH -> exact(Offer.LAST_RESORT).filter(offer -> request.hasBoundedInputs());
            case MIP -> exact(Offer.GENERAL).filter(offer -> request.hasBoundedInputs());
            case BASELINE -> exact(Offer.GENERAL);
        };
    }

    private static Optional<Offer> exact(int merit) {
        return Optional.of(new Offer(Coverage.GRAPH, merit, "binaries state any network"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        LiftedNet lifted = new LiftedNet(site, formulation);
        for (int j = 0; j < lifted.net().neurons(); j++) {
            int sum = lifted.addSum(j, lifted.intervalOfSum(j));
            Interval range = formulation.range(sum);
            if (range.lower() >= 0) {
                lifted.setNeuron(j, sum);
                continue;
            }
            int on = lifted.addNeuron(j, range);
            if (range.upper() > 0) {
                String name = site.name() + ".";
                int off = formulation.addColumn(name + "s" + j, 0, -range.lower());
                int active = formulation.addBinary(name + "d" + j);
                lifted.define(off, j, value -> Math.max(-value, 0));
                lifted.define(active, j, value -> value > 0 ? 1 : 0);
                formulation.addRow(
                        name + "split" + j,
                        Row.builder().add(on, 1).add(off, -1).add(sum, -1).equalTo(0));
                formulation.addRow(
                        name + "on" + j,
                        Row.builder().add(on, 1).add(active, -range.upper()).atMost(0));
                formulation.addRow(
                        name + "off" + j,
                        Row.builder().add(off, 1).add(active, -range.lower()).atMost(-range.lower()));
            }
        }
        lifted.addOutputs();
        return Encoding.STATIC;
    }
}
