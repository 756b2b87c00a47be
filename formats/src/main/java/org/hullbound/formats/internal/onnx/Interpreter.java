package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.FunctionProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.onnx.ops.Call;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.onnx.ops.Operators;
import org.hullbound.formats.internal.onnx.ops.Tensor;
import org.hullbound.formats.internal.symbolic.Circuit;

/** Runs a graph node by node, into the branches of If nodes and the bodies of the model's own functions. */
final class Interpreter {
    private static final int WORK_PER_NODE = 2_000;

    /** Stands for an optional argument that the caller of a function did not give. */
    private static final Tensor LEFT_OUT = Tensor.of(new int[] {0}, TensorProto.DataType.UNDEFINED);

    private final Operators operators = new Operators();
    private final Map<String, FunctionProto> functions = new HashMap<>();
    private final long opset;
    private final Circuit circuit;
    private final TensorDecoder decoder;

    /** What a list of nodes can see: values by name, and the attributes of the function that it is in. */
    private record Scope(
            Function<String, Optional<Tensor>> values, Map<String, AttributeProto> attributes, int depth) {}

    Interpreter(ModelProto model, Circuit circuit, TensorDecoder decoder) {
        this.circuit = circuit;
        this.decoder = decoder;
        this.opset = model.getOpsetImportList().stream()
                .filter(set -> isStandard(set.getDomain()))
                .mapToLong(OperatorSetIdProto::getVersion)
                .max()
                .orElse(1);
        model.getFunctionsList()
                .forEach(f -> functions.put(qualified(f.getDomain(), f.getName()) + ":" + f.getOverload(), f));
    }

    List<Tensor> run(GraphProto graph, Map<String, Tensor> inputs) {
        return run(graph, new Scope(name -> Optional.ofNullable(inputs.get(name)), Map.of(), 0));
    }

    private List<Tensor> run(GraphProto graph, Scope outer) {
        if (graph.getSparseInitializerCount() > 0) {
            throw new InvalidInputException(
                    "Sparse weights are not supported.", "Export the weights as dense tensors.");
        }
        Map<String, TensorProto> stored = new HashMap<>();
        graph.getInitializerList().forEach(tensor -> stored.put(tensor.getName(), tensor));
        circuit.budget().work((long) WORK_PER_NODE * stored.size());
        Scope scope = new Scope(
                name -> Optional.ofNullable(stored.get(name))
                        .map(decoder::decode)
                        .or(() -> outer.values().apply(name)),
                outer.attributes(),
                outer.depth());
        return run(
                graph.getNodeList(),
                graph.getOutputList().stream().map(ValueInfoProto::getName).toList(),
                scope);
    }

    private List<Tensor> run(List<NodeProto> nodes, List<String> outputs, Scope outer) {
        Dims.require(
                outer.depth() <= SizeLimits.NESTING,
                "the nesting is deeper than the limit of " + SizeLimits.NESTING + " levels");
        circuit.budget().work((long) WORK_PER_NODE * (1 + nodes.size()));
        Map<String, Tensor> values = new HashMap<>();
        Scope scope = new Scope(
                name -> Optional.ofNullable(values.get(name))
                        .or(() -> outer.values().apply(name)),
                outer.attributes(),
                outer.depth() + 1);
        List<NodeProto> order = NodeOrder.needed(nodes, outputs);
        Map<String, Integer> readsLeft = new HashMap<>();
        Stream.concat(order.stream().flatMap(NodeOrder::reads), outputs.stream())
                .forEach(name -> readsLeft.merge(name, 1, Integer::sum));
        for (NodeProto node : order) {
            try {
                circuit.enter(place(node));
                List<Tensor> results = run(node, scope);
                for (int i = 0; i < Math.min(results.size(), node.getOutputCount()); i++) {
                    Tensor result = results.get(i);
                    circuit.budget().store(result.size());
                    Circuit.requireFinite(result.hasFiniteSymbols());
                    values.put(node.getOutput(i), result.jumps() ? result.madeBy(place(node)) : result);
                }
            } catch (InvalidInputException e) {
                throw e.at(place(node));
            }
            // Values that nothing will read again would only keep the garbage collector busy.
            NodeOrder.reads(node).forEach(name -> {
                if (readsLeft.merge(name, -1, Integer::sum) == 0) {
                    values.remove(name);
                }
            });
        }
        return outputs.stream().map(name -> value(name, scope)).toList();
    }

    private List<Tensor> run(NodeProto node, Scope scope) {
        List<Optional<Tensor>> inputs = node.getInputList().stream()
                .map(name -> isLeftOut(name, scope) ? Optional.<Tensor>empty() : Optional.of(value(name, scope)))
                .toList();
        inputs.forEach(input -> circuit.budget().work(input.map(Tensor::size).orElse(1)));
        Call call = new Call(inputs, attributes(node, scope), node.getOutputList(), opset, circuit, decoder::decode);
        String op = qualified(node.getDomain(), node.getOpType());
        FunctionProto function = functions.get(op + ":" + node.getOverload());
        if (function != null) {
            return call(function, call, scope.depth());
        }
        if (op.equals("If")) {
            AttributeProto branch = call.attribute(call.isTrue() ? "then_branch" : "else_branch")
                    .orElseThrow(() -> Dims.malformed("a branch is missing"));
            return run(branch.getG(), scope);
        }
        return operators.run(op, call);
    }

    private List<Tensor> call(FunctionProto function, Call call, int depth) {
        Map<String, Tensor> arguments = new HashMap<>();
        for (int i = 0; i < function.getInputCount(); i++) {
            Optional<Tensor> given = i < call.inputs().size() ? call.inputs().get(i) : Optional.empty();
            arguments.put(function.getInput(i), given.orElse(LEFT_OUT));
        }
        Map<String, AttributeProto> attributes = new HashMap<>();
        function.getAttributeProtoList().forEach(fallback -> attributes.put(fallback.getName(), fallback));
        attributes.putAll(call.attributes());
        Scope scope = new Scope(name -> Optional.ofNullable(arguments.get(name)), attributes, depth);
        return run(function.getNodeList(), function.getOutputList(), scope);
    }

    static String place(NodeProto node) {
        String output = node.getOutputList().stream()
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        String name = node.getName().isEmpty() ? "that makes " + Hints.quote(output) : Hints.quote(node.getName());
        return "node " + name + " (" + Hints.printable(node.getOpType()) + ")";
    }

    private static boolean isLeftOut(String name, Scope scope) {
        return name.isEmpty() || value(name, scope).equals(LEFT_OUT);
    }

    private static Map<String, AttributeProto> attributes(NodeProto node, Scope scope) {
        Map<String, AttributeProto> attributes = new HashMap<>();
        for (AttributeProto attribute : node.getAttributeList()) {
            String reference = attribute.getRefAttrName();
            AttributeProto value =
                    reference.isEmpty() ? attribute : scope.attributes().get(reference);
            if (value != null) {
                attributes.put(attribute.getName(), value);
            }
        }
        return attributes;
    }

    private static Tensor value(String name, Scope scope) {
        Tensor value = scope.values()
                .apply(name)
                .orElseThrow(() -> Dims.malformed("nothing makes the value " + Hints.quote(name)));
        if (value.equals(Tensor.UNKNOWN)) {
            throw new InvalidInputException(
                    "The value " + Hints.quote(name) + " is a classifier's label, which jumps with the input.",
                    "Export the probabilities or the raw scores.");
        }
        return value;
    }

    private static String qualified(String domain, String op) {
        return isStandard(domain) ? op : domain + "." + op;
    }

    private static boolean isStandard(String domain) {
        return domain.isEmpty() || domain.equals("ai.onnx");
    }
}
