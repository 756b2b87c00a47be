package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import org.hullbound.formats.internal.symbolic.Affine;
import org.jspecify.annotations.Nullable;

/** Casts. A constant changes as ONNX says. A value that depends on the input must stay what it is. */
final class CastOps {
    private CastOps() {}

    static void register(Operators ops) {
        ops.add("Cast", call -> cast(call, call.input(0), target(call)));
        ops.add("CastLike", call -> cast(call, call.input(0), call.input(1).type));
    }

    /** Integers that depend on the input are read as real numbers, which is right while they stay in their type. */
    static void keepInType(Call call, Tensor value) {
        if (ElementTypes.isInteger(value.type)) {
            value.symbols()
                    .forEach(symbol -> call.circuit().integers().demand(symbol, ElementTypes.wholeNumbers(value.type)));
        }
    }

    static Tensor cast(Call call, Tensor value, @Nullable DataType type) {
        if (type == null || !(ElementTypes.isReal(type) || ElementTypes.isInteger(type) || type == DataType.BOOL)) {
            throw Call.unsupported("Only casts to bool, to integers of 8 to 64 bits and to floats of 16 to 64 bits"
                    + " are supported.");
        }
        if (type == value.type) {
            return value;
        }
        if (value.jumps()) {
            return Cases.apply(List.of(value), values -> cast(call, values.get(0), type));
        }
        return value.isConstant() ? ofConstant(value, type) : ofSymbols(call, value, type);
    }

    /** Before opset 6, the type was given by name. */
    private static @Nullable DataType target(Call call) {
        String name = call.text("to", "");
        return Arrays.stream(DataType.values())
                .filter(type -> type.name().equals(name))
                .findAny()
                .orElse(DataType.forNumber(call.integer("to", 0)));
    }

    private static Tensor ofConstant(Tensor value, DataType type) {
        if (!value.holdsIntegers() || ElementTypes.isInteger(type)) {
            return value.typed(type).rounded();
        }
        double[] numbers = new double[value.size()];
        Arrays.setAll(numbers, i -> ElementTypes.rounded(value.type, type, value.integer(i)));
        return Tensor.of(value.dims, type, numbers);
    }

    private static Tensor ofSymbols(Call call, Tensor value, DataType type) {
        if (type == DataType.BOOL) {
            Tensor tests = Tensor.of(
                    value.dims, value.type, i -> call.circuit().isPositive(value.get(i)) ? Affine.of(1) : value.get(i));
            return Cases.bySign(tests, signs -> signs.typed(type).rounded());
        }
        boolean whole = ElementTypes.isInteger(value.type);
        if (ElementTypes.isInteger(type) && !whole) {
            throw Call.noActivation();
        }
        return Tensor.of(value.dims, type, i -> {
            Affine element = value.get(i);
            if (element.isConstant()) {
                return ofConstantElement(element.constant(), value.type, type);
            }
            if (whole && (type == DataType.FLOAT16 || type == DataType.BFLOAT16)) {
                call.circuit().integers().demand(element, ElementTypes.wholeNumbers(type));
            }
            return element;
        });
    }

    /** Beside symbols a constant is held as a double, which may have lost the low bits that wrapping keeps. */
    private static Affine ofConstantElement(double value, DataType from, DataType to) {
        if (ElementTypes.isInteger(to) && Math.abs(value) >= 0x1p53) {
            throw Call.unsupported("An integer beyond 2^53 shares a tensor with values that depend on the input.");
        }
        return ofConstant(Tensor.scalar(value).typed(from), to).get(0);
    }
}
