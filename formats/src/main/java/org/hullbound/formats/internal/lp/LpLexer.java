package org.hullbound.formats.internal.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
    private static final Pattern HYPHENATED_KEYWORD =
            Pattern.compile("(?i)multi-objectives?|semi-(continuous|integers?)");
    private static final int LONGEST_INDEX = 255;

    private final Text file;
    private final String content;
    private final Spelling spelling;
    private final List<Token> ahead = new ArrayList<>();
    private int position;
    private int indent;

    /** The end of the last word such as {@code unit-a} that is being cut into tokens. */
    private int cutWordEnd;

    LpLexer(Text file, Spelling spelling) {
        this.file = file;
        this.content = file.content();
        this.spelling = spelling;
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
        if (numberEnd == start) {
            return name();
        }
        if (startsName(numberEnd)) {
            spelling.noteWord(content.substring(start, wordEnd()), start);
            return name();
        }
        if (Character.isLetter(at(numberEnd)) && start >= cutWordEnd) {
            spelling.noteCompactSum();
        }
        return number(numberEnd);
    }

    /** Whether the digits that end here are the start of a name, as in {@code 2nd} or {@code 2024-05}. */
    private boolean startsName(int numberEnd) {
        char next = at(numberEnd);
        return spelling.digitsStartNames()
                && (Character.isLetter(next) || next == '_' || (next == '-' && spelling.signsInNames()));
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
        int end = wordEnd();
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
        noteSpelling(end);
        Token name = token(Kind.NAME, end);
        requireWhole(name, end);
        return name;
    }

    /** The end of the name that starts here. */
    private int wordEnd() {
        int end = nameEnd(position);
        return spelling.signsInNames() && end > position ? pastSigns(end) : end;
    }

    /** Goes on from a name's end over the signs that touch it, and over what touches those. */
    private int pastSigns(int nameEnd) {
        int end = nameEnd;
        while ((at(end) == '-' || at(end) == '+') && !content.startsWith("->", end)) {
            end = nameEnd(end + 1);
        }
        return end > nameEnd
                        && HYPHENATED_KEYWORD
                                .matcher(content)
                                .region(position, end)
                                .matches()
                ? nameEnd
                : end;
    }

    private void noteSpelling(int end) {
        if (spelling.signsInNames()) {
            if (end > nameEnd(position)) {
                spelling.noteWord(content.substring(position, end), position);
            }
            return;
        }
        if (at(end) == '+') {
            spelling.noteCompactSum();
        } else if (at(end) == '-' && !Text.isBlank(at(end + 1)) && position >= cutWordEnd && pastSigns(end) > end) {
            cutWordEnd = pastSigns(end);
            spelling.noteWord(content.substring(position, cutWordEnd), position);
        }
        if (position < cutWordEnd) {
            spelling.notePart(content.substring(position, end));
        }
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
