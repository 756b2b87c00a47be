package org.hullbound.formats.internal.onnx.ops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.hullbound.formats.internal.symbolic.Affine;

/** The operators that have a kink. */
final class PiecewiseOps {
    private PiecewiseOps() {}

    static void register(Operators ops) {
        ops.add("Relu", call -> leaky(call, call.input(0), Tensor.scalar(0)));
        ops.add("Abs", call -> abs(call, call.input(0)));
        ops.add("LeakyRelu", call -> leaky(call, call.input(0), Tensor.scalar(call.real("alpha", 0.01f))));
        ops.add("PRelu", PiecewiseOps::parametric);
        ops.add("ThresholdedRelu", PiecewiseOps::thresholded);
        ops.add(
                "Max",
                call -> call.all().stream().reduce((a, b) -> max(call, a, b)).orElseThrow());
        ops.add(
                "Min",
                call -> call.all().stream().reduce((a, b) -> min(call, a, b)).orElseThrow());
        ops.add(
                "Clip",
                call -> clip(
                        call,
                        call.input(0),
                        call.optional(1).orElse(Tensor.scalar(call.real("min", NEGATIVE_INFINITY))),
                        call.optional(2).orElse(Tensor.scalar(call.real("max", POSITIVE_INFINITY)))));
        ops.add("HardSigmoid", PiecewiseOps::hardSigmoid);
        ops.add("Greater", call -> exceeds(call, call.input(0), call.input(1), false));
        ops.add("GreaterOrEqual", call -> exceeds(call, call.input(0), call.input(1), true));
        ops.add("Less", call -> exceeds(call, call.input(1), call.input(0), false));
        ops.add("LessOrEqual", call -> exceeds(call, call.input(1), call.input(0), true));
        ops.add("Not", PiecewiseOps::not);
        ops.add("Where", call -> where(call, call.input(0), call.input(1), call.input(2)));
    }

    static Tensor abs(Call call, Tensor x) {
        return leaky(call, x, Tensor.scalar(-1));
    }

    static Tensor max(Call call, Tensor a, Tensor b) {
        return ArithmeticOps.zip(a, b, Math::max, call.extrema()::max);
    }

    static Tensor min(Call call, Tensor a, Tensor b) {
        return ArithmeticOps.zip(a, b, Math::min, call.extrema()::min);
    }

    static Tensor where(Call call, Tensor condition, Tensor whenTrue, Tensor whenFalse) {
        if (whenTrue.isCondition()
                || whenFalse.isCondition()
                || (!condition.isConstant() && !condition.isCondition())) {
            throw Call.notPiecewiseLinear();
        }
        int[] dims = Dims.broadcast(condition.dims, Dims.broadcast(whenTrue.dims, whenFalse.dims));
        Tensor tests = condition.broadcastTo(dims);
        Tensor a = whenTrue.broadcastTo(dims);
        Tensor b = whenFalse.broadcastTo(dims);
        if (tests.isConstant() && a.isConstant() && b.isConstant()) {
            double[] numbers = new double[tests.size()];
            Arrays.setAll(numbers, i -> (tests.numbers()[i] > 0 ? a : b).numbers()[i]);
            return Tensor.of(dims, a.type, numbers);
        }
        return Tensor.of(
                dims,
                a.type,
                i -> tests.get(i).isConstant()
                        ? (tests.get(i).constant() > 0 ? a : b).get(i)
                        : call.extrema()
                                .select(tests.get(i), a.get(i), b.get(i))
                                .orElseThrow(Call::notPiecewiseLinear));
    }

    private static Tensor leaky(Call call, Tensor x, Tensor slopes) {
        return ArithmeticOps.zip(
                x,
                slopes,
                (value, slope) -> value > 0 ? value : slope * value,
                (value, slope) -> call.circuit().leaky(value, ArithmeticOps.number(slope)));
    }

    /** Before opset 7, a list of slopes ran along the channels. */
    private static Tensor parametric(Call call) {
        Tensor x = call.input(0);
        boolean byChannel = call.opset() < 7 && call.input(1).rank() == 1 && x.rank() > 1;
        return leaky(call, x, byChannel ? ArithmeticOps.alignedAt(1, call.input(1), x) : call.input(1));
    }

    private static Tensor thresholded(Call call) {
        Tensor x = call.input(0);
        return where(call, exceeds(call, x, Tensor.scalar(call.real("alpha", 1)), false), x, Tensor.scalar(0));
    }

    private static Tensor clip(Call call, Tensor x, Tensor lower, Tensor upper) {
        if (x.isConstant() || lower.size() != 1 || upper.size() != 1) {
            return min(call, max(call, x, lower), upper);
        }
        return Tensor.of(x.dims, x.type, i -> call.extrema().clip(x.get(i), lower.get(0), upper.get(0)));
    }

    private static Tensor hardSigmoid(Call call) {
        Tensor scaled = ArithmeticOps.times(call, call.input(0), Tensor.scalar(call.real("alpha", 0.2f)));
        Tensor shifted = ArithmeticOps.plus(call, scaled, Tensor.scalar(call.real("beta", 0.5)));
        return clip(call, shifted, Tensor.scalar(0), Tensor.scalar(1));
    }

    /** Between symbols a tie needs no care: a selection is taken only where both of its sides agree there. */
    private static Tensor exceeds(Call call, Tensor a, Tensor b, boolean orEquals) {
        DoubleBinaryOperator truth = (x, y) -> x > y || (orEquals && x == y) ? 1 : 0;
        return ArithmeticOps.zip(a, b, truth, (x, y) -> {
                    Affine difference = call.circuit().minus(x, y);
                    return difference.isConstant()
                            ? Affine.of(truth.applyAsDouble(difference.constant(), 0))
                            : difference;
                })
                .typed(DataType.BOOL);
    }

    private static Tensor not(Call call) {
        Tensor x = call.input(0);
        if (!x.isCondition()) {
            return x.map(truth -> 1 - truth);
        }
        return Tensor.of(
                x.dims,
                x.type,
                i -> x.get(i).isConstant()
                        ? Affine.of(1 - x.get(i).constant())
                        : call.circuit().times(-1, x.get(i)));
    }
}
