package org.hullbound.formats.internal.linear;

import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/**
 * Reckons the heap that reading a model takes, from the sizes of the objects that the draft and the model keep. A
 * collector labours for many seconds before it gives up, so a model that is too large is refused ahead of that.
 */
public final class Footprint {
    private static final double OLD_GENERATION_SHARE = 0.75;

    private static final int TERM_BYTES = 28;
    private static final int ROW_BYTES = 270;
    private static final int COLUMN_BYTES = 300;

    private static final int WINDOWS = 128;
    private static final int WINDOW_LENGTH = 2_048;

    private long terms;
    private long rows;

    private Footprint() {}

    /** Fails as the heap would, so that no second reading is tried and {@link SizeLimits#withinHeap} words it. */
    static void requireRoom(Text file, long terms, long rows, long columns) {
        long bytes = file.content().length() + TERM_BYTES * terms + ROW_BYTES * rows + COLUMN_BYTES * columns;
        if (bytes > OLD_GENERATION_SHARE * Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError(bytes + " bytes are needed");
        }
    }

    /** Judges a large file before it is parsed, by the terms and rows in evenly spread samples of it. */
    public static void requireRoomBySample(Text file, boolean mps) {
        String content = file.content();
        int stride = content.length() / WINDOWS;
        if (stride < WINDOW_LENGTH) {
            return;
        }
        Footprint sample = new Footprint();
        for (int window = 0; window < WINDOWS; window++) {
            int start = window * stride;
            String[] lines = content.substring(start, start + WINDOW_LENGTH).split("\n", -1);
            // The first and the last are cut, and might be parts of comments.
            for (int i = 1; i < lines.length - 1; i++) {
                if (mps) {
                    sample.countMps(lines[i]);
                } else {
                    sample.countLp(lines[i]);
                }
            }
        }
        requireRoom(file, sample.terms * stride / WINDOW_LENGTH, sample.rows * stride / WINDOW_LENGTH, 0);
    }

    /** A bound counts as a row, since its column takes as much. */
    private void countLp(String line) {
        String code = line.split("\\\\", 2)[0];
        terms += code.split("(?<![eE])[-+]", -1).length - 1;
        rows += code.chars().anyMatch(c -> c == '<' || c == '>' || c == '=') ? 1 : 0;
    }

    private void countMps(String line) {
        if (!line.startsWith("*")) {
            int fields = line.split("\\$", 2)[0].strip().split("\\s+", -1).length;
            terms += (fields - 1) / 2;
            rows += fields == 2 ? 1 : 0;
        }
    }
}
