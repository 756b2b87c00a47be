package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.symbolic.Affine;

/** An immutable tensor: of numbers, or of affine expressions where it depends on the graph's input. */
public final class Tensor {
    final int[] dims;
    final DataType type;
    private final double[] numbers;

    /** Empty for a constant tensor. In a tensor of booleans, each stands for the test that it is positive. */
    private final Affine[] symbols;

    private Tensor(int[] dims, DataType type, double[] numbers, Affine[] symbols) {
        Dims.require(Dims.size(dims) == numbers.length + symbols.length, "a tensor's data does not fit its shape");
        this.dims = dims;
        this.type = type;
        this.numbers = numbers;
        this.symbols = symbols;
    }

    /** Keeps the arrays. */
    public static Tensor of(int[] dims, DataType type, double... numbers) {
        return new Tensor(dims, type, numbers, new Affine[0]);
    }

    public static Tensor of(int[] dims, DataType type, IntFunction<Affine> element) {
        int size = Dims.size(dims);
        SizeLimits.requireNetworkSize(0, size, 0);
        Affine[] symbols = IntStream.range(0, size).mapToObj(element).toArray(Affine[]::new);
        return Arrays.stream(symbols).allMatch(Affine::isConstant)
                ? of(
                        dims,
                        type,
                        Arrays.stream(symbols).mapToDouble(Affine::constant).toArray())
                : new Tensor(dims, type, new double[0], symbols);
    }

    static Tensor scalar(double value) {
        return of(new int[0], DataType.DOUBLE, value);
    }

    static Tensor vector(DataType type, double... numbers) {
        return of(new int[] {numbers.length}, type, numbers);
    }

    public int size() {
        return numbers.length + symbols.length;
    }

    public int rank() {
        return dims.length;
    }

    public int dim(int axis) {
        return dims[axis];
    }

    public boolean isConstant() {
        return symbols.length == 0;
    }

    /** Whether it holds comparisons of values that depend on the input. */
    public boolean isCondition() {
        return !isConstant() && type == DataType.BOOL;
    }

    public Affine get(int index) {
        return isConstant() ? Affine.of(numbers[index]) : symbols[index];
    }

    public boolean hasFiniteSymbols() {
        return Arrays.stream(symbols).allMatch(symbol -> symbol.isConstant() || symbol.isFinite());
    }

    /** The numbers of a constant tensor, not copied. */
    double[] numbers() {
        if (!isConstant()) {
            throw Call.notPiecewiseLinear();
        }
        return numbers;
    }

    /** Saturates, since slices run to the largest long. */
    int[] ints() {
        return Arrays.stream(numbers()).mapToInt(value -> (int) value).toArray();
    }

    double single() {
        Dims.require(size() == 1, "a single number was expected");
        return numbers()[0];
    }

    static boolean isReal(DataType type) {
        return type == DataType.FLOAT
                || type == DataType.DOUBLE
                || type == DataType.FLOAT16
                || type == DataType.BFLOAT16;
    }

    Tensor reshaped(int... newDims) {
        return new Tensor(newDims, type, numbers, symbols);
    }

    Tensor typed(DataType newType) {
        return new Tensor(dims, newType, numbers, symbols);
    }

    Tensor map(DoubleUnaryOperator function) {
        return of(dims, type, Arrays.stream(numbers()).map(function).toArray());
    }

    Tensor picked(int[] newDims, int[] offsets) {
        return isConstant()
                ? of(
                        newDims,
                        type,
                        Arrays.stream(offsets).mapToDouble(i -> numbers[i]).toArray())
                : of(newDims, type, i -> symbols[offsets[i]]);
    }

    Tensor transposed(int... order) {
        int[] newDims = Dims.pick(dims, order);
        return picked(newDims, Dims.offsets(newDims, Dims.pick(Dims.strides(dims), order)));
    }

    Tensor broadcastTo(int[] target) {
        if (Arrays.equals(dims, target)) {
            return this;
        }
        if (!Arrays.equals(Dims.broadcast(dims, target), target)) {
            throw Dims.mismatch(dims, target);
        }
        int[] own = Dims.strides(dims);
        int[] strides = new int[target.length];
        for (int axis = 0; axis < rank(); axis++) {
            strides[axis + target.length - rank()] = dims[axis] == 1 ? 0 : own[axis];
        }
        return picked(target, Dims.offsets(target, strides));
    }

    /** The slices with these indices along one axis. */
    Tensor take(int axis, int[] indices) {
        int[] newDims = Dims.with(dims, axis, indices.length);
        int inner = Dims.strides(dims)[axis];
        int[] offsets = new int[Dims.size(newDims)];
        Arrays.setAll(offsets, i -> {
            int slice = i / inner;
            return (slice / indices.length * dims[axis] + indices[slice % indices.length]) * inner + i % inner;
        });
        return picked(newDims, offsets);
    }

    static Tensor concat(List<Tensor> parts, int signedAxis) {
        Dims.require(!parts.isEmpty(), "there is nothing to join");
        Tensor first = parts.get(0);
        int axis = Dims.wrap(signedAxis, first.rank());
        int[] dims = Dims.with(first.dims, axis, 0);
        for (Tensor part : parts) {
            if (part.rank() != first.rank() || !Arrays.equals(Dims.with(part.dims, axis, dims[axis]), dims)) {
                throw Dims.mismatch(first.dims, part.dims);
            }
            dims[axis] += part.dims[axis];
            Dims.size(dims);
        }
        int outer = Dims.size(Arrays.copyOf(dims, axis));
        boolean constant = parts.stream().allMatch(Tensor::isConstant);
        double[] numbers = new double[constant ? Dims.size(dims) : 0];
        Affine[] symbols = new Affine[constant ? 0 : Dims.size(dims)];
        int start = 0;
        for (Tensor part : parts) {
            int block = part.size() / Math.max(outer, 1);
            for (int i = 0; i < part.size(); i++) {
                int at = i / block * ((numbers.length + symbols.length) / outer) + start + i % block;
                if (constant) {
                    numbers[at] = part.numbers[i];
                } else {
                    symbols[at] = part.get(i);
                }
            }
            start += block;
        }
        return new Tensor(dims, first.type, numbers, symbols);
    }
}
