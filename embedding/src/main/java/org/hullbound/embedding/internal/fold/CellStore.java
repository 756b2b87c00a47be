package org.hullbound.embedding.internal.fold;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.embedding.internal.net.ReluNet;
import org.jspecify.annotations.Nullable;

/** The cells of one network on one box, for all threads and all searches that ask about it. Thread-safe. */
public final class CellStore {
    /** Past this size the cells are forgotten, and those that are still needed are made anew. */
    private static final long MAX_BYTES = 64L << 20;

    final ReluNet net;
    final InputRanges box;
    final AtomicLong bytes = new AtomicLong();
    private @Nullable FoldedNet folded;

    /** With many surrogates, their cells together could fill the heap. */
    private SoftReference<Cell> root = new SoftReference<>(null);

    /** The box must be finite. */
    public CellStore(ReluNet net, int[] inputColumns, Box bounds) {
        this.net = net;
        this.box = new InputRanges(new boolean[net.inputs()]);
        for (int i = 0; i < inputColumns.length; i++) {
            box.set(i, bounds.lower(inputColumns[i]), bounds.upper(inputColumns[i]));
        }
    }

    /** Whether it was made for just this box. */
    public boolean isFor(int[] inputColumns, Box bounds) {
        return IntStream.range(0, inputColumns.length)
                .allMatch(i ->
                        box.lower[i] == bounds.lower(inputColumns[i]) && box.upper[i] == bounds.upper(inputColumns[i]));
    }

    synchronized FoldedNet folded() {
        if (folded == null) {
            folded = FoldedNet.of(net, box, new double[net.outputs()], () -> {});
        }
        return folded;
    }

    synchronized Cell root(Supplier<Cell> maker) {
        Cell cell = root.get();
        if (cell == null || bytes.get() > MAX_BYTES) {
            bytes.set(0);
            cell = maker.get();
            root = new SoftReference<>(cell);
        }
        return cell;
    }
}
