package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.symbolic.Affine;
import org.hullbound.formats.internal.symbolic.Curve;
import org.hullbound.formats.internal.symbolic.Products;

/** Sums and multiples, element by element. */
final class ArithmeticOps {
    private ArithmeticOps() {}

    static void register(Operators ops) {
        ops.add("Add", call -> plus(call, call.input(0), second(call)));
        ops.add("Sub", call -> minus(call, call.input(0), second(call)));
        ops.add("Mul", call -> times(call, call.input(0), second(call)));
        ops.add("Div", call -> divide(call, call.input(0), second(call)));
        ops.add("Neg", call -> times(call, call.input(0), Tensor.scalar(-1)));
        ops.add("Reciprocal", call -> divide(call, Tensor.scalar(1).typed(call.input(0).type), call.input(0)));
        ops.add("Sum", ArithmeticOps::sum);
        ops.add(
                "Mean",
                call -> divide(call, sum(call), Tensor.scalar(call.inputs().size())));
        ops.add("Pow", ArithmeticOps::power);
        ops.add("Identity", call -> call.input(0));
        ops.addWithOutputs("Dropout", ArithmeticOps::dropout);
        ops.add("BatchNormalization", ArithmeticOps::batchNormalization);
    }

    /** Applies one of the functions to each pair of elements, after broadcasting. The result has the first's type. */
    static Tensor zip(
            Tensor a,
            Tensor b,
            DoubleBinaryOperator onReals,
            LongBinaryOperator onIntegers,
            BinaryOperator<Affine> onSymbols) {
        if (a.jumps() || b.jumps()) {
            return Cases.apply(List.of(a, b), pair -> zip(pair.get(0), pair.get(1), onReals, onIntegers, onSymbols));
        }
        int[] dims = Dims.broadcast(a.dims, b.dims);
        Tensor left = a.broadcastTo(dims);
        Tensor right = b.broadcastTo(dims);
        if (!left.isConstant() || !right.isConstant()) {
            return Tensor.of(dims, a.type, i -> onSymbols.apply(left.get(i), right.get(i)));
        }
        if (left.holdsIntegers() && (right.holdsIntegers() || isSmallWhole(right))) {
            return Tensor.ofIntegers(dims, a.type, i -> onIntegers.applyAsLong(left.integer(i), right.integer(i)));
        }
        double[] numbers = new double[left.size()];
        Arrays.setAll(numbers, i -> onReals.applyAsDouble(left.numbers()[i], right.numbers()[i]));
        return Tensor.of(dims, a.type, numbers);
    }

    static Tensor plus(Call call, Tensor a, Tensor b) {
        return zip(a, b, Double::sum, Long::sum, call.circuit()::plus);
    }

    static Tensor minus(Call call, Tensor a, Tensor b) {
        return zip(a, b, (x, y) -> x - y, (x, y) -> x - y, call.circuit()::minus);
    }

    static Tensor times(Call call, Tensor a, Tensor b) {
        return zip(
                a,
                b,
                (x, y) -> x * y,
                (x, y) -> x * y,
                (x, y) -> x.isConstant()
                        ? call.circuit().times(x.constant(), y)
                        : y.isConstant() ? call.circuit().times(y.constant(), x) : product(call, x, y));
    }

    /** Integer division truncates, so it is affine only where the divisor is 1 or -1. */
    static Tensor divide(Call call, Tensor a, Tensor b) {
        return zip(a, b, (x, y) -> x / y, (x, y) -> ElementTypes.quotient(a.type, x, y), (x, y) -> {
            if (ElementTypes.isInteger(a.type) && Math.abs(number(y)) != 1) {
                throw Call.noActivation();
            }
            return y.isConstant()
                    ? call.circuit().times(1 / y.constant(), x)
                    : call.circuit().softmaxes().quotient(x, y).orElseThrow(Call::noActivation);
        });
    }

    private static Affine product(Call call, Affine x, Affine y) {
        return new Products(call.circuit()).of(x, y).orElseThrow(Call::noActivation);
    }

    static double number(Affine value) {
        if (!value.isConstant()) {
            throw Call.noActivation();
        }
        return value.constant();
    }

    /** Lines a tensor up with another from a given axis on, where broadcasting would line up their ends. */
    static Tensor alignedAt(int axis, Tensor part, Tensor whole) {
        int trailing = whole.rank() - Dims.wrap(axis, whole.rank()) - part.rank();
        return part.reshaped(
                Dims.join(part.dims, IntStream.range(0, trailing).map(i -> 1).toArray()));
    }

    /** Before opset 7, an attribute could say where the second operand lines up. */
    static Tensor second(Call call) {
        return call.attribute("axis").isPresent()
                ? alignedAt(call.integer("axis", 0), call.input(1), call.input(0))
                : call.input(1);
    }

    private static Tensor sum(Call call) {
        return call.all().stream().reduce((a, b) -> plus(call, a, b)).orElseThrow();
    }

    /** Whether it can be a factor of integers, as the attributes that ONNX gives as floats can. */
    private static boolean isSmallWhole(Tensor value) {
        return Arrays.stream(value.numbers()).allMatch(number -> number == (int) number);
    }

    private static Tensor power(Call call) {
        Tensor base = call.input(0);
        return zip(
                base,
                call.input(1),
                Math::pow,
                (x, y) -> ElementTypes.power(base.type, x, y),
                (x, y) -> power(call, x, number(y)));
    }

    private static Affine power(Call call, Affine x, double exponent) {
        if (exponent == 2 || exponent == 3) {
            return call.circuit().curved(exponent == 2 ? Curve.SQUARE : Curve.CUBE, x);
        }
        return exponent == 1 ? x : Affine.of(Math.pow(number(x), exponent));
    }

    private static List<Tensor> dropout(Call call) {
        requireInference(call.optional(2).map(Tensor::single).orElse(0.0) == 0);
        Tensor value = call.input(0);
        return List.of(value, Tensor.scalar(1).typed(DataType.BOOL).broadcastTo(value.dims));
    }

    private static Tensor batchNormalization(Call call) {
        requireInference(call.integer("training_mode", 0) == 0
                && call.outputs().stream().skip(1).allMatch(String::isEmpty));
        Tensor x = call.input(0);
        IntFunction<Tensor> perChannel = index -> x.rank() < 2 ? call.input(index) : alignedAt(1, call.input(index), x);
        double epsilon = call.real("epsilon", 1e-5f);
        Tensor scale =
                divide(call, perChannel.apply(1), perChannel.apply(4).map(variance -> Math.sqrt(variance + epsilon)));
        return plus(call, times(call, minus(call, x, perChannel.apply(3)), scale), perChannel.apply(2));
    }

    private static void requireInference(boolean inference) {
        if (!inference) {
            throw new InvalidInputException(
                    "The network was exported in training mode.", "Call model.eval() and export it again.");
        }
    }
}
