package org.hullbound.embedding.internal.trees;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * For any cells of one input, the leaves of a tree that lie within them weigh no more than they do. These rows imply
 * Mišić's, and are due to Kim, Richard and Tawarmalani (2024). Few bind, so they are found as cuts.
 */
final class SpanCuts {
    private static final double TINY = 1e-9;

    private final LiftedEnsemble lifted;
    private final Row.Builder row = Row.builder();
    private final List<Span> spans = new ArrayList<>();
    private final int[] support;
    private final double[] weights;

    SpanCuts(LiftedEnsemble lifted) {
        this.lifted = lifted;
        this.support =
                new int[lifted.trees.stream().mapToInt(PrunedTree::leaves).max().orElse(0)];
        this.weights = new double[support.length];
    }

    void separate(double[] point, CutSink cuts) {
        for (int t = 0; t < lifted.trees.size(); t++) {
            PrunedTree tree = lifted.trees.get(t);
            int count = 0;
            for (int leaf = 0; leaf < tree.leaves(); leaf++) {
                if (point[lifted.leaf(t, leaf)] > TINY) {
                    support[count++] = leaf;
                }
            }
            for (int axis : tree.axes) {
                spans.clear();
                boolean solid = true;
                for (int k = 0; k < count; k++) {
                    for (Span span : tree.spans[support[k]]) {
                        if (span.axis == axis) {
                            weights[spans.size()] = point[lifted.leaf(t, support[k])];
                            spans.add(span);
                            solid &= span.solid;
                        }
                    }
                }
                Span worst = solid ? worstInterval(axis, point) : worstUnion(point);
                if (worst != null) {
                    cuts.add(cut(t, worst));
                }
            }
        }
    }

    /** Exact: an interval that matters begins where some leaf does, and ends where some leaf does. */
    private @Nullable Span worstInterval(int axis, double[] point) {
        double worst = TINY;
        int from = -1;
        int to = -1;
        for (int i = 0; i < spans.size(); i++) {
            for (int j = 0; j < spans.size(); j++) {
                int first = spans.get(i).first;
                int last = spans.get(j).last;
                if (spans.get(i).last > last || spans.get(j).first < first) {
                    continue;
                }
                double excess = lifted.weightUpTo(axis, first - 1, point) - lifted.weightUpTo(axis, last, point);
                for (int k = 0; k < spans.size(); k++) {
                    excess += spans.get(k).first >= first && spans.get(k).last <= last ? weights[k] : 0;
                }
                if (excess > worst) {
                    worst = excess;
                    from = first;
                    to = last;
                }
            }
        }
        return from < 0 ? null : Span.of(axis, from, to);
    }

    /** Greedy: each leaf's cells, joined by those of any other leaf that adds to the excess. */
    private @Nullable Span worstUnion(double[] point) {
        Span worst = null;
        double most = TINY;
        for (Span seed : spans) {
            Span union = seed;
            double excess = excess(seed, point);
            for (Span other : spans) {
                Span wider = union.or(other);
                double more = excess(wider, point);
                if (more > excess) {
                    union = wider;
                    excess = more;
                }
            }
            if (excess > most) {
                worst = union;
                most = excess;
            }
        }
        return worst;
    }

    private double excess(Span cells, double[] point) {
        double excess = -lifted.weight(cells, point);
        for (int k = 0; k < spans.size(); k++) {
            excess += spans.get(k).isWithin(cells) ? weights[k] : 0;
        }
        return excess;
    }

    private Row cut(int t, Span cells) {
        PrunedTree tree = lifted.trees.get(t);
        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            for (Span span : tree.spans[leaf]) {
                if (span.axis == cells.axis && span.isWithin(cells)) {
                    row.add(lifted.leaf(t, leaf), 1);
                }
            }
        }
        return row.atMost(0 - lifted.addWeight(row, cells, -1));
    }
}
