package org.hullbound.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;

/** Random ensembles with sets of cells, thresholds beside zero, several outputs and linear leaves. */
final class TreeSamples {
    private static final double[] THRESHOLDS = {-1.5, -1, -0.3, -1e-35, 0, 1e-35, 0.4, 1, Math.nextUp(1.0), 1.7};

    private TreeSamples() {}

    static List<Predictor> all() {
        return IntStream.range(0, 12).<Predictor>mapToObj(TreeSamples::ensemble).toList();
    }

    private static TreeEnsemble ensemble(int seed) {
        Random random = new Random(seed);
        int inputs = 1 + seed % 4;
        int outputs = 1 + seed % 2;
        return TreeEnsemble.of(
                inputs,
                outputs,
                IntStream.range(0, 5)
                        .mapToObj(t -> tree(random, inputs, outputs, seed % 3 == 0, t % 4))
                        .toList());
    }

    private static TreeNode tree(Random random, int inputs, int outputs, boolean linear, int depth) {
        if (depth == 0) {
            List<Term> terms = new ArrayList<>();
            terms.add(new Term(random.nextInt(outputs), Term.CONSTANT, random.nextGaussian()));
            if (linear) {
                terms.add(new Term(0, random.nextInt(inputs), random.nextGaussian()));
            }
            return new TreeNode.Leaf(terms);
        }
        double[] thresholds = random.ints(random.nextInt(4) == 0 ? 3 : 1, 0, THRESHOLDS.length)
                .distinct()
                .sorted()
                .mapToDouble(k -> THRESHOLDS[k])
                .toArray();
        return new TreeNode.Split(
                random.nextInt(inputs),
                thresholds,
                tree(random, inputs, outputs, linear, depth - 1),
                tree(random, inputs, outputs, linear, depth - 1));
    }
}
