package org.hullbound.formats.internal;

import java.util.Locale;
import java.util.function.Supplier;
import org.hullbound.api.InvalidInputException;

/** The stated limits on what is read. Each is checked before the memory for it is taken. */
public final class SizeLimits {
    /** Holds for a file as it is stored, and again once it is decompressed. */
    public static final int FILE_BYTES = 512 << 20;

    public static final int NESTING = 32;
    public static final int LAYERS = 2_000;
    public static final int NEURONS = 1_000_000;
    public static final int WEIGHTS = 50_000_000;
    /** The inputs of a tree ensemble, and again its outputs. */
    public static final int FEATURES = 1_000_000;
    /** In one column of a table. */
    public static final int CATEGORIES = 1_000;

    /** Collectors keep up to a third of the heap for young objects. */
    private static final double USABLE_HEAP = 0.7;

    private static final String MORE_MEMORY = "Give Java more memory, for example with JAVA_OPTS=-Xmx8g.";

    private SizeLimits() {}

    public static void requireFileSize(long bytes, String subject) {
        if (bytes > FILE_BYTES) {
            throw new InvalidInputException(
                    subject + " is larger than the limit of " + (FILE_BYTES >> 20) + " MiB.",
                    "Check that it is the right file.");
        }
    }

    public static void requireNetworkSize(long layers, long neurons, long weights) {
        requireAtMost(layers, LAYERS, "layers");
        requireAtMost(neurons, NEURONS, "neurons");
        requireAtMost(weights, WEIGHTS, "weights");
    }

    /** Runs a reader. All that it allocates is garbage once it fails, so a full heap can be reported like bad input. */
    public static <T> T withinHeap(Object file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw new InvalidInputException(exceedsHeap(file), MORE_MEMORY, e);
        }
    }

    /** Refuses a file that is known to need more bytes than the heap has. Filling the heap first would take long. */
    public static void requireHeap(Object file, long bytes) {
        if (bytes > USABLE_HEAP * Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException(
                    exceedsHeap(file), MORE_MEMORY, new OutOfMemoryError(bytes + " bytes are needed"));
        }
    }

    private static String exceedsHeap(Object file) {
        return file + ": The file does not fit in the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MiB.";
    }

    private static void requireAtMost(long count, int limit, String unit) {
        if (count > limit) {
            throw new InvalidInputException(
                    String.format(Locale.ROOT, "The network has more than the limit of %,d %s.", limit, unit),
                    "Use a smaller network.");
        }
    }
}
