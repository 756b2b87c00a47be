package org.hullbound.formats.internal.onnx.ops;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.hullbound.formats.internal.symbolic.Accumulator;
import org.hullbound.formats.internal.symbolic.Affine;

/** Convolution and pooling. A tensor has a batch axis, a channel axis, and then the axes of its image. */
final class WindowOps {
    /** Finding a tap takes a few divisions for each axis. */
    private static final int WORK_PER_TAP = 4;

    private WindowOps() {}

    static void register(Operators ops) {
        ops.add("Conv", WindowOps::convolution);
        ops.add("MaxPool", call -> {
            if (call.outputs().stream().skip(1).anyMatch(name -> !name.isEmpty())) {
                throw Call.unsupported("The indices of the maxima are not supported.");
            }
            return maxPool(call, kernel(call));
        });
        ops.add("AveragePool", call -> averagePool(call, kernel(call)));
        ops.add("GlobalMaxPool", call -> maxPool(call, image(call.input(0))));
        ops.add("GlobalAveragePool", call -> averagePool(call, image(call.input(0))));
    }

    private static Tensor convolution(Call call) {
        Tensor x = call.input(0);
        Tensor filters = call.input(1);
        int[] image = image(x);
        int[] kernel = image(filters);
        int groups = call.integer("group", 1);
        int count = filters.dim(0);
        int depth = filters.dim(1);
        Dims.require(
                groups > 0 && count > 0 && count % groups == 0 && (long) depth * groups == x.dim(1),
                "the filters do not fit the channels");
        Dims.require(
                Arrays.equals(call.ints("kernel_shape").orElse(kernel), kernel), "kernel_shape is not the filters'");
        double[] weights = filters.numbers();
        Tensor bias = call.optional(2).orElse(Tensor.scalar(0).broadcastTo(new int[] {count}));
        Dims.require(bias.size() == count, "the bias does not fit the filters");
        Windows windows = new Windows(call, image, kernel);
        int[] dims = Dims.join(new int[] {x.dim(0), count}, windows.dims());
        int places = windows.size();
        int pixels = Dims.size(image);
        Accumulator sum = call.circuit().sum();
        return Tensor.of(dims, x.type, i -> {
            call.circuit().budget().work((long) windows.taps() * (depth + WORK_PER_TAP * image.length));
            int[] taps = windows.at(i % places);
            int filter = i / places % count;
            int firstChannel = i / places / count * x.dim(1) + filter / (count / groups) * depth;
            for (int channel = 0; channel < depth; channel++) {
                for (int t = 0; t < taps.length; t++) {
                    if (taps[t] >= 0) {
                        sum.add(
                                weights[(filter * depth + channel) * taps.length + t],
                                x.get((firstChannel + channel) * pixels + taps[t]));
                    }
                }
            }
            return sum.add(1, bias.get(filter)).take();
        });
    }

    private static Tensor maxPool(Call call, int[] kernel) {
        return pool(call, kernel, (values, taps) -> call.extrema().max(values));
    }

    private static Tensor averagePool(Call call, int[] kernel) {
        boolean countsPadding = call.integer("count_include_pad", 0) != 0;
        return pool(call, kernel, (values, taps) -> {
            long count = countsPadding
                    ? Arrays.stream(taps).filter(tap -> tap != Windows.BEYOND).count()
                    : values.size();
            values.forEach(value -> call.circuit().sum().add(1.0 / count, value));
            return call.circuit().sum().take();
        });
    }

    /** The function gets a window's values, and all its taps. */
    private static Tensor pool(Call call, int[] kernel, BiFunction<List<Affine>, int[], Affine> function) {
        Tensor x = call.input(0);
        Windows windows = new Windows(call, image(x), kernel);
        int places = windows.size();
        int pixels = Dims.size(image(x));
        return Tensor.of(Dims.join(new int[] {x.dim(0), x.dim(1)}, windows.dims()), x.type, i -> {
            call.circuit().budget().work((long) windows.taps() * WORK_PER_TAP * x.rank());
            int[] taps = windows.at(i % places);
            List<Affine> values = Arrays.stream(taps)
                    .filter(tap -> tap >= 0)
                    .mapToObj(tap -> x.get(i / places * pixels + tap))
                    .toList();
            Dims.require(!values.isEmpty(), "a window holds only padding");
            return function.apply(values, taps);
        });
    }

    private static int[] kernel(Call call) {
        return call.ints("kernel_shape").orElseThrow(() -> Dims.malformed("kernel_shape is missing"));
    }

    private static int[] image(Tensor x) {
        Dims.require(x.rank() > 2, "an image needs a batch axis, a channel axis and one more at least");
        return Arrays.copyOfRange(x.dims, 2, x.rank());
    }
}
