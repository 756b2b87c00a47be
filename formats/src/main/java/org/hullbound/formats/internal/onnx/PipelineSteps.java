package org.hullbound.formats.internal.onnx;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.onnx.PipelineValue.Constant;
import org.hullbound.formats.internal.onnx.PipelineValue.Score;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.symbolic.Budget;

/** The operators that may stand before and after a tree ensemble. Those before it round as ONNX Runtime does. */
final class PipelineSteps {
    /** A tensor of one row, flattened. Where it has just been stacked along a first axis, it knows its layers. */
    record Values(DataType type, List<PipelineValue> elements, List<Values> layers) {
        Values(DataType type, List<PipelineValue> elements) {
            this(type, elements, List.of());
        }

        int size() {
            return elements.size();
        }
    }

    private final Budget budget;
    private final Map<Integer, Interval> knownCodes = new HashMap<>();

    PipelineSteps(Budget budget) {
        this.budget = budget;
    }

    /** The range of an input's codes, where a one-hot encoder fails on others. */
    Interval knownCodes(int input) {
        return knownCodes.getOrDefault(input, new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY));
    }

    Values run(Attributes node, List<Values> inputs) {
        Dims.require(!inputs.isEmpty(), "an input is missing");
        Values x = inputs.get(0);
        String op = node.node().getOpType();
        return switch (op) {
            case "Identity", "Reshape", "Flatten", "Squeeze", "Unsqueeze", "ZipMap" ->
                new Values(x.type(), x.elements());
            case "Cast" ->
                cast(
                        x,
                        Objects.requireNonNullElse(
                                DataType.forNumber((int) node.integer("to", 0)), DataType.UNDEFINED));
            case "Concat" ->
                new Values(
                        x.type(),
                        joined(x.type(), inputs).elements(),
                        node.integer("axis", 1) == 0 ? inputs : List.of());
            case "ReduceSum", "ReduceMean" -> reduced(node, inputs);
            case "FeatureVectorizer" -> vectorized(node, inputs);
            case "ArrayFeatureExtractor", "Gather" -> picked(node, x, second(inputs));
            case "Scaler" -> scaled(x, node.numbers("offset"), node.numbers("scale"));
            case "Imputer" -> imputed(node, x);
            case "Binarizer" -> binarized(x, node.real("threshold", 0));
            case "OneHotEncoder" -> oneHot(node, x);
            case "LabelEncoder" -> relabelled(node, x);
            case "Clip" -> clipped(node, inputs);
            case "Add", "Sub", "Mul", "Div" -> arithmetic(op, x, second(inputs));
            case "Sum" -> sum(inputs);
            case "Exp" -> linked(LinkFunction.EXP, x);
            case "Sigmoid" -> linked(LinkFunction.SIGMOID, x);
            case "Softmax" -> linked(LinkFunction.SOFTMAX, x);
            default -> throw unsupported("This operator");
        };
    }

    /** What a number becomes in a type. */
    static DoubleUnaryOperator rounding(DataType type) {
        return switch (type) {
            case FLOAT -> value -> (float) value;
            case DOUBLE -> value -> value;
            case INT64 -> value -> (double) (long) value;
            case INT32 -> value -> (int) value;
            default -> throw unsupported("The type " + type);
        };
    }

    private Values cast(Values x, DataType type) {
        boolean real = type == DataType.FLOAT || type == DataType.DOUBLE;
        DoubleUnaryOperator rounding = rounding(type);
        return each(type, x.size(), k -> {
            PipelineValue value = x.elements().get(k);
            return real && !(value instanceof Feature || value instanceof Constant) ? value : map(value, rounding);
        });
    }

    private Values joined(DataType type, List<Values> parts) {
        budget.store(parts.stream().mapToLong(Values::size).sum());
        return new Values(
                type, parts.stream().flatMap(part -> part.elements().stream()).toList());
    }

    private Values vectorized(Attributes node, List<Values> parts) {
        if (!Arrays.equals(
                node.numbers("inputdimensions"),
                parts.stream().mapToDouble(Values::size).toArray())) {
            throw unsupported("Padding or cutting an input to length");
        }
        return cast(joined(DataType.FLOAT, parts), DataType.FLOAT);
    }

    private Values picked(Attributes node, Values x, Values indices) {
        if (node.node().getOpType().equals("Gather") && Math.abs(node.integer("axis", 0)) != 1) {
            throw unsupported("Gathering along another axis than the features'");
        }
        return each(x.type(), indices.size(), k -> {
            double index = constant(indices, k);
            Dims.require(index >= -x.size() && index < x.size(), "an index is out of range");
            return x.elements().get(Math.floorMod((int) index, x.size()));
        });
    }

    private Values scaled(Values x, double[] offsets, double[] scales) {
        Dims.require(
                offsets.length == scales.length && (scales.length == 1 || scales.length == x.size()),
                "the offsets and scales do not fit the features");
        return each(DataType.FLOAT, x.size(), k -> {
            float offset = (float) offsets[k % offsets.length];
            float scale = (float) scales[k % scales.length];
            Dims.require(Float.isFinite(offset) && Float.isFinite(scale), "an offset or scale is not finite");
            if (x.elements().get(k) instanceof Score score) {
                return score.plus(new Score(Map.of(), -offset)).times(scale);
            }
            return scale == 0
                    ? new Constant(0)
                    : map(
                            x.elements().get(k),
                            x.type() == DataType.DOUBLE
                                    ? value -> (float) ((value - offset) * scale)
                                    : value -> ((float) value - offset) * scale);
        });
    }

    /** A decision is never missing, so filling in for NaN changes nothing. */
    private static Values imputed(Attributes node, Values x) {
        if (!Double.isNaN(node.real("replaced_value_float", 0))) {
            throw unsupported("Imputing another value than NaN");
        }
        return x;
    }

    private Values binarized(Values x, double threshold) {
        return each(x.type(), x.size(), k -> map(x.elements().get(k), value -> value > threshold ? 1 : 0));
    }

    private Values oneHot(Attributes node, Values x) {
        double[] codes = node.numbers("cats_int64s");
        if (codes.length == 0) {
            throw unsupported("A category that is text");
        }
        if (x.size() != 1) {
            throw unsupported("One encoder for several columns");
        }
        Feature feature = feature(cast(x, DataType.INT64).elements().get(0));
        budget.work((long) codes.length * feature.effort() * feature.depth());
        if (node.integer("zeros", 1) == 0 && Arrays.stream(codes).allMatch(code -> feature.at(code) == code)) {
            var range = Arrays.stream(codes).summaryStatistics();
            knownCodes.put(feature.input(), new Interval(range.getMin(), range.getMax()));
        }
        return each(DataType.FLOAT, codes.length, k -> feature.then(value -> value == codes[k] ? 1 : 0, codes[k]));
    }

    private Values relabelled(Attributes node, Values x) {
        double[] keys = node.numbers(x.type() == DataType.FLOAT ? "keys_floats" : "keys_int64s");
        boolean real = node.find("values_floats").isPresent();
        double[] labels = node.numbers(real ? "values_floats" : "values_int64s");
        if (keys.length == 0 || labels.length != keys.length) {
            throw unsupported("A label that is text or a tensor");
        }
        double otherwise = real ? node.real("default_float", 0) : (double) node.integer("default_int64", -1);
        if (Double.isNaN(otherwise) || Arrays.stream(labels).anyMatch(Double::isNaN)) {
            throw unsupported("A label that stands for a missing value");
        }
        Map<Double, Double> table = new HashMap<>();
        IntStream.range(0, keys.length).forEach(k -> table.putIfAbsent(keys[k] + 0.0, labels[k]));
        return each(real ? DataType.FLOAT : DataType.INT64, x.size(), k -> {
            Feature feature = feature(x.elements().get(k));
            budget.store(2L * keys.length);
            budget.work((long) keys.length * feature.effort() * feature.depth());
            return feature.then(value -> table.getOrDefault(value + 0.0, otherwise), keys);
        });
    }

    private Values clipped(Attributes node, List<Values> inputs) {
        double lower = limit(inputs, 1).orElse(node.real("min", Float.NEGATIVE_INFINITY));
        double upper = limit(inputs, 2).orElse(node.real("max", Float.POSITIVE_INFINITY));
        Values x = inputs.get(0);
        return each(x.type(), x.size(), k -> map(x.elements().get(k), v -> Math.min(upper, Math.max(lower, v))));
    }

    private static Optional<Double> limit(List<Values> inputs, int index) {
        return inputs.stream()
                .skip(index)
                .findFirst()
                .filter(given -> given.size() > 0)
                .map(given -> constant(given, 0));
    }

    /** As bagging averages its members. */
    private Values reduced(Attributes node, List<Values> inputs) {
        List<Values> layers = inputs.get(0).layers();
        double[] axes = inputs.size() > 1 && inputs.get(1).size() == 1
                ? new double[] {constant(inputs.get(1), 0)}
                : node.numbers("axes");
        if (layers.isEmpty() || axes.length != 1 || axes[0] != 0) {
            throw unsupported("Reducing anything but a stack of scores");
        }
        Values sum = sum(layers);
        double share = node.node().getOpType().equals("ReduceMean") ? 1.0 / layers.size() : 1;
        return each(sum.type(), sum.size(), k -> score(sum.elements().get(k)).times(share));
    }

    private Values sum(List<Values> terms) {
        return terms.stream().skip(1).reduce(terms.get(0), (sum, next) -> arithmetic("Add", sum, next));
    }

    private Values arithmetic(String op, Values a, Values b) {
        Dims.require(a.size() > 0 && b.size() > 0, "an operand is empty");
        Dims.require(a.size() == b.size() || a.size() == 1 || b.size() == 1, "the operands' shapes differ");
        DoubleUnaryOperator rounding = rounding(a.type());
        return each(a.type(), Math.max(a.size(), b.size()), k -> {
            PipelineValue first = a.elements().get(k % a.size());
            PipelineValue second = b.elements().get(k % b.size());
            if (first instanceof Score || second instanceof Score) {
                return ofScores(op, score(first), score(second));
            }
            boolean swapped = !(second instanceof Constant);
            double number = swapped ? constant(a, k % a.size()) : constant(b, k % b.size());
            if (!Double.isFinite(number) || (op.equals("Div") && (swapped || number == 0))) {
                throw unsupported("Dividing by a feature or by 0, or computing with infinity,");
            }
            // A double holds the sum, product or quotient of two floats closely enough to round it rightly.
            DoubleUnaryOperator exact = switch (op) {
                case "Add" -> value -> value + number;
                case "Sub" -> value -> swapped ? number - value : value - number;
                case "Mul" -> value -> number == 0 ? 0 : value * number;
                default -> value -> value / number;
            };
            return map(swapped ? second : first, exact.andThen(rounding));
        });
    }

    private Score ofScores(String op, Score a, Score b) {
        budget.store(8L * (a.weights().size() + b.weights().size()));
        if (op.equals("Add") || op.equals("Sub")) {
            return a.plus(op.equals("Add") ? b : b.times(-1));
        }
        if (b.weights().isEmpty()) {
            return a.times(op.equals("Mul") ? b.constant() : 1 / b.constant());
        }
        if (op.equals("Mul") && a.weights().isEmpty()) {
            return b.times(a.constant());
        }
        throw unsupported("A product or quotient of scores");
    }

    private static Values linked(LinkFunction link, Values x) {
        List<Score> scores = x.elements().stream().map(PipelineSteps::score).toList();
        return new Values(x.type(), EnsembleNode.linked(link, scores, scores.size()));
    }

    private Values each(DataType type, int size, IntFunction<PipelineValue> element) {
        budget.store(8L * size);
        return new Values(type, IntStream.range(0, size).mapToObj(element).toList());
    }

    private static PipelineValue map(PipelineValue value, DoubleUnaryOperator monotone) {
        return value instanceof Constant constant
                ? new Constant(monotone.applyAsDouble(constant.value()))
                : feature(value).then(monotone);
    }

    private static Feature feature(PipelineValue value) {
        if (value instanceof Feature feature && feature.depth() < SizeLimits.NESTING) {
            return feature;
        }
        throw unsupported(
                value instanceof Feature
                        ? "A chain beyond the limit of " + SizeLimits.NESTING + " steps on one feature"
                        : "This operator on anything but a feature");
    }

    static Score score(PipelineValue value) {
        return Score.of(value).orElseThrow(() -> unsupported("Using a feature or a probability as a score"));
    }

    private static double constant(Values values, int index) {
        if (values.elements().get(index) instanceof Constant constant) {
            return constant.value();
        }
        throw unsupported("Combining two features or probabilities");
    }

    private static Values second(List<Values> inputs) {
        Dims.require(inputs.size() > 1, "an input is missing");
        return inputs.get(1);
    }

    static InvalidInputException unsupported(String what) {
        return new InvalidInputException(
                what + " is not supported in a graph with a tree ensemble.",
                "Before the trees, use steps that each take one column of numbers, such as scalers and one-hot"
                        + " encoders. Write any other step as rows of the model.");
    }
}
