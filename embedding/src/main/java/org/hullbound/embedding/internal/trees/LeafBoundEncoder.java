package org.hullbound.embedding.internal.trees;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;

/** Bounds an ensemble's outputs by each tree's extreme leaves in the box, with no columns. */
public final class LeafBoundEncoder implements EnsembleEncoder {
    @Override
    public String name() {
        return "leaf-bounds";
    }

    @Override
    public String description() {
        return "Bounds on the outputs of a tree ensemble, from the leaves that the box can reach";
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Optional<Offer> offerForEnsemble(Request request) {
        return request.purpose() == Purpose.BOUNDS
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.GENERAL, "its leaves bound any ensemble"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        Arrays.stream(site.inputs()).forEach(column -> boundByOwnRows(column, formulation));
        return new Encoding() {
            @Override
            public void propagate(ShrinkingBox box) {
                for (int o = 0; o < site.outputCount(); o++) {
                    box.restrict(site.output(o), -greatest(site, box, o, -1), greatest(site, box, o, 1));
                }
            }
        };
    }

    /** Propagation pads a bound for round-off, and so would let {@code x = 7.65} pass a threshold one digit above. */
    private static void boundByOwnRows(int column, Formulation formulation) {
        for (Row row : formulation.rowsOf(column)) {
            if (row.size() == 1 && Math.abs(row.coefficient(0)) == 1) {
                double lower = row.coefficient(0) > 0 ? row.lower() : -row.upper();
                double upper = row.coefficient(0) > 0 ? row.upper() : -row.lower();
                formulation.restrict(column, formulation.clamp(column, lower), formulation.clamp(column, upper));
            }
        }
    }

    private static double greatest(Site site, Box box, int output, int sign) {
        double sum = 0;
        double size = 0;
        for (TreeNode tree : ((TreeEnsemble) site.predictor()).trees()) {
            double value = greatest(tree, site, box, output, sign);
            sum += value;
            size += Math.abs(value);
        }
        return Double.isFinite(sum) ? sum + LeafPropagator.ROUND_OFF * size : POSITIVE_INFINITY;
    }

    private static double greatest(TreeNode node, Site site, Box box, int output, int sign) {
        if (node instanceof TreeNode.Split split) {
            int column = site.input(split.input());
            int belowLower = 0;
            int belowUpper = 0;
            for (double threshold : split.thresholds()) {
                belowLower += threshold < box.lower(column) ? 1 : 0;
                belowUpper += threshold < box.upper(column) ? 1 : 0;
            }
            boolean both = belowLower != belowUpper;
            return Math.max(
                    both || belowLower % 2 == 0 ? greatest(split.left(), site, box, output, sign) : NEGATIVE_INFINITY,
                    both || belowLower % 2 == 1 ? greatest(split.right(), site, box, output, sign) : NEGATIVE_INFINITY);
        }
        double value = 0;
        for (Term term : ((TreeNode.Leaf) node).terms()) {
            double weight = term.output() == output ? sign * term.weight() : 0;
            if (term.input() == Term.CONSTANT) {
                value += weight;
            } else if (weight != 0) {
                int column = site.input(term.input());
                value += weight * (weight > 0 ? box.upper(column) : box.lower(column));
            }
        }
        return value;
    }
}
