package org.hullbound.formats.internal.onnx.ops;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.hullbound.api.network.Interval;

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
        ops.add("Clip", call -> clip(call, call.input(0), limit(call, "min", 1), limit(call, "max", 2)));
        ops.add("HardSigmoid", PiecewiseOps::hardSigmoid);
    }

    static Tensor abs(Call call, Tensor x) {
        return leaky(call, x, Tensor.scalar(-1));
    }

    static Tensor max(Call call, Tensor a, Tensor b) {
        return ArithmeticOps.zip(
                a, b, Math::max, (x, y) -> ElementTypes.compare(a.type, x, y) < 0 ? y : x, call.extrema()::max);
    }

    static Tensor min(Call call, Tensor a, Tensor b) {
        return ArithmeticOps.zip(
                a, b, Math::min, (x, y) -> ElementTypes.compare(a.type, x, y) > 0 ? y : x, call.extrema()::min);
    }

    private static Tensor leaky(Call call, Tensor x, Tensor slopes) {
        return ArithmeticOps.zip(
                x,
                slopes,
                (value, slope) -> value > 0 ? value : slope * value,
                (value, slope) -> ElementTypes.compare(x.type, value, 0) > 0 ? value : slope * value,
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
        Tensor passes = LogicOps.compare(call, x, Tensor.scalar(call.real("alpha", 1)), sign -> sign > 0);
        return LogicOps.where(passes, x, Tensor.scalar(0));
    }

    /** An attribute before opset 11, and an input since. */
    private static Optional<Tensor> limit(Call call, String name, int input) {
        return call.optional(input).or(() -> call.attribute(name).map(value -> Tensor.scalar(value.getF())));
    }

    private static Tensor clip(Call call, Tensor x, Optional<Tensor> lower, Optional<Tensor> upper) {
        Tensor least = lower.orElse(Tensor.scalar(NEGATIVE_INFINITY));
        Tensor most = upper.orElse(Tensor.scalar(POSITIVE_INFINITY));
        if (x.isConstant() || x.jumps() || !isNumber(least) || !isNumber(most)) {
            Tensor raised = lower.isPresent() ? max(call, x, least) : x;
            return upper.isPresent() ? min(call, raised, most) : raised;
        }
        Tensor clipped = Tensor.of(x.dims, x.type, i -> call.extrema().clip(x.get(i), least.get(0), most.get(0)));
        if (ElementTypes.isInteger(x.type)) {
            Interval range = new Interval(Math.min(least.single(), most.single()), most.single());
            clipped.symbols().forEach(value -> call.circuit().integers().know(value, range));
        }
        return clipped;
    }

    private static boolean isNumber(Tensor value) {
        return value.isConstant() && value.size() == 1;
    }

    private static Tensor hardSigmoid(Call call) {
        Tensor scaled = ArithmeticOps.times(call, call.input(0), Tensor.scalar(call.real("alpha", 0.2f)));
        Tensor shifted = ArithmeticOps.plus(call, scaled, Tensor.scalar(call.real("beta", 0.5)));
        return clip(call, shifted, Optional.of(Tensor.scalar(0)), Optional.of(Tensor.scalar(1)));
    }
}
