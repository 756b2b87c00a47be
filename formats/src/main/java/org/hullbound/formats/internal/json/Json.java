package org.hullbound.formats.internal.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One value of a parsed JSON file. It knows its place, so each accessor can refuse with the file, line and path. */
public final class Json {
    /** Of problems, networks and results alike. */
    static final int FORMAT_VERSION = 1;

    /** The offset of a value from a binary file. */
    static final int NO_LINE = -1;

    private final Text file;
    private final int offset;
    private final JsonPath path;

    /** A map, a list, a {@code double[]} for a list of finite numbers, a string, a double, a boolean, or null. */
    private final @Nullable Object value;

    Json(Text file, int offset, JsonPath path, @Nullable Object value) {
        this.file = file;
        this.offset = offset;
        this.path = path;
        this.value = value;
    }

    /** The members of an object. */
    record Members(Map<String, Json> byKey) {}

    /** The items of a list. */
    record Items(List<Json> all) {}

    public static Json parse(Text file) {
        NetworkCensus.requireWithinLimits(file);
        return JsonTree.parse(file);
    }

    public static boolean startsLikeJson(Text file) {
        String content = file.content();
        int start = 0;
        while (start < content.length() && Text.isBlank(content.charAt(start))) {
            start++;
        }
        return content.startsWith("{", start);
    }

    public boolean has(String key) {
        return members().containsKey(key);
    }

    Map<String, Json> members() {
        if (value instanceof Members members) {
            return members.byKey();
        }
        throw expected("an object in { }");
    }

    /** A member that is there and not null. */
    public Optional<Json> optional(String key) {
        return Optional.ofNullable(members().get(key)).filter(member -> !member.isNull());
    }

    public Json get(String key) {
        Json member = members().get(key);
        if (member == null) {
            throw error("The key \"" + key + "\" is missing.", "Add it.");
        }
        return member;
    }

    /** Refuses any other key, since a misspelt one would silently drop what it holds. */
    void allowOnly(String... keys) {
        List<String> allowed = List.of(keys);
        members().forEach((key, member) -> {
            if (!allowed.contains(key)) {
                throw member.error(
                        "The key " + Hints.quote(key) + " is unknown.",
                        Hints.didYouMean(key, allowed) + "The keys here are " + String.join(", ", keys) + ".");
            }
        });
    }

    void requireFormatVersion() {
        Json version = optional("formatVersion")
                .orElseThrow(() -> error("The key \"formatVersion\" is missing.", "Add \"formatVersion\": 1."));
        if (version.number() != FORMAT_VERSION) {
            throw version.error(
                    "This release reads formatVersion " + FORMAT_VERSION + ", not " + Numbers.format(version.number())
                            + ".",
                    "Use the release of hullbound that wrote the file, or a later one.");
        }
    }

    public List<Json> items() {
        if (value instanceof double[] numbers) {
            return IntStream.range(0, numbers.length)
                    .mapToObj(i -> new Json(file, offset, path.item(i), numbers[i]))
                    .toList();
        }
        if (value instanceof Items items) {
            return items.all();
        }
        throw expected("a list in [ ]");
    }

    boolean isNull() {
        return value == null;
    }

    boolean isObject() {
        return value instanceof Members;
    }

    boolean isList() {
        return value instanceof Items || value instanceof double[];
    }

    boolean isNumber() {
        return value instanceof Double;
    }

    public String string() {
        if (value instanceof String string) {
            file.requireLegible(string, offset);
            return string;
        }
        throw expected("text in double quotes");
    }

    boolean bool() {
        if (value instanceof Boolean bool) {
            return bool;
        }
        throw expected("true or false");
    }

    double number() {
        if (!(value instanceof Double number)) {
            throw expected("a number");
        }
        if (!Double.isFinite(number)) {
            boolean weight = path.toString().startsWith("layers");
            throw error(
                    "The number is " + number + ".",
                    "Use finite numbers." + (weight ? " If training diverged, train again." : ""));
        }
        return number;
    }

    /** The end of a range, where null stands for no limit. */
    double numberOr(double unlimited) {
        return isNull() || Double.valueOf(unlimited).equals(value) ? unlimited : number();
    }

    public List<String> strings() {
        return items().stream().map(Json::string).toList();
    }

    double[] numbers() {
        return value instanceof double[] numbers
                ? numbers
                : items().stream().mapToDouble(Json::number).toArray();
    }

    /** Numbers that need not be finite. */
    public double[] anyNumbers() {
        return value instanceof double[] numbers
                ? numbers
                : items().stream()
                        .mapToDouble(item -> item.value instanceof Double number ? number : item.number())
                        .toArray();
    }

    double[][] matrix() {
        return items().stream().map(Json::numbers).toArray(double[][]::new);
    }

    /** Runs a step that uses this value, and gives any refusal this value's place. */
    public <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw e.fault().startsWith(path.toString()) ? inFile(e.fault(), e.remedy()) : error(e.fault(), e.remedy());
        }
    }

    public InvalidInputException error(String fault, String remedy) {
        String place = Hints.printable(path.toString());
        return inFile(place.isEmpty() ? fault : place + ": " + fault, remedy);
    }

    private InvalidInputException inFile(String fault, String remedy) {
        return offset == NO_LINE
                ? new InvalidInputException(file.name() + ": " + fault, remedy)
                : file.error(offset, fault, remedy);
    }

    private InvalidInputException expected(String kind) {
        return error("Expected " + kind + ", but found " + describe() + ".", "Write " + kind + " here.");
    }

    private String describe() {
        if (value instanceof String string) {
            return "the text " + Hints.quote(string);
        }
        if (isList()) {
            return "a list";
        }
        return value instanceof Members ? "an object" : String.valueOf(value);
    }
}
