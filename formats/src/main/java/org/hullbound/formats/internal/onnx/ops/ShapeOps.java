package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Operators that only move elements about, or tell a tensor's shape. */
final class ShapeOps {
    private ShapeOps() {}

    static void register(Operators ops) {
        ops.add("Shape", ShapeOps::shape);
        ops.add("Size", call -> Tensor.scalar(call.input(0).size()).typed(DataType.INT64));
        ops.add("Reshape", ShapeOps::reshape);
        ops.add("Flatten", ShapeOps::flatten);
        ops.add("Squeeze", ShapeOps::squeeze);
        ops.add("Unsqueeze", ShapeOps::unsqueeze);
        ops.add("Transpose", ShapeOps::transpose);
        ops.add(
                "Expand",
                call -> call.input(0)
                        .broadcastTo(
                                Dims.broadcast(call.input(0).dims, call.input(1).ints())));
        ops.add("Concat", call -> Tensor.concat(call.all(), call.integer("axis", 1)));
        ops.addWithOutputs("Split", ShapeOps::split);
        ops.add("Slice", ShapeOps::slice);
        ops.add("Gather", call -> gather(call.input(0), call.input(1), call.integer("axis", 0)));
        ops.add("Tile", ShapeOps::tile);
        ops.add("Pad", Padding::pad);
    }

    static Tensor gather(Tensor x, Tensor indices, int signedAxis) {
        int axis = Dims.wrap(signedAxis, x.rank());
        return x.take(
                        axis,
                        Arrays.stream(indices.ints())
                                .map(i -> Dims.wrap(i, x.dim(axis)))
                                .toArray())
                .reshaped(Dims.join(
                        Arrays.copyOf(x.dims, axis), indices.dims, Arrays.copyOfRange(x.dims, axis + 1, x.rank())));
    }

    private static Tensor shape(Call call) {
        Tensor x = call.input(0);
        int[] axes = positions(call.integer("start", 0), call.integer("end", x.rank()), 1, x.rank());
        return Tensor.vector(
                DataType.INT64,
                Arrays.stream(Dims.pick(x.dims, axes)).asDoubleStream().toArray());
    }

    private static Tensor reshape(Call call) {
        Tensor x = call.input(0);
        int[] dims = call.requiredInts("shape", 1);
        int inferred = -1;
        for (int axis = 0; axis < dims.length; axis++) {
            if (dims[axis] == 0 && call.integer("allowzero", 0) == 0) {
                dims[axis] = x.dim(Dims.wrap(axis, x.rank()));
            }
            inferred = dims[axis] == -1 ? axis : inferred;
        }
        if (inferred >= 0) {
            dims[inferred] = x.size() / Math.max(1, Dims.size(Dims.with(dims, inferred, 1)));
        }
        return x.reshaped(dims);
    }

    private static Tensor flatten(Call call) {
        Tensor x = call.input(0);
        int given = call.integer("axis", 1);
        int axis = given == x.rank() ? given : Dims.wrap(given, x.rank());
        return x.reshaped(
                Dims.size(Arrays.copyOf(x.dims, axis)), Dims.size(Arrays.copyOfRange(x.dims, axis, x.rank())));
    }

    private static Tensor squeeze(Call call) {
        Tensor x = call.input(0);
        Set<Integer> axes = wrapped(call.ints("axes", 1).orElse(new int[0]), x.rank());
        return x.reshaped(IntStream.range(0, x.rank())
                .filter(axis -> axes.isEmpty() ? x.dim(axis) != 1 : !axes.contains(axis))
                .map(x::dim)
                .toArray());
    }

    private static Tensor unsqueeze(Call call) {
        Tensor x = call.input(0);
        int[] given = call.requiredInts("axes", 1);
        int[] dims = new int[x.rank() + given.length];
        Set<Integer> axes = wrapped(given, dims.length);
        int next = 0;
        for (int axis = 0; axis < dims.length; axis++) {
            dims[axis] = axes.contains(axis) ? 1 : x.dim(next++);
        }
        return x.reshaped(dims);
    }

    private static Tensor transpose(Call call) {
        int rank = call.input(0).rank();
        int[] order = call.ints("perm")
                .orElse(IntStream.range(0, rank).map(axis -> rank - 1 - axis).toArray());
        Dims.require(wrapped(order, rank).size() == rank, "perm does not list each axis");
        return call.input(0)
                .transposed(
                        Arrays.stream(order).map(axis -> Dims.wrap(axis, rank)).toArray());
    }

    private static List<Tensor> split(Call call) {
        Tensor x = call.input(0);
        int axis = Dims.wrap(call.integer("axis", 0), x.rank());
        int length = x.dim(axis);
        int count = call.outputs().size();
        int even = (length + count - 1) / Math.max(1, count);
        int[] sizes = call.ints("split", 1)
                .orElse(IntStream.range(0, count)
                        .map(part -> Math.max(0, Math.min(even, length - part * even)))
                        .toArray());
        Dims.require(sizes.length == count, "the parts do not fit the outputs");
        List<Tensor> parts = new ArrayList<>();
        int start = 0;
        for (int size : sizes) {
            Dims.require(size >= 0 && size <= length - start, "the parts do not fit the axis");
            parts.add(x.take(axis, IntStream.range(start, start + size).toArray()));
            start += size;
        }
        return parts;
    }

    private static Tensor slice(Call call) {
        Tensor x = call.input(0);
        int[] starts = call.requiredInts("starts", 1);
        int[] ends = call.requiredInts("ends", 2);
        int[] axes =
                call.ints("axes", 3).orElse(IntStream.range(0, starts.length).toArray());
        int[] steps = call.ints("steps", 4)
                .orElse(Arrays.stream(starts).map(start -> 1).toArray());
        Dims.require(
                Stream.of(ends, axes, steps).allMatch(list -> list.length == starts.length)
                        && wrapped(axes, x.rank()).size() == starts.length,
                "the lists of a slice differ in length");
        for (int k = 0; k < starts.length; k++) {
            int axis = Dims.wrap(axes[k], x.rank());
            x = x.take(axis, positions(starts[k], ends[k], steps[k], x.dim(axis)));
        }
        return x;
    }

    /** The indices of a slice as Python takes it. */
    private static int[] positions(long start, long end, long step, int length) {
        Dims.require(step != 0, "a slice has the step 0");
        long highest = step > 0 ? length : length - 1L;
        long from = Math.min(highest, Math.max(0, start < 0 ? start + length : start));
        long to = Math.min(highest, Math.max(step > 0 ? 0 : -1, end < 0 ? end + length : end));
        return LongStream.iterate(from, i -> step > 0 ? i < to : i > to, i -> i + step)
                .mapToInt(i -> (int) i)
                .toArray();
    }

    private static Tensor tile(Call call) {
        Tensor x = call.input(0);
        int[] repeats = call.input(1).ints();
        Dims.require(repeats.length == x.rank(), "repeats does not list each axis");
        for (int axis = 0; axis < repeats.length; axis++) {
            int length = x.dim(axis);
            x = x.take(
                    axis,
                    IntStream.range(0, Dims.size(new int[] {length, repeats[axis]}))
                            .map(i -> i % length)
                            .toArray());
        }
        return x;
    }

    static Set<Integer> wrapped(int[] axes, int rank) {
        Set<Integer> distinct =
                Arrays.stream(axes).mapToObj(axis -> Dims.wrap(axis, rank)).collect(Collectors.toSet());
        Dims.require(distinct.size() == axes.length, "an axis is listed twice");
        return distinct;
    }
}
