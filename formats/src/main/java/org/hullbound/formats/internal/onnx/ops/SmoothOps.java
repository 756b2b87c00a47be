package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.symbolic.Affine;
import org.hullbound.formats.internal.symbolic.Curve;

/** The smooth activations, and the softmax. */
final class SmoothOps {
    private SmoothOps() {}

    static void register(Operators ops) {
        ops.add("Tanh", call -> curved(call, Curve.TANH, call.input(0)));
        ops.add("Sigmoid", call -> curved(call, Curve.SIGMOID, call.input(0)));
        ops.add("Softplus", call -> curved(call, Curve.SOFTPLUS, call.input(0)));
        ops.add("Exp", call -> curved(call, Curve.EXP, call.input(0)));
        ops.add("Erf", call -> curved(call, Curve.ERF, call.input(0)));
        ops.add("Elu", call -> elu(call, call.real("alpha", 1)));
        ops.add("Selu", call -> scaled(call, elu(call, call.real("alpha", 1.6732632f)), call.real("gamma", 1.050701f)));
        ops.add("Celu", SmoothOps::celu);
        ops.add(
                "Swish",
                call -> ArithmeticOps.times(
                        call,
                        call.input(0),
                        curved(call, Curve.SIGMOID, scaled(call, call.input(0), call.real("alpha", 1)))));
        ops.add("Gelu", SmoothOps::gelu);
        ops.add(
                "Log",
                call -> each(
                        call.input(0),
                        Math::log,
                        x -> call.circuit().softmaxes().log(x).orElseThrow(Call::noActivation)));
        ops.add("Softmax", call -> softmax(call, call.input(0), axes(call)));
        ops.add(
                "LogSoftmax",
                call -> ArithmeticOps.minus(call, call.input(0), logSumExp(call, call.input(0), axes(call))));
    }

    static Tensor curved(Call call, Curve curve, Tensor x) {
        return each(x, curve::at, value -> call.circuit().curved(curve, value));
    }

    static Tensor softmax(Call call, Tensor x, int[] axes) {
        if (x.isConstant()) {
            return ArithmeticOps.minus(call, x, logSumExp(call, x, axes)).map(Math::exp);
        }
        int[] offsets = ReductionOps.offsetsInRows(x, axes);
        Affine[] shares = new Affine[x.size()];
        List<List<Affine>> groups = ReductionOps.groups(x, axes);
        for (int g = 0; g < groups.size(); g++) {
            List<Affine> group = call.circuit().softmaxes().shares(groups.get(g));
            for (int k = 0; k < group.size(); k++) {
                shares[offsets[k * groups.size() + g]] = group.get(k);
            }
        }
        return Tensor.of(x.dims, real(x), i -> shares[i]);
    }

    /** Leaves each of the axes with length 1. */
    static Tensor logSumExp(Call call, Tensor x, int[] axes) {
        if (x.isConstant()) {
            Tensor largest = ReductionOps.fold(x, axes, (a, b) -> PiecewiseOps.max(call, a, b));
            Tensor powers = ArithmeticOps.minus(call, x, largest).map(Math::exp);
            return ArithmeticOps.plus(call, ReductionOps.sum(call, powers, axes).map(Math::log), largest);
        }
        List<Affine> sums = new ArrayList<>();
        ReductionOps.groups(x, axes)
                .forEach(group -> sums.add(call.circuit().softmaxes().logSumExp(group)));
        return Tensor.of(ReductionOps.collapsed(x, axes), real(x), sums::get);
    }

    /** Before opset 13, a softmax ran over the given axis and all later ones together. */
    private static int[] axes(Call call) {
        int rank = call.input(0).rank();
        int axis = Dims.wrap(call.integer("axis", call.opset() < 13 ? 1 : -1), rank);
        return IntStream.range(axis, call.opset() < 13 ? rank : axis + 1).toArray();
    }

    private static Tensor elu(Call call, double alpha) {
        return each(call.input(0), x -> x > 0 ? x : alpha * Math.expm1(x), x -> {
            Affine elu = call.circuit().times(alpha, call.circuit().curved(Curve.ELU, x));
            return alpha == 1
                    ? elu
                    : call.circuit()
                            .plus(
                                    elu,
                                    call.circuit()
                                            .times(1 - alpha, call.circuit().leaky(x, 0)));
        });
    }

    private static Tensor celu(Call call) {
        double alpha = call.real("alpha", 1);
        if (!(alpha > 0)) {
            throw Call.unsupported("An alpha that is not positive is not supported.");
        }
        return scaled(call, curved(call, Curve.ELU, scaled(call, call.input(0), 1 / alpha)), alpha);
    }

    private static Tensor gelu(Call call) {
        String form = call.text("approximate", "none");
        Dims.require(form.equals("none") || form.equals("tanh"), "there is no approximation " + Hints.quote(form));
        return curved(call, form.equals("none") ? Curve.GELU : Curve.GELU_TANH, call.input(0));
    }

    private static Tensor scaled(Call call, Tensor x, double factor) {
        return ArithmeticOps.times(call, x, Tensor.scalar(factor));
    }

    private static Tensor each(Tensor x, DoubleUnaryOperator onNumbers, UnaryOperator<Affine> onSymbols) {
        if (x.jumps()) {
            return Cases.apply(List.of(x), values -> each(values.get(0), onNumbers, onSymbols));
        }
        return x.isConstant()
                ? x.map(onNumbers)
                : Tensor.of(
                        x.dims,
                        real(x),
                        i -> x.get(i).isConstant()
                                ? Affine.of(onNumbers.applyAsDouble(x.get(i).constant()))
                                : onSymbols.apply(x.get(i)));
    }

    private static DataType real(Tensor x) {
        Dims.require(ElementTypes.isReal(x.type), "this op takes floating-point numbers only");
        return x.type;
    }
}
