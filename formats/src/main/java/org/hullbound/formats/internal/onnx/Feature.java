package org.hullbound.formats.internal.onnx;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.formats.internal.trees.Thresholds;

/**
 * What a pipeline makes of one input before the trees see it, with every rounding on the way. It is monotone, or else
 * constant between known steps. Either way, a test on it is a test on the input.
 */
final class Feature implements PipelineValue {
    private final int input;
    private final DoubleUnaryOperator function;
    private final Optional<double[]> steps;
    private final int depth;

    private Feature(int input, DoubleUnaryOperator function, Optional<double[]> steps, int depth) {
        this.input = input;
        this.function = function;
        this.steps = steps;
        this.depth = depth;
    }

    static Feature of(int input, DoubleUnaryOperator rounding) {
        return new Feature(input, rounding, Optional.empty(), 1);
    }

    int input() {
        return input;
    }

    /** How many operations make it. */
    int depth() {
        return depth;
    }

    /** How many times it is computed to make one split. */
    int effort() {
        return steps.map(known -> known.length).orElse(2 * Long.SIZE);
    }

    double at(double x) {
        return function.applyAsDouble(x);
    }

    Feature then(DoubleUnaryOperator monotone) {
        return new Feature(input, function.andThen(monotone), steps, depth + 1);
    }

    /** After a function that changes only on reaching or leaving one of the levels. */
    Feature then(DoubleUnaryOperator lookup, double... levels) {
        return new Feature(input, function.andThen(lookup), Optional.of(crossings(levels)), depth + 1);
    }

    /** For a test that compares this feature with the level. */
    TreeNode split(double level, DoublePredicate goesLeft, TreeNode left, TreeNode right) {
        return Thresholds.split(input, crossings(level), x -> goesLeft.test(at(x)), left, right);
    }

    private double[] crossings(double... levels) {
        return steps.orElseGet(() -> Arrays.stream(levels)
                .flatMap(level -> DoubleStream.of(
                        Thresholds.lastBeforeChange(x -> at(x) < level),
                        Thresholds.lastBeforeChange(x -> at(x) <= level)))
                .toArray());
    }
}
