package org.hullbound.formats.internal.onnx.ops;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.symbolic.Affine;

/** Sums, extremes and norms along axes. */
final class ReductionOps {
    private ReductionOps() {}

    static void register(Operators ops) {
        ops.add("ReduceSum", call -> reduce(call, (x, axes) -> sum(call, x, axes)));
        ops.add(
                "ReduceMean",
                call -> reduce(
                        call,
                        (x, axes) -> ArithmeticOps.divide(
                                call, sum(call, x, axes), Tensor.scalar(Dims.size(Dims.pick(x.dims, axes))))));
        ops.add("ReduceMax", call -> reduce(call, (x, axes) -> fold(x, axes, (a, b) -> PiecewiseOps.max(call, a, b))));
        ops.add("ReduceMin", call -> reduce(call, (x, axes) -> fold(x, axes, (a, b) -> PiecewiseOps.min(call, a, b))));
        ops.add(
                "ReduceProd",
                call -> reduce(call, (x, axes) -> fold(x, axes, (a, b) -> ArithmeticOps.times(call, a, b))));
        ops.add("ReduceLogSumExp", call -> reduce(call, (x, axes) -> SmoothOps.logSumExp(call, x, axes)));
        ops.add("ReduceL1", call -> reduce(call, (x, axes) -> sum(call, PiecewiseOps.abs(call, x), axes)));
        ops.add("ReduceSumSquare", call -> reduce(call, (x, axes) -> sum(call, ArithmeticOps.times(call, x, x), axes)));
        ops.add(
                "ReduceL2",
                call -> reduce(
                        call,
                        (x, axes) ->
                                sum(call, ArithmeticOps.times(call, x, x), axes).map(Math::sqrt)));
    }

    /** Leaves each of the axes with length 1. */
    static Tensor sum(Call call, Tensor x, int[] axes) {
        Tensor rows = rows(x, axes);
        Tensor ones = Tensor.scalar(1).typed(x.type).broadcastTo(new int[] {rows.dim(0)});
        return ProductOps.matMul(call, ones, rows).reshaped(collapsed(x, axes));
    }

    /** Leaves each of the axes with length 1. */
    static Tensor fold(Tensor x, int[] axes, BinaryOperator<Tensor> combine) {
        Tensor rows = rows(x, axes);
        return IntStream.range(0, rows.dim(0))
                .mapToObj(row -> rows.take(0, new int[] {row}))
                .reduce(combine)
                .orElseThrow(() -> Dims.malformed("an empty axis is reduced"))
                .reshaped(collapsed(x, axes));
    }

    /** For each position along the other axes, the elements along these. */
    static List<List<Affine>> groups(Tensor x, int[] axes) {
        Tensor rows = rows(x, axes);
        Dims.require(rows.dim(0) > 0, "an empty axis is reduced");
        return IntStream.range(0, rows.dim(1))
                .mapToObj(group -> IntStream.range(0, rows.dim(0))
                        .mapToObj(k -> rows.get(k * rows.dim(1) + group))
                        .toList())
                .toList();
    }

    /** Where each element of {@link #rows} is in the tensor. */
    static int[] offsetsInRows(Tensor x, int[] axes) {
        int[] order = Dims.join(axes, others(x, axes));
        return Dims.offsets(Dims.pick(x.dims, order), Dims.pick(Dims.strides(x.dims), order));
    }

    private static Tensor reduce(Call call, BiFunction<Tensor, int[], Tensor> reduction) {
        Tensor x = call.input(0);
        int[] given = call.ints("axes", 1).orElse(new int[0]);
        int[] axes = given.length == 0 && call.integer("noop_with_empty_axes", 0) == 0
                ? IntStream.range(0, x.rank()).toArray()
                : Arrays.stream(given)
                        .map(axis -> Dims.wrap(axis, x.rank()))
                        .distinct()
                        .toArray();
        Tensor reduced = reduction.apply(x, axes);
        return call.integer("keepdims", 1) == 0 ? reduced.reshaped(Dims.pick(x.dims, others(x, axes))) : reduced;
    }

    /** A matrix with a row for each position along the axes. */
    private static Tensor rows(Tensor x, int[] axes) {
        int[] others = others(x, axes);
        return x.transposed(Dims.join(axes, others))
                .reshaped(Dims.size(Dims.pick(x.dims, axes)), Dims.size(Dims.pick(x.dims, others)));
    }

    private static int[] others(Tensor x, int[] axes) {
        return IntStream.range(0, x.rank())
                .filter(axis -> Arrays.stream(axes).noneMatch(a -> a == axis))
                .toArray();
    }

    static int[] collapsed(Tensor x, int[] axes) {
        int[] dims = x.dims.clone();
        Arrays.stream(axes).forEach(axis -> dims[axis] = 1);
        return dims;
    }
}
