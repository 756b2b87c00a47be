package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.List;

/** The affine steps of a scikit-learn pipeline, from the domain {@code ai.onnx.ml}. */
final class ScikitOps {
    private ScikitOps() {}

    static void register(Operators ops) {
        ops.add("ai.onnx.ml.Scaler", ScikitOps::scaler);
        ops.add("ai.onnx.ml.LinearRegressor", ScikitOps::linearRegressor);
        ops.add("ai.onnx.ml.Imputer", ScikitOps::imputer);
        ops.add(
                "ai.onnx.ml.ArrayFeatureExtractor",
                call -> ShapeOps.gather(
                        asRows(call.input(0)),
                        call.input(1).reshaped(call.input(1).size()),
                        -1));
        ops.add("ai.onnx.ml.FeatureVectorizer", ScikitOps::featureVectorizer);
    }

    private static Tensor scaler(Call call) {
        Tensor centred = ArithmeticOps.minus(call, operand(call, call.input(0)), floats(call, "offset", 0));
        return real(ArithmeticOps.times(call, centred, floats(call, "scale", 1)));
    }

    private static Tensor linearRegressor(Call call) {
        if (!call.text("post_transform", "NONE").equals("NONE")) {
            throw Call.notPiecewiseLinear();
        }
        Tensor x = asRows(operand(call, call.input(0)));
        Tensor weights = floats(call, "coefficients").reshaped(call.integer("targets", 1), x.dim(x.rank() - 1));
        Tensor product = ProductOps.matMul(call, x, weights.transposed(1, 0));
        return real(ArithmeticOps.plus(call, product, floats(call, "intercepts", 0)));
    }

    /** A decision is never missing, so filling in for NaN changes nothing. */
    private static Tensor imputer(Call call) {
        if (!Double.isNaN(call.real("replaced_value_float", 0)) || call.input(0).isConstant()) {
            throw Call.notPiecewiseLinear();
        }
        return call.input(0);
    }

    private static Tensor featureVectorizer(Call call) {
        List<Tensor> parts =
                call.all().stream().map(part -> asRows(operand(call, part))).toList();
        int[] widths = parts.stream().mapToInt(part -> part.dim(1)).toArray();
        if (!Arrays.equals(widths, call.ints("inputdimensions").orElse(widths))) {
            throw Call.unsupported("Inputs that are padded or cut to length are not supported.");
        }
        return real(Tensor.concat(parts, 1));
    }

    private static Tensor floats(Call call, String name, double... otherwise) {
        return Tensor.vector(DataType.FLOAT, call.reals(name, otherwise));
    }

    /** These operators take integers too, and compute with them as floats. */
    private static Tensor operand(Call call, Tensor x) {
        return ElementTypes.isInteger(x.type) ? CastOps.cast(call, x, DataType.FLOAT) : x;
    }

    private static Tensor real(Tensor x) {
        return x.typed(DataType.FLOAT);
    }

    private static Tensor asRows(Tensor x) {
        return x.rank() < 2 ? x.reshaped(1, x.size()) : x;
    }
}
