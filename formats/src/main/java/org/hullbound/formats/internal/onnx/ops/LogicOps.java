package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hullbound.formats.internal.symbolic.Affine;

/** Comparisons, and what is done with their results. On values that depend on the input they give {@link Cases}. */
final class LogicOps {
    private LogicOps() {}

    static void register(Operators ops) {
        comparison(ops, "Greater", sign -> sign > 0);
        comparison(ops, "GreaterOrEqual", sign -> sign >= 0);
        comparison(ops, "Less", sign -> sign < 0);
        comparison(ops, "LessOrEqual", sign -> sign <= 0);
        comparison(ops, "Equal", sign -> sign == 0);
        ops.add("Sign", call -> ofSign(call.input(0), Math::signum, call.input(0).type));
        ops.add("Not", call -> call.input(0).map(truth -> 1 - truth));
        ops.add("And", call -> ConstantOps.binary(call, Math::min, Math::min));
        ops.add("Or", call -> ConstantOps.binary(call, Math::max, Math::max));
        ops.add("Xor", call -> ConstantOps.binary(call, (x, y) -> Math.abs(x - y), (x, y) -> x ^ y));
        ops.add("Where", call -> where(call.input(0), call.input(1), call.input(2)));
    }

    /** The test gets a number with the sign of {@code a - b}, which is NaN where they have no order. */
    static Tensor compare(Call call, Tensor a, Tensor b, DoublePredicate test) {
        return ofSign(difference(call, a, b), sign -> test.test(sign) ? 1 : 0, DataType.BOOL);
    }

    static Tensor where(Tensor condition, Tensor whenTrue, Tensor whenFalse) {
        if (condition.jumps() || whenTrue.jumps() || whenFalse.jumps()) {
            return Cases.apply(
                    List.of(condition, whenTrue, whenFalse), all -> where(all.get(0), all.get(1), all.get(2)));
        }
        int[] dims = Dims.broadcast(condition.dims, Dims.broadcast(whenTrue.dims, whenFalse.dims));
        double[] truths = condition.broadcastTo(dims).numbers();
        return whenTrue.broadcastTo(dims).orElse(i -> truths[i] != 0, whenFalse.broadcastTo(dims));
    }

    private static void comparison(Operators ops, String name, DoublePredicate test) {
        ops.add(name, call -> compare(call, call.input(0), ArithmeticOps.second(call), test));
    }

    /** Of constants only the sign is kept, since their difference can overflow. */
    private static Tensor difference(Call call, Tensor a, Tensor b) {
        if (a.jumps() || b.jumps()) {
            return Cases.apply(List.of(a, b), pair -> difference(call, pair.get(0), pair.get(1)));
        }
        int[] dims = Dims.broadcast(a.dims, b.dims);
        Tensor left = a.broadcastTo(dims);
        Tensor right = b.broadcastTo(dims);
        if (left.isConstant() && right.isConstant()) {
            double[] signs = new double[left.size()];
            Arrays.setAll(
                    signs,
                    i -> left.holdsIntegers() && right.holdsIntegers()
                            ? ElementTypes.compare(a.type, left.integer(i), right.integer(i))
                            : order(left.numbers()[i], right.numbers()[i]));
            return Tensor.of(dims, DataType.DOUBLE, signs);
        }
        return Tensor.of(dims, DataType.DOUBLE, i -> {
            Affine x = left.get(i);
            Affine y = right.get(i);
            boolean decided = (x.isConstant() && y.isConstant()) || !Double.isFinite(x.constant() - y.constant());
            return decided
                    ? Affine.of(order(x.constant(), y.constant()))
                    : call.circuit().minus(x, y);
        });
    }

    private static double order(double a, double b) {
        return a == b ? 0 : Math.signum(a - b);
    }

    private static Tensor ofSign(Tensor value, DoubleUnaryOperator function, DataType type) {
        UnaryOperator<Tensor> ofNumbers =
                numbers -> numbers.typed(DataType.DOUBLE).map(function).typed(type);
        return value.isConstant() || value.jumps() ? ofNumbers.apply(value) : Cases.bySign(value, ofNumbers);
    }
}
