package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.hullbound.formats.internal.onnx.ops.Dims;

/** Finds the nodes that outputs depend on, in the file's order as far as that puts each after its sources. */
final class NodeOrder {
    private NodeOrder() {}

    static List<NodeProto> needed(List<NodeProto> nodes, List<String> outputs) {
        Map<String, Integer> makers = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            for (String name : nodes.get(i).getOutputList()) {
                Dims.require(name.isEmpty() || makers.put(name, i) == null, "two nodes make one value");
            }
        }
        List<List<Integer>> readers = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(nodes.size())
                .toList();
        int[] waitingFor = new int[nodes.size()];
        BitSet needed = new BitSet();
        Queue<Integer> ready = new PriorityQueue<>();
        Deque<Integer> open = new ArrayDeque<>(makersOf(outputs.stream(), makers));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (!needed.get(node)) {
                needed.set(node);
                List<Integer> sources = makersOf(reads(nodes.get(node)), makers);
                sources.forEach(source -> readers.get(source).add(node));
                waitingFor[node] = sources.size();
                open.addAll(sources);
                if (sources.isEmpty()) {
                    ready.add(node);
                }
            }
        }
        List<NodeProto> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            int node = ready.remove();
            order.add(nodes.get(node));
            for (int reader : readers.get(node)) {
                if (--waitingFor[reader] == 0) {
                    ready.add(reader);
                }
            }
        }
        Dims.require(order.size() == needed.cardinality(), "its nodes form a cycle");
        return order;
    }

    private static List<Integer> makersOf(Stream<String> names, Map<String, Integer> makers) {
        return names.map(makers::get).filter(Objects::nonNull).toList();
    }

    /** A branch reads values from around it without listing them as inputs. */
    static Stream<String> reads(NodeProto node) {
        Stream<GraphProto> branches =
                node.getAttributeList().stream().filter(AttributeProto::hasG).map(AttributeProto::getG);
        return Stream.concat(
                node.getInputList().stream(),
                branches.flatMap(branch -> Stream.concat(
                        branch.getNodeList().stream().flatMap(NodeOrder::reads),
                        branch.getOutputList().stream().map(ValueInfoProto::getName))));
    }
}
