package org.hullbound.formats.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.linear.Terms;
import org.hullbound.formats.internal.lp.Token.Kind;
import org.hullbound.formats.internal.text.Text;

/** Reads the LP format as each {@link Dialect} has it. */
public final class LpReader {
    private static final String ROW_FORM = "Write a row as 'name: 2 x + y <= 5', with all variables on the left.";
    private static final String BOUND_FORM = "Write a bound as '0 <= x <= 5', 'x >= -inf', 'x = 2' or 'x free'.";
    private static final Pattern GLPK_CONSTANT =
            Pattern.compile("\\\\\\* constant term = (-?\\d+(\\.\\d+)?(e[-+]\\d+)?) \\*\\\\");

    private final Text file;
    private final Dialect dialect;
    private final Spelling spelling;
    private final Set<String> expectedNames;
    private final LpLexer tokens;
    private final ModelDraft draft;
    private final SectionTracker sections;
    private final LpBounds bounds;

    /** The sides of a row or a variable. NaN marks one that is not given. */
    private static final class Sides {
        double lower = Double.NaN;
        double upper = Double.NaN;
    }

    private LpReader(Text file, Dialect dialect, Spelling spelling, Set<String> expectedNames) {
        this.file = file;
        this.dialect = dialect;
        this.spelling = spelling;
        this.expectedNames = expectedNames;
        this.tokens = new LpLexer(file, spelling);
        this.draft = new ModelDraft(file);
        this.sections = new SectionTracker(file, dialect, tokens, draft);
        this.bounds = new LpBounds(draft, dialect);
    }

    /**
     * A word such as {@code unit-a} is a name if the writer allows that, if it is among the expected names, or if the
     * file makes sense in no other way, as where the word has a bound.
     */
    public static Model read(Text file, Set<String> expectedNames) {
        Dialect dialect = Dialect.of(file);
        Spelling usual = Spelling.of(dialect);
        Spelling joined = Spelling.withSignsInNames();
        LpReader second = new LpReader(file, dialect, joined, expectedNames);
        Model model;
        try {
            model = new LpReader(file, dialect, usual, expectedNames).model();
        } catch (InvalidInputException refusal) {
            if (!usual.hasCutWords()) {
                throw refusal;
            }
            return second.tryModel()
                    .filter(read -> joined.hasNoSumsAsNames(second.draft) || usual.hasCutAnyOf(expectedNames))
                    .orElseThrow(() -> refusal);
        }
        return usual.hasCutAnyOf(expectedNames) ? second.tryModel().orElse(model) : model;
    }

    private Optional<Model> tryModel() {
        try {
            return Optional.of(model());
        } catch (InvalidInputException wrongReading) {
            return Optional.empty();
        }
    }

    private Model model() {
        Sense sense = sections.enterFirst() == Section.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
        Terms objective = objective();
        for (Section section = sections.enterNext(); section != Section.END; section = sections.enterNext()) {
            if (section == Section.MORE_ROWS
                    && tokens.peek().is(Kind.NUMBER)
                    && !tokens.peek().startsLine()) {
                tokens.next(); // Gurobi's level of laziness
            }
            while (!sections.atEnd()) {
                entry(section);
            }
        }
        if (!tokens.peek().is(Kind.END_OF_FILE)) {
            throw expected("nothing after End", "Move it before End, or delete it.");
        }
        bounds.applyDefaults();
        spelling.addDoubts(draft, expectedNames);
        return draft.build(sense, objective);
    }

    private Terms objective() {
        if (tokens.peek().isWord("multi") && tokens.peek(2).isWord("objectives")) {
            throw unsupported("Multiple objectives");
        }
        if (tokens.peek().is(Kind.LABEL) && !sections.atEnd()) {
            tokens.next();
        }
        Terms objective = sum();
        if (!sections.atEnd()) {
            throw expected("+, - or Subject To", "Put a sign between terms, and Subject To before the rows.");
        }
        if (dialect == Dialect.GLPK) {
            // GLPK keeps the objective's constant in a comment.
            Matcher constant = GLPK_CONSTANT
                    .matcher(file.content())
                    .region(0, tokens.peek().offset());
            if (constant.find()) {
                objective.addConstant(Double.parseDouble(constant.group(1)));
            }
        }
        return objective;
    }

    /** One entry of a section. Writers leave empty sections of any kind, so only an entry is refused. */
    private void entry(Section section) {
        switch (section) {
            case ROWS, MORE_ROWS -> row();
            case BOUNDS -> bound();
            case GENERALS -> integer();
            case BINARIES -> bounds.markBinary(integer());
            case SEMI_CONTINUOUS -> throw unsupported("Semi-continuous variables");
            case SOS -> throw unsupported("SOS constraints");
            case GENERAL_CONSTRAINTS ->
                throw unsupported("General constraints (min, max, abs, indicator and the like)");
            case PIECEWISE -> throw unsupported("Piecewise linear (PWL) sections");
            default -> throw unsupported("Scenarios");
        }
    }

    private void row() {
        int offset = tokens.peek().offset();
        String name = tokens.peek().is(Kind.LABEL) ? tokens.next().text() : "R" + (draft.rowCount() + 1);
        Sides sides = new Sides();
        int left = numberLength(0);
        boolean leftSide = left > 0 && tokens.peek(left).isComparison() && !isLoneNumber(left + 1);
        if (leftSide) {
            leftSide(sides);
        }
        Terms terms = sum();
        if (!leftSide || tokens.peek().isComparison()) {
            rightSide(sides, ROW_FORM);
        }
        // Read as the start of the next row, the '+ y' of 'x <= 5 + y' would silently change two rows.
        if (!tokens.peek().startsLine() && !tokens.peek().is(Kind.LABEL)) {
            throw expected("the end of the row", ROW_FORM);
        }
        draft.addRow(name, terms, given(sides.lower, NEGATIVE_INFINITY), given(sides.upper, POSITIVE_INFINITY), offset);
    }

    private void bound() {
        Sides sides = new Sides();
        boolean leftSide = numberLength(0) > 0;
        if (leftSide) {
            leftSide(sides);
        }
        int offset = tokens.peek().offset();
        DraftColumn column = variable(BOUND_FORM);
        if (!leftSide && tokens.peek().isWord("free")) {
            tokens.next();
            bounds.free(column, offset);
        } else if (!leftSide && dialect == Dialect.OR_TOOLS && tokens.peek().startsLine()) {
            bounds.free(column, offset); // A name alone has neither bound.
        } else if (!leftSide || tokens.peek().isComparison()) {
            rightSide(sides, BOUND_FORM);
        }
        Token next = tokens.peek();
        if (!next.startsLine()
                && !(next.is(Kind.NAME)
                        && (tokens.peek(1).isComparison() || tokens.peek(1).isWord("free")))) {
            throw expected("the end of the bound", BOUND_FORM);
        }
        bounds.set(column, sides.lower, sides.upper, offset);
    }

    private DraftColumn integer() {
        if (tokens.peek().text().endsWith(",")
                && draft.find(tokens.peek().text()).isEmpty()) {
            throw expected("a variable", "Put blanks between the names, and no commas.");
        }
        sections.noteListEntry();
        DraftColumn column = variable("List only names here, with blanks between them.");
        column.integer = true;
        return column;
    }

    private void leftSide(Sides sides) {
        double value = signedNumber(ROW_FORM);
        Token comparison = comparison(BOUND_FORM);
        set(sides, comparison, !comparison.is(Kind.AT_LEAST), !comparison.is(Kind.AT_MOST), value);
    }

    private void rightSide(Sides sides, String form) {
        Token comparison = comparison(form);
        set(sides, comparison, !comparison.is(Kind.AT_MOST), !comparison.is(Kind.AT_LEAST), signedNumber(form));
    }

    private void set(Sides sides, Token comparison, boolean lower, boolean upper, double value) {
        if ((lower && !Double.isNaN(sides.lower)) || (upper && !Double.isNaN(sides.upper))) {
            throw file.error(
                    comparison.offset(), "The two comparisons do not make a range.", "Write a range as '1 <= x <= 5'.");
        }
        sides.lower = lower ? value : sides.lower;
        sides.upper = upper ? value : sides.upper;
    }

    /** A sum of terms, which may be empty. */
    private Terms sum() {
        Terms terms = new Terms();
        if (tokens.peek().is(Kind.NUMBER) || (tokens.peek().is(Kind.NAME) && !sections.atEnd())) {
            term(terms);
        }
        while (tokens.peek().isSign()) {
            term(terms);
        }
        return terms;
    }

    private void term(Terms terms) {
        double coefficient = sign();
        if (tokens.peek().is(Kind.NUMBER)) {
            Token number = tokens.next();
            coefficient *= Double.parseDouble(number.text());
            if (Double.isInfinite(coefficient)) {
                throw file.error(number.offset(), number.describe() + " is too large.", "Use finite coefficients.");
            }
            if (tokens.peek().is(Kind.TIMES)) {
                tokens.next();
            } else if (!sections.atVariable()) {
                if (dialect == Dialect.PULP
                        && number.text().chars().allMatch(Character::isDigit)
                        && !sections.inObjective()) {
                    draft.doubts()
                            .add(
                                    number.offset(),
                                    number.describe() + " is read as a number, but PuLP writes only variables here.",
                                    "If it is a name, start it with a letter.");
                }
                terms.addConstant(coefficient);
                return;
            }
        }
        terms.add(variable(ROW_FORM).index, coefficient);
        if (tokens.peek().is(Kind.TIMES)) {
            throw tokens.peek(1).is(Kind.NAME)
                    ? unsupported("Quadratic terms")
                    : expected("+, - or a comparison", "Put the coefficient before its variable.");
        }
    }

    private DraftColumn variable(String form) {
        if (tokens.peek().isInfinity() || tokens.peek().isWord("nan")) {
            throw expected(
                    "a variable or a finite number", "Mend the data behind it, or rename a variable of this name.");
        }
        if (!sections.atVariable()) {
            throw expected("a variable", form);
        }
        Token name = tokens.next();
        return draft.column(name.text(), name.offset());
    }

    private Token comparison(String form) {
        if (!tokens.peek().isComparison()) {
            throw expected("<=, >= or =", form);
        }
        return tokens.next();
    }

    private double signedNumber(String form) {
        double sign = sign();
        if (!tokens.peek().is(Kind.NUMBER) && !tokens.peek().isInfinity()) {
            throw expected("a number", form);
        }
        Token number = tokens.next();
        return sign * (number.isInfinity() ? POSITIVE_INFINITY : Double.parseDouble(number.text())) + 0.0;
    }

    private double sign() {
        double sign = 1;
        while (tokens.peek().isSign()) {
            sign *= tokens.next().is(Kind.MINUS) ? -1 : 1;
        }
        return sign;
    }

    /** How many tokens a signed number takes that starts this far ahead, or 0 where none does. */
    private int numberLength(int distance) {
        int signs = tokens.peek(distance).isSign() ? 1 : 0;
        Token number = tokens.peek(distance + signs);
        return number.is(Kind.NUMBER) || number.isInfinity() ? signs + 1 : 0;
    }

    /** Tells the empty row {@code 0 <= 5} from the start of the range {@code 0 <= 5 x <= 9}. */
    private boolean isLoneNumber(int distance) {
        int length = numberLength(distance);
        return length > 0 && tokens.peek(distance + length).startsLine();
    }

    private static double given(double side, double otherwise) {
        return Double.isNaN(side) ? otherwise : side;
    }

    private InvalidInputException expected(String what, String remedy) {
        Token found = tokens.peek();
        return found.is(Kind.END_OF_FILE)
                ? sections.truncated()
                : file.error(found.offset(), "Expected " + what + ", but found " + found.describe() + ".", remedy);
    }

    private InvalidInputException unsupported(String parts) {
        return ModelDraft.unsupported(file, tokens.peek().offset(), parts);
    }
}
