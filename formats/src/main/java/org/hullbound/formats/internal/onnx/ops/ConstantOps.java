package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import org.hullbound.formats.internal.Hints;

/** Operators that make constants or take only constants: transforms of weights, and arithmetic on shapes. */
final class ConstantOps {
    private ConstantOps() {}

    static void register(Operators ops) {
        ops.add("Constant", ConstantOps::constant);
        ops.add(
                "ConstantOfShape",
                call -> call.attribute("value")
                        .map(value -> call.decoder().apply(value.getT()).reshaped())
                        .orElse(Tensor.scalar(0).typed(DataType.FLOAT))
                        .broadcastTo(call.input(0).ints()));
        ops.add("Range", ConstantOps::range);
        unary(ops, "Sqrt", Math::sqrt);
        unary(ops, "Softsign", x -> x / (1 + Math.abs(x)));
        unary(ops, "Sin", Math::sin);
        unary(ops, "Cos", Math::cos);
        unary(ops, "Floor", Math::floor);
        unary(ops, "Ceil", Math::ceil);
        unary(ops, "Round", Math::rint);
        ops.add("IsNaN", call -> call.input(0).map(x -> Double.isNaN(x) ? 1 : 0).typed(DataType.BOOL));
        ops.add("Mod", ConstantOps::mod);
    }

    private static void unary(Operators ops, String name, DoubleUnaryOperator function) {
        ops.add(name, call -> call.input(0).map(function));
    }

    static Tensor binary(Call call, DoubleBinaryOperator onReals, LongBinaryOperator onIntegers) {
        return ArithmeticOps.zip(call.input(0), ArithmeticOps.second(call), onReals, onIntegers, (x, y) -> {
            throw Call.noActivation();
        });
    }

    private static Tensor mod(Call call) {
        boolean signOfDividend = call.integer("fmod", 0) == 1;
        DataType type = call.input(0).type;
        return binary(
                call,
                (x, y) -> signOfDividend ? x % y : x - y * Math.floor(x / y),
                (x, y) -> ElementTypes.remainder(type, x, y, signOfDividend));
    }

    private static Tensor constant(Call call) {
        Dims.require(call.attributes().size() == 1, "a constant needs exactly one value");
        String name = call.attributes().keySet().iterator().next();
        AttributeProto value = call.attribute(name).orElseThrow();
        return switch (name) {
            case "value" -> call.decoder().apply(value.getT());
            case "value_float" -> Tensor.scalar(value.getF()).typed(DataType.FLOAT);
            case "value_int" -> Tensor.ofIntegers(new int[0], DataType.INT64, i -> value.getI());
            case "value_floats" -> Tensor.vector(DataType.FLOAT, call.reals(name));
            case "value_ints" -> Tensor.ofIntegers(new int[] {value.getIntsCount()}, DataType.INT64, value::getInts);
            default -> throw Call.unsupported("A constant given as " + Hints.quote(name) + " is not supported.");
        };
    }

    private static Tensor range(Call call) {
        double start = call.input(0).single();
        double step = call.input(2).single();
        double end = call.input(1).single();
        Dims.require(step != 0, "a range has the step 0");
        if (call.all().stream().allMatch(Tensor::holdsIntegers)) {
            return range(call.input(0), call.input(1).integer(0), call.input(2).integer(0));
        }
        int count = (int) Math.max(0, Math.ceil(ElementTypes.rounded(call.input(0).type, end - start) / step));
        double[] numbers = new double[Dims.size(new int[] {count})];
        Arrays.setAll(numbers, i -> start + i * step);
        return Tensor.vector(call.input(0).type, numbers);
    }

    private static Tensor range(Tensor start, long end, long step) {
        double count = BigDecimal.valueOf(end)
                .subtract(BigDecimal.valueOf(start.integer(0)))
                .divide(BigDecimal.valueOf(step), RoundingMode.CEILING)
                .doubleValue();
        return Tensor.ofIntegers(new int[] {(int) Math.max(0, count)}, start.type, i -> start.integer(0) + i * step);
    }
}
