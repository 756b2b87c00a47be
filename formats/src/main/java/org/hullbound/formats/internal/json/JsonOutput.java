package org.hullbound.formats.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hullbound.formats.internal.text.Numbers;

/** Lays out maps, lists and plain values as JSON for people to read: a list of plain values keeps to one line. */
final class JsonOutput {
    /** Stands for JSON's null. */
    static final Object NULL = OptionalDouble.empty();

    private final StringBuilder out = new StringBuilder();

    private JsonOutput() {}

    /** A new object that holds the version of our formats. */
    static Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Json.FORMAT_VERSION);
        return document;
    }

    /** An empty {@link OptionalDouble} and a number that is not finite are written as null. */
    static String format(Map<String, Object> document) {
        JsonOutput output = new JsonOutput();
        output.value(document, "\n");
        return output.out.toString();
    }

    private void value(Object value, String newline) {
        if (value instanceof Map<?, ?> map) {
            object(map, newline);
        } else if (value instanceof List<?> list) {
            list(list, newline);
        } else if (value instanceof double[][] matrix) {
            list(Arrays.asList(matrix), newline);
        } else if (value instanceof double[] numbers) {
            list(Arrays.stream(numbers).boxed().toList(), newline);
        } else if (value instanceof OptionalDouble number) {
            value(number.orElse(Double.NaN), newline);
        } else if (value instanceof Double number) {
            out.append(Double.isFinite(number) ? Numbers.format(number) : "null");
        } else if (value instanceof String text) {
            string(text);
        } else {
            out.append(value);
        }
    }

    private void object(Map<?, ?> map, String newline) {
        String inner = newline + "  ";
        String separator = inner;
        out.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.append(separator);
            string(entry.getKey().toString());
            out.append(": ");
            value(entry.getValue(), inner);
            separator = "," + inner;
        }
        out.append(map.isEmpty() ? "" : newline).append('}');
    }

    private void list(List<?> items, String newline) {
        boolean nested = !items.isEmpty() && (items.get(0) instanceof Map || items.get(0) instanceof double[]);
        String inner = newline + "  ";
        String separator = nested ? "," + inner : ", ";
        out.append('[').append(nested ? inner : "");
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : separator);
            value(items.get(i), inner);
        }
        out.append(nested ? newline : "").append(']');
    }

    /** Escapes all but ASCII, so that names survive a terminal or a reader with any default encoding. */
    private void string(String text) {
        out.append('"');
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            if (c < 0x7f) {
                out.append(c);
            } else {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        out.append('"');
    }
}
