package org.hullbound.api.predictor;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.InvalidInputException;

/** A decision tree of a {@link TreeEnsemble}, or a part of one. Immutable. */
public sealed interface TreeNode {
    /** A leaf that adds a constant to one output. */
    static TreeNode leaf(int output, double value) {
        return new Leaf(List.of(new Term(output, Term.CONSTANT, value)));
    }

    /** Goes left where the input is at most the threshold. */
    static TreeNode split(int input, double threshold, TreeNode left, TreeNode right) {
        return new Split(input, new double[] {threshold}, left, right);
    }

    /**
     * A part of a leaf's value.
     *
     * @param output the output that it adds to
     * @param input the input that it is a multiple of, or {@link #CONSTANT}
     * @param weight the multiple, or the constant
     */
    record Term(int output, int input, double weight) {
        public static final int CONSTANT = -1;

        public Term {
            if (!Double.isFinite(weight)) {
                throw new InvalidInputException(
                        "A leaf has the value " + weight + ".",
                        "Use finite numbers. If training diverged, train again.");
            }
        }
    }

    /**
     * The end of a path.
     *
     * @param terms what it adds to the outputs
     */
    record Leaf(List<Term> terms) implements TreeNode {
        public Leaf {
            terms = List.copyOf(terms);
        }
    }

    /**
     * A test of one input, in double precision. It goes left up to and including the first threshold, and changes sides
     * just past each one. So one form holds any library's comparison, rounding and sets of categories, exactly.
     */
    final class Split implements TreeNode {
        private final int input;
        private final double[] thresholds;
        private final TreeNode left;
        private final TreeNode right;

        public Split(int input, double[] thresholds, TreeNode left, TreeNode right) {
            this.input = input;
            // Adding 0.0 turns -0.0 into 0.0, which compares alike and sorts alike.
            this.thresholds = thresholds.clone();
            Arrays.setAll(this.thresholds, k -> thresholds[k] + 0.0);
            this.left = left;
            this.right = right;
            boolean rising = thresholds.length > 0;
            for (int k = 0; k < thresholds.length; k++) {
                rising &= Double.isFinite(thresholds[k]) && (k == 0 || thresholds[k - 1] < thresholds[k]);
            }
            if (!rising) {
                throw new InvalidInputException(
                        "A split has the thresholds " + Arrays.toString(thresholds) + ".",
                        "Give it one or more finite thresholds, in rising order.");
            }
        }

        public int input() {
            return input;
        }

        public double[] thresholds() {
            return thresholds.clone();
        }

        public TreeNode left() {
            return left;
        }

        public TreeNode right() {
            return right;
        }

        TreeNode next(double value) {
            return passed(value) % 2 == 0 ? left : right;
        }

        /** Narrows a range to the values that pass the same thresholds as this one. */
        void narrow(double value, double[] lower, double[] upper) {
            int passed = passed(value);
            if (passed > 0) {
                lower[input] = Math.max(lower[input], Math.nextUp(thresholds[passed - 1]));
            }
            if (passed < thresholds.length) {
                upper[input] = Math.min(upper[input], thresholds[passed]);
            }
        }

        private int passed(double value) {
            int passed = 0;
            while (passed < thresholds.length && value > thresholds[passed]) {
                passed++;
            }
            return passed;
        }
    }
}
