package org.hullbound.formats.internal.lp;

import org.hullbound.formats.internal.Hints;

/**
 * One word or symbol of an LP file.
 *
 * @param kind what it is
 * @param text how it is spelt, without a label's colon
 * @param offset where it starts in the file
 * @param indent the blanks before it where it is the first of its line, or else -1
 */
record Token(Kind kind, String text, int offset, int indent) {
    enum Kind {
        NAME,
        /** A name with a colon after it. */
        LABEL,
        NUMBER,
        PLUS,
        MINUS,
        TIMES,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        END_OF_FILE
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isWord(String word) {
        return kind == Kind.NAME && text.equalsIgnoreCase(word);
    }

    boolean startsLine() {
        return indent >= 0;
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean isComparison() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
    }

    boolean isInfinity() {
        return isWord("inf") || isWord("infinity") || isWord("∞");
    }

    String describe() {
        return kind == Kind.END_OF_FILE ? "the end of the file" : Hints.quote(kind == Kind.LABEL ? text + ":" : text);
    }
}
