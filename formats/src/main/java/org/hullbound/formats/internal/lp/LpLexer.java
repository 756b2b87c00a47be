package org.hullbound.formats.internal.lp;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.lp.Token.Kind;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.internal.text.Text;

/** Cuts an LP file into tokens, and refuses the symbols of all that is not linear. */
final class LpLexer {
    private static final String MINUS_SIGNS = "-\u2212\u2013";
    private static final String COMPARISONS = "<>=≤≥";
    private static final String ENDS_NAME = "+*^:\\" + MINUS_SIGNS + COMPARISONS;
    private static final int LONGEST_INDEX = 255;

    private final Text file;
    private final String content;

    /** Gurobi puts blanks round every operator, so in its files an operator that touches a name is part of it. */
    private final boolean fromGurobi;

    private final List<Token> ahead = new ArrayList<>();
    private int position;
    private int indent;

    LpLexer(Text file) {
        this.file = file;
        this.content = file.content();
        this.fromGurobi = content.lastIndexOf("\\ LP format - for model browsing", 500) >= 0;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(scan());
        }
        return ahead.get(distance);
    }

    Token next() {
        return ahead.isEmpty() ? scan() : ahead.remove(0);
    }

    private Token scan() {
        skipBlanksAndComments();
        if (position == content.length()) {
            return new Token(Kind.END_OF_FILE, "", position, 0);
        }
        int start = position;
        char c = content.charAt(start);
        int colon = indent >= 0 && c != '[' ? labelEnd(start) : start;
        if (colon > start) {
            return label(colon, colon);
        }
        if (content.startsWith("->", start) || content.startsWith("<->", start)) {
            throw ModelDraft.unsupported(file, start, "Indicator constraints");
        }
        if (c == '[' || c == '^') {
            throw ModelDraft.unsupported(file, start, "Quadratic terms");
        }
        if (c == '+' || c == '*' || MINUS_SIGNS.indexOf(c) >= 0) {
            return token(c == '+' ? Kind.PLUS : c == '*' ? Kind.TIMES : Kind.MINUS, start + 1);
        }
        if (COMPARISONS.indexOf(c) >= 0) {
            return comparison();
        }
        int numberEnd = Numbers.end(content, start);
        return numberEnd > start ? number(numberEnd) : name();
    }

    private void skipBlanksAndComments() {
        while (position < content.length()) {
            char c = content.charAt(position);
            if (c == '\\') {
                int lineEnd = content.indexOf('\n', position);
                position = lineEnd < 0 ? content.length() : lineEnd;
            } else if (Text.isBlank(c)) {
                indent = c == '\n' ? 0 : indent < 0 ? -1 : indent + 1;
                position++;
            } else {
                return;
            }
        }
    }

    /** A label that starts a line may hold digits and operators anywhere. Returns its colon, or else the start. */
    private int labelEnd(int start) {
        for (int i = start; i < content.length(); i = afterIndex(i)) {
            char c = content.charAt(i);
            if (c == ':') {
                return i;
            }
            if (Text.isBlank(c) || c == '\\' || COMPARISONS.indexOf(c) >= 0) {
                break;
            }
        }
        return start;
    }

    private Token label(int end, int colon) {
        if (at(colon + 1) == ':') {
            throw ModelDraft.unsupported(file, position, "SOS constraints");
        }
        Token label = token(Kind.LABEL, end);
        position = colon + 1;
        return label;
    }

    private Token comparison() {
        int end = COMPARISONS.indexOf(at(position + 1)) >= 0 ? position + 2 : position + 1;
        String symbol = content.substring(position, end);
        return token(
                switch (symbol) {
                    case "<", "<=", "=<", "≤" -> Kind.AT_MOST;
                    case ">", ">=", "=>", "≥" -> Kind.AT_LEAST;
                    case "=", "==" -> Kind.EQUAL;
                    default ->
                        throw file.error(position, Hints.quote(symbol) + " is no comparison.", "Use <=, >= or =.");
                },
                end);
    }

    private Token number(int end) {
        if (at(end) == ';') {
            throw semicolon(end);
        }
        if (",./'’%".indexOf(at(end)) >= 0 || (at(end) == '_' && Character.isDigit(at(end + 1)))) {
            throw file.error(
                    position,
                    Hints.quote(content.substring(position, nameEnd(end))) + " is not a number.",
                    "Write numbers like 1234.5, with a decimal point and no comma, grouping or fraction.");
        }
        return token(Kind.NUMBER, end);
    }

    private Token name() {
        int end = nameEnd(position);
        if (end == position) {
            throw file.error(position, "This colon follows no name.", "Write a row as 'name: x + y <= 1'.");
        }
        int after = end;
        while (at(after) == ' ' || at(after) == '\t') {
            after++;
        }
        if (at(after) == ':') {
            return label(end, after);
        }
        Token name = token(Kind.NAME, end);
        requireWhole(name, end);
        return name;
    }

    /** Refuses what would read as a name, but was meant as something else. */
    private void requireWhole(Token name, int end) {
        String text = name.text();
        if (text.endsWith(";") || text.equals("/")) {
            throw text.endsWith(";") || at(end) == '*'
                    ? semicolon(name.offset())
                    : file.error(name.offset(), "The LP format has no division.", "Write x / 2 as 0.5 x.");
        }
        if (text.charAt(0) == '(' && !text.matches("\\([^-+*]*\\).*")) {
            throw file.error(name.offset(), "The LP format has no brackets round sums.", "Multiply the bracket out.");
        }
        // In Shift JIS, Big5 and GBK, the second byte of a letter can look like the start of a comment.
        if (file.guessed() && at(end) == '\\' && at(end - 1) >= 0x80) {
            throw file.unknownEncoding(text, name.offset());
        }
        if (fromGurobi
                && (at(end) == '-' || at(end) == '+')
                && !Text.isBlank(at(end + 1))
                && !name.isWord("multi")
                && !name.isWord("semi")) {
            throw file.error(
                    end,
                    "The '" + at(end) + "' after " + name.describe() + " may be an operator or part of the name.",
                    "Put blanks round an operator, or rename the variable. An MPS file can hold such names.");
        }
    }

    private InvalidInputException semicolon(int offset) {
        return file.error(
                offset,
                "Semicolons and /* comments belong to lp_solve's own format, which is not supported.",
                "Write the model in the CPLEX LP format, or as MPS.");
    }

    private int nameEnd(int start) {
        int end = start;
        while (end < content.length() && !Text.isBlank(at(end)) && ENDS_NAME.indexOf(at(end)) < 0) {
            end = afterIndex(end);
        }
        return end;
    }

    /** Steps over one character, or over a whole index such as the {@code [-1]} of {@code x[-1]}. */
    private int afterIndex(int start) {
        char open = at(start);
        if (open == '[' || open == '(') {
            for (int i = start + 1; i < start + LONGEST_INDEX && !Text.isBlank(at(i)); i++) {
                if (at(i) == (open == '[' ? ']' : ')')) {
                    return i + 1;
                }
            }
        }
        return start + 1;
    }

    private char at(int index) {
        return index < content.length() ? content.charAt(index) : '\n';
    }

    private Token token(Kind kind, int end) {
        Token token = new Token(kind, content.substring(position, end), position, indent);
        position = end;
        indent = -1;
        return token;
    }
}
