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
import org.hullbound.formats.internal.onnx.ops.ElementTypes;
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
            return unpack(ExternalData.read(folder, proto, size * width), type, dims);
        }
        if (proto.hasRawData()) {
            Dims.require(proto.getRawData().size() == size * width, "a tensor's data does not fit its shape");
            return unpack(proto.getRawData().asReadOnlyByteBuffer(), type, dims);
        }
        List<? extends Number> listed = switch (type) {
            case FLOAT -> proto.getFloatDataList();
            case DOUBLE -> proto.getDoubleDataList();
            case INT64 -> proto.getInt64DataList();
            case UINT32, UINT64 -> proto.getUint64DataList();
            default -> proto.getInt32DataList();
        };
        if (ElementTypes.isInteger(type)) {
            Dims.require(listed.size() == size, "a tensor's data does not fit its shape");
            return Tensor.ofIntegers(dims, type, i -> listed.get(i).longValue());
        }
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

    private static Tensor unpack(ByteBuffer bytes, DataType type, int[] dims) {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        if (ElementTypes.isInteger(type)) {
            return Tensor.ofIntegers(dims, type, i -> switch (width(type)) {
                case 1 -> bytes.get();
                case 2 -> bytes.getShort();
                case 4 -> bytes.getInt();
                default -> bytes.getLong();
            });
        }
        double[] numbers = new double[Dims.size(dims)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (type) {
                case FLOAT -> bytes.getFloat();
                case DOUBLE -> bytes.getDouble();
                case BOOL -> bytes.get() == 0 ? 0 : 1;
                default -> fromBits(type, Short.toUnsignedInt(bytes.getShort()));
            };
        }
        return Tensor.of(dims, type, numbers);
    }

    private static double fromBits(DataType type, int bits) {
        if (type == DataType.BFLOAT16) {
            return Float.intBitsToFloat(bits << 16);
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
