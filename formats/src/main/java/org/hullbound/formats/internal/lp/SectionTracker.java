package org.hullbound.formats.internal.lp;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.lp.Section.Heading;
import org.hullbound.formats.internal.lp.Token.Kind;
import org.hullbound.formats.internal.text.Text;

/** Follows the sections of an LP file. Keywords are not reserved: a model may well have a {@code gen} or a {@code bin}. */
final class SectionTracker {
    private static final List<String> LIST_HEADINGS =
            List.of("Binaries", "Binary", "Generals", "Integers", "Semicontinuous");

    private final Text file;
    private final Dialect dialect;
    private final LpLexer tokens;
    private final ModelDraft draft;
    private Section current = Section.MINIMIZE;
    private int headingIndent;
    private boolean listIsIndented;

    SectionTracker(Text file, Dialect dialect, LpLexer tokens, ModelDraft draft) {
        this.file = file;
        this.dialect = dialect;
        this.tokens = tokens;
        this.draft = draft;
    }

    /** Takes the first heading, which gives the objective's sense. */
    Section enterFirst() {
        Token first = tokens.peek();
        if (first.is(Kind.END_OF_FILE)) {
            throw file.error(0, "The file holds no model.", "Check that it was written in full.");
        }
        return enter(Section.headingAt(tokens)
                .filter(heading -> heading.section().isObjective())
                .orElseThrow(() -> file.error(
                        first.offset(),
                        "Expected Minimize or Maximize, but found " + first.describe() + ".",
                        "Start an LP file with its objective, and each comment with a backslash.")));
    }

    /** Takes the heading at which {@link #atEnd} stopped. */
    Section enterNext() {
        return enter(heading().orElseThrow(this::truncated));
    }

    InvalidInputException truncated() {
        return file.error(
                file.content().length(),
                "The file stops before its End line, so it may be truncated.",
                "Check that it is whole, and close it with End.");
    }

    boolean inObjective() {
        return current.isObjective();
    }

    boolean atEnd() {
        return tokens.peek().is(Kind.END_OF_FILE) || heading().isPresent();
    }

    /** Whether a variable follows a sign or a coefficient. On a wrapped line, the indent tells it from a heading. */
    boolean atVariable() {
        Token next = tokens.peek();
        return next.is(Kind.NAME)
                && (heading().isEmpty()
                        || (next.indent() > headingIndent
                                && draft.find(next.text()).isPresent()));
    }

    /** In a list of names, a misspelt heading would pass for one more variable and give those below it the wrong type. */
    void noteListEntry() {
        Token word = tokens.peek();
        listIsIndented |= word.indent() > headingIndent;
        if (word.startsLine()
                && word.indent() <= headingIndent
                && tokens.peek(1).startsLine()
                && draft.find(word.text()).isEmpty()
                && word.text().chars().allMatch(Character::isLetter)) {
            String question = Hints.didYouMean(word.text(), LIST_HEADINGS);
            if (!question.isEmpty()) {
                throw ambiguous(word, "variable", question + "If it is a variable, indent it.");
            }
        }
    }

    private Section enter(Heading heading) {
        headingIndent = tokens.peek().indent();
        for (int i = 0; i < heading.tokens(); i++) {
            tokens.next();
        }
        current = heading.section();
        return current;
    }

    private Optional<Heading> heading() {
        Token first = tokens.peek();
        return first.startsLine() && (first.is(Kind.NAME) || first.is(Kind.LABEL))
                ? Section.headingAt(tokens).filter(heading -> isMeantAsHeading(first, heading))
                : Optional.empty();
    }

    private boolean isMeantAsHeading(Token first, Heading heading) {
        Section section = heading.section();
        Token after = tokens.peek(heading.tokens());
        if (heading.tokens() > 1) {
            return true;
        }
        if (first.is(Kind.LABEL) && dialect == Dialect.PYOMO && current.isObjective()) {
            return false; // Pyomo gives the objective's label a line of its own.
        }
        if (section.isObjective() || section == Section.ROWS) {
            return section == Section.ROWS
                    && current.isObjective()
                    && (after.startsLine() || first.indent() <= headingIndent);
        }
        if (first.is(Kind.LABEL)) {
            if (after.startsLine() && first.indent() <= headingIndent) {
                throw ambiguous(first, "row", "Write a heading with no colon, or rename the row.");
            }
            return false;
        }
        if (!after.startsLine() && (!after.is(Kind.NAME) || after.isWord("free"))) {
            // A bound or a weighted set may share its heading's line. An operator shows a variable.
            return after.is(Kind.NUMBER) || after.is(Kind.LABEL);
        }
        boolean closesFile = section == Section.END && after.is(Kind.END_OF_FILE);
        return closesFile || !current.listsNames() || isHeadingInList(first, section, after);
    }

    /** A list holds bare names, so only the layout and the writer's habits tell a {@code gen} from a heading. */
    private boolean isHeadingInList(Token word, Section section, Token after) {
        List<String> own = ownHeadings();
        boolean foreign = !own.isEmpty() && !own.contains(word.text());
        if (draft.find(word.text()).isEmpty()) {
            // A binary that is in no row is first named here.
            return !foreign
                    || current != Section.BINARIES
                    || doubted(word, Character.isUpperCase(word.text().charAt(0)));
        }
        boolean indented = listIsIndented || after.indent() > word.indent();
        boolean needless = section == Section.END || (section == current && !indented);
        if (word.indent() > headingIndent || foreign || needless) {
            return false;
        }
        return (indented && dialect != Dialect.UNKNOWN) || dialect == Dialect.HIGHS || doubted(word, indented);
    }

    /** The only headings that a writer which does not indent its lists puts after one. Empty for all others. */
    private List<String> ownHeadings() {
        return switch (dialect) {
            case PULP -> List.of("Generals", "Binaries", "SOS", "End");
            case JUMP -> List.of("General", "Binary", "SOS", "End");
            case CBC -> List.of("Integers", "Semis", "SOS", "End");
            default -> List.of();
        };
    }

    private boolean doubted(Token word, boolean heading) {
        draft.doubts()
                .add(
                        word.offset(),
                        word.describe() + " may be a heading or a variable, and is read as a "
                                + (heading ? "heading." : "variable."),
                        "Rename the variable, or indent the names and spell the headings in full.");
        return heading;
    }

    private InvalidInputException ambiguous(Token word, String other, String remedy) {
        return file.error(word.offset(), word.describe() + " may be a heading or the name of a " + other + ".", remedy);
    }
}
