package org.hullbound.formats.internal.trees;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.hullbound.api.predictor.TreeNode;

/** Turns a library's own test into thresholds on doubles that send every number the same way. */
public final class Thresholds {
    private Thresholds() {}

    /**
     * The last double before a test changes its answer, for a test that changes it once at most. NaN where it never
     * does. The doubles are bisected in their order, so no rounding rule needs to be inverted.
     */
    public static double lastBeforeChange(DoublePredicate test) {
        boolean first = test.test(-Double.MAX_VALUE);
        if (test.test(Double.MAX_VALUE) == first) {
            return Double.NaN;
        }
        long high = Double.doubleToLongBits(Double.MAX_VALUE);
        long low = -high;
        while (low + 1 < high) {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (test.test(ranked(middle)) == first) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return ranked(low);
    }

    /**
     * A split that decides as the test does, or one of the children where the test always goes one way.
     *
     * @param candidates every number just past which the test may change. Others do no harm, nor does NaN
     */
    public static TreeNode split(
            int input, double[] candidates, DoublePredicate goesLeft, TreeNode left, TreeNode right) {
        double[] sorted = candidates.clone();
        Arrays.sort(sorted);
        DoubleStream.Builder changes = DoubleStream.builder();
        boolean startsLeft = goesLeft.test(-Double.MAX_VALUE);
        boolean isLeft = startsLeft;
        for (double candidate : sorted) {
            if (Math.abs(candidate) < Double.MAX_VALUE && goesLeft.test(Math.nextUp(candidate)) != isLeft) {
                changes.add(candidate);
                isLeft = !isLeft;
            }
        }
        double[] thresholds = changes.build().toArray();
        TreeNode first = startsLeft ? left : right;
        return thresholds.length == 0 ? first : new TreeNode.Split(input, thresholds, first, startsLeft ? right : left);
    }

    private static double ranked(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }
}
