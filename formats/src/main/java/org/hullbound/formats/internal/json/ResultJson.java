package org.hullbound.formats.internal.json;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.SavedResult;
import org.hullbound.formats.internal.Hints;

/** The result file. */
public final class ResultJson {
    private ResultJson() {}

    public static String format(SolveResult result, boolean withStatistics) {
        Map<String, Object> document = JsonOutput.document();
        document.put("status", result.status().name());
        document.put("objective", result.objective());
        document.put("bound", result.bound());
        document.put("boundVerified", result.bound().isPresent() ? result.boundVerified() : JsonOutput.NULL);
        document.put("gap", result.gap());
        document.put("method", result.route().method().id());
        document.put("backend", result.route().backend());
        document.put("reason", result.route().reason());
        document.put("nodes", result.nodes());
        document.put("seconds", seconds(result.elapsed()));
        document.put("values", result.solution().map(Solution::toMap).orElse(Map.of()));
        document.put("surrogates", result.solution().map(ResultJson::surrogates).orElse(List.of()));
        document.put("cause", result.cause().<Object>map(ResultJson::cause).orElse(JsonOutput.NULL));
        document.put("warnings", result.warnings());
        if (withStatistics) {
            document.put(
                    "statistics",
                    result.statistics().stream().map(ResultJson::statistics).toList());
        }
        return JsonOutput.format(document);
    }

    /** Other keys are passed over, since later releases may add to a result and none of them changes the point. */
    public static SavedResult read(Json root) {
        if (!root.has("status")) {
            throw root.error(
                    "This is not a result file: it has no \"status\".", "Name a file that solve --output wrote.");
        }
        root.requireFormatVersion();
        Map<String, Double> values = new LinkedHashMap<>();
        root.optional("values")
                .ifPresent(point -> point.members().forEach((name, value) -> values.put(name, value.number())));
        return new SavedResult(
                status(root.get("status")),
                number(root, "objective"),
                number(root, "bound"),
                values,
                root.optional("boundVerified").map(Json::bool).orElse(false),
                root.optional("cause").map(ResultJson::readCause));
    }

    private static Cause readCause(Json cause) {
        return new Cause(
                cause.optional("message").map(Json::string).orElse(""),
                names(cause, "constraints"),
                names(cause, "bounds"),
                names(cause, "surrogates"));
    }

    private static List<String> names(Json cause, String key) {
        return cause.optional(key).map(Json::strings).orElse(List.of());
    }

    private static Map<String, Object> cause(Cause cause) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("message", cause.message());
        entry.put("constraints", cause.constraints());
        entry.put("bounds", cause.bounds());
        entry.put("surrogates", cause.surrogates());
        return entry;
    }

    private static Status status(Json field) {
        String name = field.string();
        return Arrays.stream(Status.values())
                .filter(status -> status.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> field.error(
                        "There is no status " + Hints.quote(name) + ".",
                        "Use one of " + Arrays.toString(Status.values()) + "."));
    }

    private static OptionalDouble number(Json root, String key) {
        return root.optional(key).stream().mapToDouble(Json::number).findFirst();
    }

    private static List<Map<String, Object>> surrogates(Solution solution) {
        List<Map<String, Object>> entries = new ArrayList<>();
        double[] point = solution.toArray();
        for (Surrogate surrogate : solution.model().surrogates()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", surrogate.name());
            entry.put("inputs", surrogate.inputsAt(point));
            if (!surrogate.predictor().categoricals().isEmpty()) {
                entry.put("categories", solution.categories(surrogate));
            }
            entry.put("outputs", solution.values(surrogate.outputs()));
            entry.put("error", solution.error(surrogate));
            entries.add(entry);
        }
        return entries;
    }

    private static Map<String, Object> statistics(ComponentStatistics part) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", part.name());
        entry.put("calls", part.calls());
        entry.put("seconds", seconds(part.time()));
        entry.put("effect", part.effect());
        entry.put("unit", part.unit());
        return entry;
    }

    private static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }
}
