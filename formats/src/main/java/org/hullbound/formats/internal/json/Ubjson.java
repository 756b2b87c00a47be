package org.hullbound.formats.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/** Builds {@link Json} values from Universal Binary JSON, draft 12, in which XGBoost saves by default. */
public final class Ubjson {
    private static final String INTEGERS = "iUIlL";
    private static final String NUMBERS = INTEGERS + "dD";
    private static final String REMEDY = "Copy it again, or save the model again.";

    private final ByteBuffer in;
    private final Text file;

    private Ubjson(byte[] bytes, String name) {
        this.in = ByteBuffer.wrap(bytes);
        this.file = new Text(name, "", false);
    }

    /** The first key's length follows the brace, where JSON has a quote. */
    public static boolean startsLikeUbjson(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == '{' && INTEGERS.indexOf(bytes[1]) >= 0 && bytes[2] < ' ';
    }

    public static Json parse(byte[] bytes, String name) {
        Ubjson parser = new Ubjson(bytes, name);
        try {
            Json root = parser.value(parser.in.get(), JsonPath.ROOT, 0);
            if (parser.in.hasRemaining()) {
                throw parser.error("More follows the end of the UBJSON value.");
            }
            return root;
        } catch (BufferUnderflowException e) {
            throw new InvalidInputException(name + ": The UBJSON file is cut off.", REMEDY, e);
        }
    }

    private Json value(byte marker, JsonPath path, int depth) {
        if (depth > SizeLimits.NESTING) {
            throw error("The nesting is deeper than the limit of " + SizeLimits.NESTING + " levels.");
        }
        Object value = switch (marker) {
            case '{' -> members(path, depth);
            case '[' -> items(path, depth);
            case 'S' -> string();
            case 'C' -> String.valueOf((char) in.get());
            case 'T', 'F' -> marker == 'T';
            case 'Z' -> null;
            default -> number(marker);
        };
        return new Json(file, Json.NO_LINE, path, value);
    }

    private Json.Members members(JsonPath path, int depth) {
        Map<String, Json> members = new LinkedHashMap<>();
        int count = skips('#') ? length() : -1;
        while (count < 0 ? !skips('}') : members.size() < count) {
            String key = string();
            if (members.put(key, value(in.get(), path.member(key), depth + 1)) != null) {
                throw error("The key " + Hints.quote(key) + " is given twice.");
            }
        }
        return new Json.Members(members);
    }

    private Object items(JsonPath path, int depth) {
        if (skips('$')) {
            byte type = in.get();
            if (NUMBERS.indexOf(type) < 0 || !skips('#')) {
                throw error("A typed list must hold numbers, and give their count.");
            }
            double[] numbers = new double[length()];
            for (int k = 0; k < numbers.length; k++) {
                numbers[k] = number(type);
            }
            return numbers;
        }
        List<Json> items = new ArrayList<>();
        int count = skips('#') ? length() : -1;
        while (count < 0 ? !skips(']') : items.size() < count) {
            items.add(value(in.get(), path.item(items.size()), depth + 1));
        }
        return new Json.Items(items);
    }

    private double number(byte marker) {
        return switch (marker) {
            case 'i' -> in.get();
            case 'U' -> Byte.toUnsignedInt(in.get());
            case 'I' -> in.getShort();
            case 'l' -> in.getInt();
            case 'L' -> (double) in.getLong();
            case 'd' -> in.getFloat();
            case 'D' -> in.getDouble();
            default -> throw error("This is not valid UBJSON.");
        };
    }

    private String string() {
        byte[] bytes = new byte[length()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    /** Whatever is counted takes a byte at least, so no count can ask for more memory than the file justifies. */
    private int length() {
        byte marker = in.get();
        double length = INTEGERS.indexOf(marker) < 0 ? -1 : number(marker);
        if (length < 0) {
            throw error("This is not valid UBJSON.");
        }
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return (int) length;
    }

    private boolean skips(char marker) {
        boolean found = in.hasRemaining() && in.get(in.position()) == marker;
        in.position(in.position() + (found ? 1 : 0));
        return found;
    }

    private InvalidInputException error(String fault) {
        return new InvalidInputException(file.name() + ", byte " + in.position() + ": " + fault, REMEDY);
    }
}
