package org.hullbound.formats.internal.onnx.ops;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.Hints;

/** Where a kernel lies on an image of any number of axes, for each place of the result. */
final class Windows {
    /** A tap that falls on the padding. */
    static final int PADDING = -1;

    /** A tap beyond the padding, which only rounding the result's size up can give. */
    static final int BEYOND = -2;

    private final int[] image;
    private final int[] kernel;
    private final int[] strides;
    private final int[] dilations;
    private final long[] before;
    private final long[] after;
    private final int[] result;

    Windows(Call call, int[] image, int[] kernel) {
        int rank = image.length;
        this.image = image;
        this.kernel = kernel;
        this.strides = call.ints("strides").orElse(filled(rank, 1));
        this.dilations = call.ints("dilations").orElse(filled(rank, 1));
        int[] pads = call.ints("pads").orElse(filled(2 * rank, 0));
        Dims.require(
                kernel.length == rank && strides.length == rank && dilations.length == rank && pads.length == 2 * rank,
                "the kernel, strides, dilations or pads do not fit the image's axes");
        Dims.require(
                Arrays.stream(Dims.join(kernel, strides, dilations)).allMatch(step -> step > 0)
                        && Arrays.stream(pads).allMatch(pad -> pad >= 0),
                "a kernel, stride or dilation is not positive, or a pad is negative");
        this.before = Arrays.stream(pads, 0, rank).asLongStream().toArray();
        this.after = Arrays.stream(pads, rank, 2 * rank).asLongStream().toArray();
        this.result = new int[rank];
        for (int axis = 0; axis < rank; axis++) {
            result[axis] = length(axis, call.text("auto_pad", "NOTSET"), call.integer("ceil_mode", 0) != 0);
        }
    }

    /** The dimensions of the result's image. */
    int[] dims() {
        return result;
    }

    int size() {
        return Dims.size(result);
    }

    int taps() {
        return Dims.size(kernel);
    }

    /** For each of the kernel's taps in order, its offset in the image, {@link #PADDING} or {@link #BEYOND}. */
    int[] at(int place) {
        int[] offsets = new int[taps()];
        for (int tap = 0; tap < offsets.length; tap++) {
            int offset = 0;
            int outside = 0;
            int stride = 1;
            for (int axis = image.length - 1, p = place, t = tap; axis >= 0; axis--) {
                long at = (long) (p % result[axis]) * strides[axis]
                        + (long) (t % kernel[axis]) * dilations[axis]
                        - before[axis];
                if (at < 0 || at >= image[axis]) {
                    outside = Math.min(outside, at >= image[axis] + after[axis] ? BEYOND : PADDING);
                }
                offset += (int) at * stride;
                stride *= image[axis];
                p /= result[axis];
                t /= kernel[axis];
            }
            offsets[tap] = outside < 0 ? outside : offset;
        }
        return offsets;
    }

    /** Also settles the axis's padding, where that is automatic. */
    private int length(int axis, String autoPad, boolean roundsUp) {
        long reach = (kernel[axis] - 1L) * dilations[axis] + 1;
        long stride = strides[axis];
        if (autoPad.equals("SAME_UPPER") || autoPad.equals("SAME_LOWER")) {
            long total = Math.max(0, ((image[axis] + stride - 1) / stride - 1) * stride + reach - image[axis]);
            before[axis] = autoPad.equals("SAME_UPPER") ? total / 2 : total - total / 2;
            after[axis] = total - before[axis];
        } else if (autoPad.equals("VALID")) {
            before[axis] = 0;
            after[axis] = 0;
        } else {
            Dims.require(autoPad.equals("NOTSET"), "there is no auto_pad " + Hints.quote(autoPad));
        }
        long room = image[axis] + before[axis] + after[axis] - reach;
        Dims.require(room >= 0, "the kernel is larger than the padded image");
        long length = room / stride + 1;
        // A window that would start in the padding at the far end is left out.
        if (roundsUp && room % stride != 0 && length * stride < image[axis] + before[axis]) {
            length++;
        }
        return (int) Math.min(length, Integer.MAX_VALUE);
    }

    private static int[] filled(int length, int value) {
        return IntStream.range(0, length).map(i -> value).toArray();
    }
}
