package org.hullbound.formats.internal.onnx.ops;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.Hints;

/** The operator Pad. A negative amount takes elements away, before any are added. */
final class Padding {
    private Padding() {}

    static Tensor pad(Call call) {
        Tensor x = call.input(0);
        int[] pads = call.ints("paddings").orElseGet(() -> call.requiredInts("pads", 1));
        int[] axes = call.ints("axes", 3).orElse(IntStream.range(0, x.rank()).toArray());
        Dims.require(
                pads.length == 2 * ShapeOps.wrapped(axes, x.rank()).size(),
                "pads does not list both ends of each axis");
        for (int k = 0; k < axes.length; k++) {
            x = along(call, x, Dims.wrap(axes[k], x.rank()), pads[k], pads[axes.length + k]);
        }
        return x;
    }

    private static Tensor along(Call call, Tensor x, int axis, long before, long after) {
        if (before == 0 && after == 0) {
            return x;
        }
        long wanted = x.dim(axis) + before + after;
        Dims.require(wanted >= 0, "pads takes away more than an axis has");
        int length = Dims.size(new int[] {(int) Math.min(wanted, Integer.MAX_VALUE)});
        String mode = call.text("mode", "constant");
        if (mode.equals("constant")) {
            Tensor fill = call.optional(2)
                    .orElse(Tensor.scalar(call.real("value", 0)))
                    .reshaped()
                    .typed(x.type)
                    .broadcastTo(Dims.with(x.dims, axis, 1));
            return taken(
                    Tensor.concat(List.of(x, fill), axis),
                    axis,
                    length,
                    i -> i < before || i - before >= x.dim(axis) ? x.dim(axis) : (int) (i - before));
        }
        long first = Math.max(0, -before);
        long kept = x.dim(axis) - first - Math.max(0, -after);
        Dims.require(kept > 0 || length == 0, "an empty axis is padded with its own elements");
        return taken(x, axis, length, i -> (int) (first + source(mode, i - Math.max(0, before), kept)));
    }

    /** The element that stands at a position, which may be outside the axis. */
    private static long source(String mode, long position, long length) {
        return switch (mode) {
            case "edge" -> Math.max(0, Math.min(length - 1, position));
            case "wrap" -> Math.floorMod(position, length);
            case "reflect" -> {
                long period = Math.max(1, 2 * (length - 1));
                long phase = Math.floorMod(position, period);
                yield Math.min(phase, period - phase);
            }
            default -> throw Dims.malformed("there is no padding mode " + Hints.quote(mode));
        };
    }

    private static Tensor taken(Tensor x, int axis, int length, IntUnaryOperator source) {
        return x.take(axis, IntStream.range(0, length).map(source).toArray());
    }
}
