package org.hullbound.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/** Builds {@link Json} values from Jackson's tokens. Its data binding would take longer to load than a small solve. */
final class JsonTree {
    private final Text file;
    private final JsonParser parser;

    private JsonTree(Text file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Json parse(Text file) {
        // Python writes NaN and Infinity. They are read so that the refusal can name their path.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .build();
        try (JsonParser parser = factory.createParser(new StringReader(file.content()))) {
            return new JsonTree(file, parser).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Json document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw file.error(0, "The file is empty.", "Check that it was written in full.");
            }
            Json root = value(JsonPath.ROOT, 0);
            if (parser.nextToken() != null) {
                throw file.error(offset(), "More follows the end of the JSON value.", "Keep one value in the file.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw malformed(e);
        }
    }

    private Json value(JsonPath path, int depth) throws IOException {
        int offset = offset();
        if (depth > SizeLimits.NESTING) {
            throw file.error(
                    offset,
                    "The nesting is deeper than the limit of " + SizeLimits.NESTING + " levels.",
                    "Check that it is the right file.");
        }
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members(path, depth);
            case START_ARRAY -> items(path, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new Json(file, offset, path, value);
    }

    private Json.Members members(JsonPath path, int depth) throws IOException {
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            file.requireLegible(key, offset());
            parser.nextToken();
            Json member = value(path.member(key), depth + 1);
            if (members.put(key, member) != null) {
                throw member.error("The key " + Hints.quote(key) + " is given twice.", "Keep one of the two.");
            }
        }
        return new Json.Members(members);
    }

    /** Weights are most of any large file, so a list of finite numbers stays a primitive array. */
    private Object items(JsonPath path, int depth) throws IOException {
        int offset = offset();
        DoubleStream.Builder leading = DoubleStream.builder();
        while (parser.nextToken().isNumeric() && Double.isFinite(parser.getDoubleValue())) {
            leading.add(parser.getDoubleValue());
        }
        double[] numbers = leading.build().toArray();
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return numbers;
        }
        List<Json> items = new ArrayList<>(new Json(file, offset, path, numbers).items());
        do {
            items.add(value(path.item(items.size()), depth + 1));
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return new Json.Items(items);
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private InvalidInputException malformed(JsonProcessingException e) {
        int offset = (int) (e.getLocation() == null ? parser.currentLocation() : e.getLocation()).getCharOffset();
        String detail = String.valueOf(e.getOriginalMessage());
        if (detail.contains("end-of-input")) {
            return file.error(
                    offset,
                    "The JSON ends too early.",
                    "Check that the file is whole and that each bracket is closed.");
        }
        if (detail.contains("escape") && file.guessed() && followsForeignLetter(offset)) {
            return file.unknownEncoding(file.content().substring(offset - 2, offset), offset - 2);
        }
        // The rest of Jackson's message is about its own settings.
        String fault = detail.split(": (was )?expect|: maybe|: enable|: has to| \\(for | \\(\\d+, from ", 2)[0];
        return file.error(
                offset,
                "This is not valid JSON. " + Hints.printable(fault) + ".",
                detail.contains("escape")
                        ? "Write paths with /, or double each backslash."
                        : "JSON has straight double quotes, decimal points, commas only between entries, and no comments.");
    }

    /** In Shift JIS, Big5 and GBK, the second byte of a letter can look like a backslash. */
    private boolean followsForeignLetter(int escaped) {
        return escaped >= 2
                && escaped <= file.content().length()
                && file.content().charAt(escaped - 2) >= 0x80;
    }
}
