package org.hullbound.embedding.internal.trees;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/**
 * The MIP of Mišić, "Optimization of tree ensembles" (2020): a binary for each threshold, which all trees share, and
 * two rows for each split. Inputs are tied to the binaries as by Mistry, Letsios, Krennrich, Lee and Misener (2021).
 */
public final class MisicEncoder implements EnsembleEncoder {
    @Override
    public String name() {
        return "tree-mip";
    }

    @Override
    public String description() {
        return "Misic's MIP for a tree ensemble, with a binary for each threshold";
    }

    @Override
    public Optional<Offer> offerForEnsemble(Request request) {
        boolean wanted = request.purpose() == Purpose.BASELINE
                || (request.purpose() != Purpose.BOUNDS && request.hasBoundedInputs());
        int merit = request.purpose() == Purpose.SEARCH ? Offer.LAST_RESORT : Offer.GENERAL;
        return wanted
                ? Optional.of(new Offer(Coverage.GRAPH, merit, "a binary for each threshold states any ensemble"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        LiftedEnsemble lifted = LiftedEnsemble.forMip(site, formulation);
        Row.Builder row = Row.builder();
        for (int t = 0; t < lifted.trees.size(); t++) {
            PrunedTree.Fork[] forks = lifted.trees.get(t).forks;
            for (int f = 0; f < forks.length; f++) {
                String name = lifted.name("tree" + t + "_split" + f);
                for (int leaf = forks[f].start; leaf < forks[f].firstRight; leaf++) {
                    row.add(lifted.leaf(t, leaf), 1);
                }
                formulation.addRow(name + "_left", row.atMost(0 - lifted.addWeight(row, forks[f].test, -1)));
                for (int leaf = forks[f].firstRight; leaf < forks[f].end; leaf++) {
                    row.add(lifted.leaf(t, leaf), 1);
                }
                formulation.addRow(name + "_right", row.atMost(1 - lifted.addWeight(row, forks[f].test, 1)));
            }
        }
        return Encoding.STATIC;
    }
}
