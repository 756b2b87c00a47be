package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.symbolic.Affine;
import org.jspecify.annotations.Nullable;

/** Sums, multiples and casts, element by element. */
final class ArithmeticOps {
    private ArithmeticOps() {}

    static void register(Operators ops) {
        ops.add("Add", call -> plus(call, call.input(0), second(call)));
        ops.add("Sub", call -> minus(call, call.input(0), second(call)));
        ops.add("Mul", call -> times(call, call.input(0), second(call)));
        ops.add("Div", call -> divide(call, call.input(0), second(call)));
        ops.add("Neg", call -> times(call, call.input(0), Tensor.scalar(-1)));
        ops.add("Sum", ArithmeticOps::sum);
        ops.add(
                "Mean",
                call -> divide(call, sum(call), Tensor.scalar(call.inputs().size())));
        ops.add("Pow", call -> zip(call.input(0), call.input(1), Math::pow, ArithmeticOps::firstPower));
        ops.add("Identity", call -> call.input(0));
        ops.add("Cast", call -> cast(call.input(0), DataType.forNumber(call.integer("to", 0))));
        ops.add("CastLike", ArithmeticOps::castLike);
        ops.addWithOutputs("Dropout", ArithmeticOps::dropout);
        ops.add("BatchNormalization", ArithmeticOps::batchNormalization);
    }

    /** Applies one function or the other to each pair of elements, after broadcasting. */
    static Tensor zip(Tensor a, Tensor b, DoubleBinaryOperator onNumbers, BinaryOperator<Affine> onSymbols) {
        if (a.isCondition() || b.isCondition()) {
            throw Call.notPiecewiseLinear();
        }
        int[] dims = Dims.broadcast(a.dims, b.dims);
        Tensor left = a.broadcastTo(dims);
        Tensor right = b.broadcastTo(dims);
        if (!left.isConstant() || !right.isConstant()) {
            return Tensor.of(dims, a.type, i -> onSymbols.apply(left.get(i), right.get(i)));
        }
        double[] numbers = new double[left.size()];
        Arrays.setAll(numbers, i -> onNumbers.applyAsDouble(left.numbers()[i], right.numbers()[i]));
        return Tensor.of(dims, a.type, numbers);
    }

    static Tensor plus(Call call, Tensor a, Tensor b) {
        return zip(a, b, Double::sum, call.circuit()::plus);
    }

    static Tensor minus(Call call, Tensor a, Tensor b) {
        return zip(a, b, (x, y) -> x - y, call.circuit()::minus);
    }

    static Tensor times(Call call, Tensor a, Tensor b) {
        if (a.isCondition() || b.isCondition()) {
            return PiecewiseOps.where(call, a.isCondition() ? a : b, a.isCondition() ? b : a, Tensor.scalar(0));
        }
        return zip(
                a,
                b,
                (x, y) -> x * y,
                (x, y) -> x.isConstant()
                        ? call.circuit().times(x.constant(), y)
                        : call.circuit().times(number(y), x));
    }

    static Tensor divide(Call call, Tensor a, Tensor b) {
        Tensor quotient = zip(a, b, (x, y) -> x / y, (x, y) -> call.circuit().times(1 / number(y), x));
        return Tensor.isReal(a.type) ? quotient : quotient.map(ArithmeticOps::truncated);
    }

    static double number(Affine value) {
        if (!value.isConstant()) {
            throw Call.notPiecewiseLinear();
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
    private static Tensor second(Call call) {
        return call.attribute("axis").isPresent()
                ? alignedAt(call.integer("axis", 0), call.input(1), call.input(0))
                : call.input(1);
    }

    private static Tensor sum(Call call) {
        return call.all().stream().reduce((a, b) -> plus(call, a, b)).orElseThrow();
    }

    private static Affine firstPower(Affine base, Affine exponent) {
        return number(exponent) == 1 ? base : Affine.of(Math.pow(number(base), number(exponent)));
    }

    /** A comparison that was cast stays a comparison here, so the type that it was cast to is not known. */
    private static Tensor castLike(Call call) {
        if (call.input(1).isCondition()) {
            throw Call.unsupported("A cast to the type of a mask is not supported.");
        }
        return cast(call.input(0), call.input(1).type);
    }

    /** A network is solved in double precision, so only constants are rounded. A comparison stays one, as a mask. */
    private static Tensor cast(Tensor value, @Nullable DataType type) {
        if (type == null || type == DataType.UNDEFINED || type == DataType.STRING) {
            throw Call.unsupported("The cast is to a type that is not a number.");
        }
        if (value.isCondition() || type == value.type) {
            return value;
        }
        if (!value.isConstant() && Tensor.isReal(type)) {
            return value.typed(type);
        }
        DoubleUnaryOperator rounding = switch (type) {
            case DOUBLE -> x -> x;
            case FLOAT -> x -> (float) x;
            case FLOAT16 -> x -> rounded(x, Math.max(Math.getExponent(x), -14) - 10);
            case BFLOAT16 -> x -> rounded(x, Math.max(Math.getExponent(x), -126) - 7);
            case BOOL -> x -> x != 0 ? 1 : 0;
            case INT8, INT16, INT32, INT64, UINT8, UINT16, UINT32, UINT64 -> ArithmeticOps::truncated;
            default -> throw Call.unsupported("The type " + type + " is not supported.");
        };
        return value.map(rounding).typed(type);
    }

    private static double rounded(double value, int lastBit) {
        return Math.scalb(Math.rint(Math.scalb(value, -lastBit)), lastBit);
    }

    private static double truncated(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    private static List<Tensor> dropout(Call call) {
        requireInference(call.optional(2).map(Tensor::single).orElse(0.0) == 0);
        Tensor value = call.input(0);
        return List.of(value, Tensor.scalar(1).typed(DataType.BOOL).broadcastTo(value.dims));
    }

    private static Tensor batchNormalization(Call call) {
        requireInference(call.integer("training_mode", 0) == 0 && call.outputCount() == 1);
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
