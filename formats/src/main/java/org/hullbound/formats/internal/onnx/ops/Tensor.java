package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.symbolic.Affine;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tensor. It holds numbers where it is constant, affine expressions where it depends on the graph's input,
 * and {@link Cases} where it jumps with the input.
 */
public final class Tensor {
    private static final double[] NO_NUMBERS = {};
    private static final long[] NO_INTEGERS = {};
    private static final Affine[] NO_SYMBOLS = {};

    /** Stands for a value that no network computes, such as a classifier's label. */
    public static final Tensor UNKNOWN = of(new int[] {0}, DataType.STRING);

    final int[] dims;
    final DataType type;
    private final double[] numbers;

    /** The same numbers, exactly, where the type is an integer. */
    private final long[] integers;

    private final Affine[] symbols;
    private final @Nullable Cases cases;

    private Tensor(
            int[] dims, DataType type, double[] numbers, long[] integers, Affine[] symbols, @Nullable Cases cases) {
        this.dims = dims;
        this.type = type;
        this.numbers = numbers;
        this.integers = integers;
        this.symbols = symbols;
        this.cases = cases;
        Dims.require(Dims.size(dims) == size(), "a tensor's data does not fit its shape");
    }

    /** Keeps the arrays. For an integer type, the numbers are truncated. */
    public static Tensor of(int[] dims, DataType type, double... numbers) {
        if (!ElementTypes.isInteger(type)) {
            return new Tensor(dims, type, numbers, NO_INTEGERS, NO_SYMBOLS, null);
        }
        Dims.require(Dims.size(dims) == numbers.length, "a tensor's data does not fit its shape");
        return ofIntegers(dims, type, i -> ElementTypes.truncated(type, numbers[i]));
    }

    /** Asks for the elements in order, and wraps each into the range of the integer type. */
    public static Tensor ofIntegers(int[] dims, DataType type, IntToLongFunction element) {
        long[] integers = new long[Dims.size(dims)];
        double[] numbers = new double[integers.length];
        for (int i = 0; i < integers.length; i++) {
            integers[i] = ElementTypes.wrapped(type, element.applyAsLong(i));
            numbers[i] = ElementTypes.rounded(type, DataType.DOUBLE, integers[i]);
        }
        return new Tensor(dims, type, numbers, integers, NO_SYMBOLS, null);
    }

    public static Tensor of(int[] dims, DataType type, IntFunction<Affine> element) {
        int size = Dims.size(dims);
        SizeLimits.requireNetworkSize(0, size, 0);
        Affine[] symbols = new Affine[size];
        Arrays.setAll(symbols, element);
        for (Affine symbol : symbols) {
            if (!symbol.isConstant()) {
                return new Tensor(dims, type, NO_NUMBERS, NO_INTEGERS, symbols, null);
            }
        }
        return of(
                dims, type, Arrays.stream(symbols).mapToDouble(Affine::constant).toArray());
    }

    static Tensor of(Cases cases) {
        return new Tensor(cases.at().dims, cases.at().type, NO_NUMBERS, NO_INTEGERS, NO_SYMBOLS, cases);
    }

    static Tensor scalar(double value) {
        return of(new int[0], DataType.DOUBLE, value);
    }

    static Tensor vector(DataType type, double... numbers) {
        return of(new int[] {numbers.length}, type, numbers);
    }

    public int size() {
        return cases == null ? numbers.length + symbols.length : cases.at().size();
    }

    public int rank() {
        return dims.length;
    }

    public int dim(int axis) {
        return dims[axis];
    }

    public boolean isConstant() {
        return symbols.length == 0 && cases == null;
    }

    /** Whether {@link #integer} gives its elements. */
    boolean holdsIntegers() {
        return isConstant() && ElementTypes.isInteger(type);
    }

    Optional<Cases> cases() {
        return Optional.ofNullable(cases);
    }

    /** Where it jumps, it remembers the node that made it, for the refusal of whatever needs it to be continuous. */
    public Tensor madeBy(String node) {
        return cases == null ? this : of(cases.madeBy(node));
    }

    public boolean jumps() {
        return cases != null;
    }

    public void requireContinuous() {
        if (cases != null) {
            throw cases.refusal();
        }
    }

    public Affine get(int index) {
        requireContinuous();
        return isConstant() ? Affine.of(numbers[index]) : symbols[index];
    }

    /** Every expression that an element can be, unless the tensor is constant. */
    Stream<Affine> symbols() {
        return cases == null ? Arrays.stream(symbols) : cases.values().flatMap(Tensor::symbols);
    }

    public boolean hasFiniteSymbols() {
        return Arrays.stream(symbols).allMatch(symbol -> symbol.isConstant() || symbol.isFinite());
    }

    /** The numbers of a constant tensor, not copied. */
    double[] numbers() {
        if (!isConstant()) {
            throw Call.noActivation();
        }
        return numbers;
    }

    public double number(int index) {
        return numbers()[index];
    }

    long integer(int index) {
        return holdsIntegers() ? integers[index] : (long) numbers()[index];
    }

    /** Saturates, since slices run to the largest long. */
    int[] ints() {
        return Arrays.stream(numbers()).mapToInt(value -> (int) value).toArray();
    }

    double single() {
        Dims.require(size() == 1, "a single number was expected");
        return numbers()[0];
    }

    Tensor reshaped(int... newDims) {
        return cases == null
                ? new Tensor(newDims, type, numbers, integers, symbols, null)
                : of(cases.rearranged(part -> part.reshaped(newDims)));
    }

    /** The same values under another type. Integers wrap, and nothing is rounded: that is for a cast. */
    Tensor typed(DataType newType) {
        if (newType == type) {
            return this;
        }
        if (cases != null) {
            return Cases.apply(List.of(this), values -> values.get(0).typed(newType));
        }
        if (holdsIntegers() && ElementTypes.isInteger(newType)) {
            return ofIntegers(dims, newType, this::integer);
        }
        return isConstant() ? of(dims, newType, numbers) : new Tensor(dims, newType, numbers, integers, symbols, null);
    }

    /** Constants as their type holds them. An operator works in double precision, and its result is rounded once. */
    Tensor rounded() {
        if (type == DataType.DOUBLE || ElementTypes.isInteger(type)) {
            return this;
        }
        if (cases != null) {
            return Cases.apply(List.of(this), values -> values.get(0).rounded());
        }
        for (double number : numbers) {
            if (ElementTypes.rounded(type, number) != number) {
                return map(value -> ElementTypes.rounded(type, value));
            }
        }
        return this;
    }

    Tensor map(DoubleUnaryOperator function) {
        return cases == null
                ? of(dims, type, Arrays.stream(numbers()).map(function).toArray())
                : Cases.apply(List.of(this), values -> values.get(0).map(function));
    }

    /** Each element from this tensor where the test of its index holds, and else from another of the same shape. */
    Tensor orElse(IntPredicate keeps, Tensor other) {
        if (holdsIntegers() && other.holdsIntegers()) {
            return ofIntegers(dims, type, i -> (keeps.test(i) ? this : other).integers[i]);
        }
        if (isConstant() && other.isConstant()) {
            double[] chosen = new double[size()];
            Arrays.setAll(chosen, i -> (keeps.test(i) ? this : other).numbers[i]);
            return of(dims, type, chosen);
        }
        return of(dims, type, i -> (keeps.test(i) ? this : other).get(i));
    }

    Tensor picked(int[] newDims, int[] offsets) {
        if (cases != null) {
            return of(cases.rearranged(part -> part.picked(newDims, offsets)));
        }
        if (holdsIntegers()) {
            return ofIntegers(newDims, type, i -> integers[offsets[i]]);
        }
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
        if (parts.stream().anyMatch(Tensor::jumps)) {
            return of(Cases.joined(parts, pieces -> concat(pieces, signedAxis)));
        }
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
        int outer = Math.max(1, Dims.size(Arrays.copyOf(dims, axis)));
        Tensor[] sources = new Tensor[Dims.size(dims)];
        int[] offsets = new int[sources.length];
        int start = 0;
        for (Tensor part : parts) {
            int block = part.size() / outer;
            for (int i = 0; i < part.size(); i++) {
                int at = i / block * (sources.length / outer) + start + i % block;
                sources[at] = part;
                offsets[at] = i;
            }
            start += block;
        }
        if (parts.stream().allMatch(Tensor::holdsIntegers)) {
            return ofIntegers(dims, first.type, i -> sources[i].integers[offsets[i]]);
        }
        if (parts.stream().allMatch(Tensor::isConstant)) {
            double[] numbers = new double[sources.length];
            Arrays.setAll(numbers, i -> sources[i].numbers[offsets[i]]);
            return of(dims, first.type, numbers);
        }
        return of(dims, first.type, i -> sources[i].get(offsets[i]));
    }
}
