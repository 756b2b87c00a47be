package org.hullbound.formats.internal.onnx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.NetworkJson;
import org.hullbound.formats.internal.symbolic.Budget;
import org.hullbound.formats.internal.symbolic.Lowered;
import org.hullbound.formats.internal.text.Text;

/** Reads any ONNX graph that computes a network, piecewise linear or smooth, with or without a link function. */
public final class OnnxReader {
    /** The metadata entry that holds the names and the domain, as in a network file. */
    static final String DESCRIPTION_KEY = "hullbound";

    private OnnxReader() {}

    /** The folder is where external weights may be, and is empty for a stream. */
    public static Predictor read(byte[] bytes, String name, Optional<Path> folder) {
        try {
            ModelProto model = parse(bytes);
            Budget budget = new Budget();
            budget.credit(bytes.length);
            TensorDecoder decoder = new TensorDecoder(folder, budget);
            return EnsembleGraph.hasTrees(model.getGraph())
                    ? new EnsembleGraph(Labels.without(model.getGraph()), decoder, budget).read()
                    : trace(model, budget, decoder);
        } catch (InvalidInputException e) {
            throw e.at(name);
        }
    }

    /** The existing files in which the graph keeps tensors, whether or not an output needs them. */
    public static List<Path> weightFiles(byte[] bytes, Path file) {
        try {
            return ExternalData.files(parse(bytes), file);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }

    /** A file that is cut between two fields still parses, but lacks the opsets, which follow the graph. */
    private static ModelProto parse(byte[] bytes) {
        try {
            DeclaredInputs.requireFewEnough(bytes);
            ModelProto model = ModelProto.parseFrom(bytes);
            if (model.hasGraph() && model.getOpsetImportCount() > 0) {
                return model;
            }
            throw new InvalidProtocolBufferException("no graph or no opset");
        } catch (IOException e) {
            boolean pointer = new String(bytes, 0, Math.min(bytes.length, 40), ISO_8859_1).contains("git-lfs");
            throw new InvalidInputException(
                    "The file is truncated, corrupt or not ONNX.",
                    pointer
                            ? "It is a Git LFS pointer: run git lfs pull."
                            : "Copy it again, or export the network as ONNX again.",
                    e);
        }
    }

    private static Predictor trace(ModelProto original, Budget budget, TensorDecoder decoder) {
        OneHotColumns columns = new OneHotColumns(Labels.without(original.getGraph()));
        ModelProto model = original.toBuilder().setGraph(columns.graph()).build();
        List<GraphInput> inputs = GraphInput.of(model.getGraph());
        Lowered lowered = new GraphTracer(model, inputs, budget, decoder).trace();
        NetworkBuilder builder = lowered.skeleton().toBuilder();
        columns.describe(builder, inputs, lowered.skeleton().inputCount());
        return lowered.with(described(builder, model)).predictor(Labels.ofClasses(model.getGraph()));
    }

    private static Network described(NetworkBuilder builder, ModelProto model) {
        for (StringStringEntryProto entry : model.getMetadataPropsList()) {
            if (entry.getKey().equals(DESCRIPTION_KEY)) {
                Json description = Json.parse(new Text("metadata '" + DESCRIPTION_KEY + "'", entry.getValue(), false));
                return NetworkJson.readDescription(builder, description);
            }
        }
        return builder.build();
    }
}
