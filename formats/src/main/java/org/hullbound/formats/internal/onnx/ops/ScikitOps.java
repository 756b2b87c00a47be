package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.symbolic.Affine;
import org.hullbound.formats.internal.symbolic.Circuit;
import org.hullbound.formats.internal.symbolic.Curve;

/** The steps of a scikit-learn pipeline, from the domain {@code ai.onnx.ml}. */
final class ScikitOps {
    private ScikitOps() {}

    static void register(Operators ops) {
        ops.add("ai.onnx.ml.Scaler", ScikitOps::scaler);
        ops.add("ai.onnx.ml.LinearRegressor", ScikitOps::linearRegressor);
        ops.addWithOutputs("ai.onnx.ml.LinearClassifier", ScikitOps::linearClassifier);
        ops.add("ai.onnx.ml.Normalizer", ScikitOps::normalizer);
        ops.add("ai.onnx.ml.ZipMap", call -> call.input(0));
        ops.add("ai.onnx.ml.OneHotEncoder", ScikitOps::oneHot);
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
            throw Call.noActivation();
        }
        return linear(call, call.integer("targets", 1));
    }

    /** Its first output, the label, is a step function of the inputs, and whatever reads it is refused. */
    private static List<Tensor> linearClassifier(Call call) {
        int classes = call.reals("intercepts").length;
        if (classes < 2) {
            throw Call.unsupported("A classifier without a row of weights for each class is not supported.");
        }
        Tensor scores = linear(call, classes);
        String transform = call.text("post_transform", "NONE");
        return List.of(
                Tensor.UNKNOWN,
                switch (transform) {
                    case "NONE" -> scores;
                    case "LOGISTIC" -> SmoothOps.curved(call, Curve.SIGMOID, scores);
                    case "SOFTMAX" -> SmoothOps.softmax(call, scores, new int[] {scores.rank() - 1});
                    default -> throw Call.unsupported("The transform " + Hints.quote(transform) + " is not supported.");
                });
    }

    private static Tensor linear(Call call, int rows) {
        Tensor x = asRows(operand(call, call.input(0)));
        Tensor weights = floats(call, "coefficients").reshaped(rows, x.dim(x.rank() - 1));
        Tensor product = ProductOps.matMul(call, x, weights.transposed(1, 0));
        return real(ArithmeticOps.plus(call, product, floats(call, "intercepts", 0)));
    }

    /** Only probabilities can be normalised, and any other quotient is refused. */
    private static Tensor normalizer(Call call) {
        if (!call.text("norm", "MAX").equals("L1")) {
            throw Call.noActivation();
        }
        Tensor x = asRows(call.input(0));
        return ArithmeticOps.divide(
                call, x, ReductionOps.sum(call, PiecewiseOps.abs(call, x), new int[] {x.rank() - 1}));
    }

    /** On whole numbers, a category's indicator is a hat of three kinks, of which neighbours share two. */
    private static Tensor oneHot(Call call) {
        int[] codes = call.ints("cats_int64s")
                .filter(list ->
                        list.length > 0 && Arrays.stream(list).allMatch(code -> Math.abs((long) code) <= 1 << 24))
                .orElseThrow(() -> new InvalidInputException(
                        "The categories are neither whole numbers up to 2^24, nor texts that come straight from an input.",
                        "Give each column of text an input of its own, or encode it as codes from 0."));
        Tensor x = call.input(0);
        Circuit circuit = call.circuit();
        IntSummaryStatistics known = Arrays.stream(codes).distinct().summaryStatistics();
        boolean failsOnOthers = call.integer("zeros", 1) == 0;
        if (failsOnOthers && known.getMax() - known.getMin() >= known.getCount()) {
            throw new InvalidInputException(
                    "The encoder fails on the codes between its categories, which a solve could choose.",
                    "Number the categories without gaps, or fit it with handle_unknown='ignore'.");
        }
        return Tensor.of(Dims.join(x.dims, new int[] {codes.length}), DataType.FLOAT, i -> {
            Affine value = x.get(i / codes.length);
            int code = codes[i % codes.length];
            if (value.isConstant()) {
                return Affine.of((long) value.constant() == code ? 1 : 0);
            }
            if (!ElementTypes.isInteger(x.type) && !circuit.integers().makeWhole(value)) {
                throw Call.unsupported("Only an input or an integer can be one-hot encoded.");
            }
            if (failsOnOthers) {
                circuit.integers().demand(value, new Interval(known.getMin(), known.getMax()));
            }
            IntFunction<Affine> kink = shift -> circuit.leaky(circuit.minus(value, Affine.of(code + shift)), 0);
            return circuit.minus(circuit.plus(kink.apply(-1), kink.apply(1)), circuit.times(2, kink.apply(0)));
        });
    }

    /** A decision is never missing, so filling in for NaN changes nothing. */
    private static Tensor imputer(Call call) {
        if (!Double.isNaN(call.real("replaced_value_float", 0)) || call.input(0).isConstant()) {
            throw Call.noActivation();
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
