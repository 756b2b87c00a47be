package org.hullbound.formats.internal.lp;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The sections of an LP file, with every spelling of their headings. */
enum Section {
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    ROWS("subject to", "such that", "st", "st.", "s.t.", "s.t"),
    /** A solver may hold these rows back, but a solution has to meet them like any other. */
    MORE_ROWS("lazy constraints", "user cuts"),
    BOUNDS("bounds", "bound"),
    GENERALS("generals", "general", "gen", "integers", "integer", "ints", "int"),
    BINARIES("binaries", "binary", "bin"),
    SEMI_CONTINUOUS("semi - continuous", "semi - integer", "semi - integers", "semis", "semi"),
    SOS("sos", "sos1", "sos2"),
    GENERAL_CONSTRAINTS("general constraints", "general constraint", "gencons"),
    PIECEWISE("pwlobj", "pwl"),
    SCENARIO("scenario"),
    END("end");

    /** A heading that the next tokens spell. */
    record Heading(Section section, int tokens) {}

    private static final Map<String, Section> BY_HEADING = Arrays.stream(values())
            .flatMap(section -> Arrays.stream(section.headings.split(",")).map(text -> Map.entry(text, section)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> FIRST_WORDS =
            BY_HEADING.keySet().stream().map(text -> text.split(" ", 2)[0]).collect(Collectors.toUnmodifiableSet());

    private final String headings;

    Section(String... headings) {
        this.headings = String.join(",", headings);
    }

    /** The longest heading that starts at the next token, which is the first of its line. */
    static Optional<Heading> headingAt(LpLexer tokens) {
        String words = tokens.peek().text().toLowerCase(Locale.ROOT);
        if (!FIRST_WORDS.contains(words)) {
            return Optional.empty();
        }
        Heading longest = null;
        for (int count = 1; count <= 3; count++) {
            Section section = BY_HEADING.get(words);
            if (section != null) {
                longest = new Heading(section, count);
            }
            if (tokens.peek(count).startsLine()) {
                break;
            }
            words += " " + tokens.peek(count).text().toLowerCase(Locale.ROOT);
        }
        return Optional.ofNullable(longest);
    }

    boolean isObjective() {
        return this == MINIMIZE || this == MAXIMIZE;
    }

    boolean listsNames() {
        return this == GENERALS || this == BINARIES || this == SEMI_CONTINUOUS;
    }
}
