package org.hullbound.formats.internal.onnx;

import static java.lang.Double.POSITIVE_INFINITY;

import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.onnx.ops.Tensor;
import org.hullbound.formats.internal.symbolic.Budget;

/** Reads a stored tensor of any numeric type, from inside the file or from beside it. Each is read once. */
final class TensorDecoder {
    private final Optional<Path> folder;
    private final Budget budget;
    private final IdentityHashMap<TensorProto, Tensor> decoded = new IdentityHashMap<>();

    /** The folder is the model's own, and is empty where the model came from a stream. */
    TensorDecoder(Optional<Path> folder, Budget budget) {
        this.folder = folder;
        this.budget = budget;
    }

    static int[] dims(List<Long> dims) {
        return dims.stream()
                .mapToInt(dim -> (int) Math.max(-1, Math.min(dim, Integer.MAX_VALUE)))
                .toArray();
    }

    Tensor decode(TensorProto proto) {
        return decoded.computeIfAbsent(proto, this::read);
    }

    private Tensor read(TensorProto proto) {
        DataType type = Objects.requireNonNullElse(DataType.forNumber(proto.getDataType()), DataType.UNDEFINED);
        int width = width(type);
        int[] dims = dims(proto.getDimsList());
        int size = Dims.size(dims);
        if (ExternalData.holds(proto)) {
            budget.credit((long) size * width);
            return Tensor.of(dims, type, unpack(ExternalData.read(folder, proto, size * width), type, size));
        }
        if (proto.hasRawData()) {
            Dims.require(proto.getRawData().size() == size * width, "a tensor's data does not fit its shape");
            return Tensor.of(dims, type, unpack(proto.getRawData().asReadOnlyByteBuffer(), type, size));
        }
        List<? extends Number> listed = switch (type) {
            case FLOAT -> proto.getFloatDataList();
            case DOUBLE -> proto.getDoubleDataList();
            case INT64 -> proto.getInt64DataList();
            case UINT32, UINT64 -> proto.getUint64DataList();
            default -> proto.getInt32DataList();
        };
        boolean asBits = type == DataType.FLOAT16 || type == DataType.BFLOAT16;
        return Tensor.of(
                dims,
                type,
                listed.stream()
                        .mapToDouble(n -> asBits ? fromBits(type, n.intValue()) : n.doubleValue())
                        .toArray());
    }

    private static int width(DataType type) {
        return switch (type) {
            case BOOL, INT8, UINT8 -> 1;
            case FLOAT16, BFLOAT16, INT16, UINT16 -> 2;
            case FLOAT, INT32, UINT32 -> 4;
            case DOUBLE, INT64, UINT64 -> 8;
            default ->
                throw new InvalidInputException(
                        "Tensors of the type " + type + " are not supported.",
                        "Export the weights as float16, float32 or float64.");
        };
    }

    private static double[] unpack(ByteBuffer bytes, DataType type, int size) {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        double[] numbers = new double[size];
        for (int i = 0; i < size; i++) {
            numbers[i] = switch (type) {
                case FLOAT -> bytes.getFloat();
                case DOUBLE -> bytes.getDouble();
                case INT8 -> bytes.get();
                case BOOL, UINT8 -> Byte.toUnsignedInt(bytes.get());
                case INT16 -> bytes.getShort();
                case INT32 -> bytes.getInt();
                case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
                case INT64, UINT64 -> (double) bytes.getLong();
                default -> fromBits(type, Short.toUnsignedInt(bytes.getShort()));
            };
        }
        return numbers;
    }

    private static double fromBits(DataType type, int bits) {
        if (type != DataType.FLOAT16) {
            return type == DataType.BFLOAT16 ? Float.intBitsToFloat(bits << 16) : bits;
        }
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1f -> fraction == 0 ? POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return (bits & 0x8000) == 0 ? magnitude : -magnitude;
    }
}
