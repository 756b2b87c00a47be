package org.hullbound.cli.internal.pipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON value from the Python package. No user writes one, so a wrong shape is a fault of ours. */
final class Message {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final @Nullable Object scalar;
    private final List<Message> items;
    private final Map<String, Message> members;

    private Message(@Nullable Object scalar, List<Message> items, Map<String, Message> members) {
        this.scalar = scalar;
        this.items = items;
        this.members = members;
    }

    static Message parse(String line) throws IOException {
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            return read(parser);
        }
    }

    private static Message read(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Message> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Message(null, items, Map.of());
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Message> members = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    members.put(key, read(parser));
                }
            }
            return new Message(null, List.of(), members);
        }
        Object scalar = switch (parser.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
        return new Message(scalar, List.of(), Map.of());
    }

    /** A member that is there and not null. */
    Optional<Message> optional(String key) {
        return Optional.ofNullable(members.get(key));
    }

    Message get(String key) {
        return Objects.requireNonNull(members.get(key), key);
    }

    Map<String, Message> members() {
        return members;
    }

    List<Message> items() {
        return items;
    }

    boolean isText() {
        return scalar instanceof String;
    }

    boolean isTrue() {
        return Objects.equals(scalar, true);
    }

    String text() {
        return (String) Objects.requireNonNull(scalar);
    }

    double number() {
        return (Double) Objects.requireNonNull(scalar);
    }

    int index() {
        return (int) number();
    }

    List<String> texts() {
        return items.stream().map(Message::text).toList();
    }

    double[] numbers() {
        return items.stream().mapToDouble(Message::number).toArray();
    }
}
