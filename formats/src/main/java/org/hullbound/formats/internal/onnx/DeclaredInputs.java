package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.Locale;
import org.hullbound.api.InvalidInputException;

/** Counts a graph's named inputs in the file's bytes, since parsing a great many of them takes seconds. */
final class DeclaredInputs {
    private static final int LIMIT = 100_000;

    private DeclaredInputs() {}

    static void requireFewEnough(byte[] model) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(model);
        int count = 0;
        while (skipTo(ModelProto.GRAPH_FIELD_NUMBER, in)) {
            int outerLimit = in.pushLimit(in.readRawVarint32());
            while (skipTo(GraphProto.INPUT_FIELD_NUMBER, in)) {
                in.skipRawBytes(in.readRawVarint32());
                if (++count > LIMIT) {
                    throw new InvalidInputException(
                            String.format(Locale.ROOT, "The graph has more than the limit of %,d named inputs.", LIMIT),
                            "Export the network with one input that holds all of the features.");
                }
            }
            in.popLimit(outerLimit);
        }
    }

    /** Stops before the length of the next message in this field. */
    private static boolean skipTo(int field, CodedInputStream in) throws IOException {
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            int wireType = WireFormat.getTagWireType(tag);
            if (WireFormat.getTagFieldNumber(tag) == field && wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
                return true;
            }
            // ONNX has no groups, and skipping one recurses as deeply as the file asks.
            if (wireType == WireFormat.WIRETYPE_START_GROUP || !in.skipField(tag)) {
                throw new IOException("a group");
            }
        }
        return false;
    }
}
