package org.hullbound.formats;

import java.nio.file.Path;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.ResultJson;
import org.hullbound.formats.internal.text.Text;

/** Reads and writes the result of a solve as JSON. */
public final class Results {
    private Results() {}

    /** The result as one JSON value in ASCII, with no statistics and no final line end. */
    public static String toJson(SolveResult result) {
        return ResultJson.format(result, false);
    }

    /** Like {@link #toJson}, with the work of each part of the search under {@code statistics}. */
    public static String toJsonWithStatistics(SolveResult result) {
        return ResultJson.format(result, true);
    }

    /** Writes {@link #toJson} to a file, whole or not at all. */
    public static void write(SolveResult result, Path file) {
        OutputFiles.write(file, toJson(result) + "\n");
    }

    public static SavedResult read(Path file) {
        return SizeLimits.withinHeap(file, () -> ResultJson.read(Json.parse(Text.read(file))));
    }
}
