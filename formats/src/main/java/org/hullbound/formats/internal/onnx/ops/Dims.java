package org.hullbound.formats.internal.onnx.ops;

import java.util.Arrays;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;

/** Arithmetic on the dimensions of row-major tensors. */
public final class Dims {
    private static final int HIGHEST_RANK = 16;

    private Dims() {}

    /** The number of elements, which must be within the limits. */
    public static int size(int[] dims) {
        require(dims.length <= HIGHEST_RANK, "a tensor has more than " + HIGHEST_RANK + " dimensions");
        long extent = 1;
        boolean empty = false;
        for (int dim : dims) {
            require(dim >= 0, "a dimension is negative");
            empty |= dim == 0;
            extent *= Math.max(dim, 1);
            SizeLimits.requireNetworkSize(0, 0, extent);
        }
        return empty ? 0 : (int) extent;
    }

    /** Refuses a graph that breaks the ONNX specification. */
    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw malformed(otherwise);
        }
    }

    public static InvalidInputException malformed(String fault) {
        return new InvalidInputException(
                "The graph is malformed: " + fault + ".", "The file may be corrupt. Export the network again.");
    }

    static int[] strides(int[] dims) {
        int[] strides = new int[dims.length];
        int stride = 1;
        for (int axis = dims.length - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride *= dims[axis];
        }
        return strides;
    }

    /** An axis or an index, which counts from the end where it is negative. */
    static int wrap(int index, int count) {
        require(-count <= index && index < count, "an axis or index is out of range");
        return index < 0 ? index + count : index;
    }

    static int[] broadcast(int[] a, int[] b) {
        int[] dims = new int[Math.max(a.length, b.length)];
        for (int back = 1; back <= dims.length; back++) {
            int x = back <= a.length ? a[a.length - back] : 1;
            int y = back <= b.length ? b[b.length - back] : 1;
            if (x != y && x != 1 && y != 1) {
                throw mismatch(a, b);
            }
            dims[dims.length - back] = x == 1 ? y : x;
        }
        return dims;
    }

    static InvalidInputException mismatch(int[] a, int[] b) {
        return malformed("the shapes " + Arrays.toString(a) + " and " + Arrays.toString(b) + " do not fit together");
    }

    static int[] with(int[] dims, int axis, int dim) {
        int[] changed = dims.clone();
        changed[axis] = dim;
        return changed;
    }

    static int[] pick(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }

    static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    /** For each element of a tensor in order, the sum of its indices times the strides. */
    static int[] offsets(int[] dims, int[] strides) {
        int[] offsets = new int[size(dims)];
        int filled = 1;
        for (int axis = dims.length - 1; axis >= 0 && offsets.length > 0; axis--) {
            for (int i = filled; i < filled * dims[axis]; i++) {
                offsets[i] = offsets[i - filled] + strides[axis];
            }
            filled *= dims[axis];
        }
        return offsets;
    }
}
