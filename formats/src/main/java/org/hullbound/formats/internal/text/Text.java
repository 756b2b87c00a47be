package org.hullbound.formats.internal.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;

/**
 * The decoded content of a user's file.
 *
 * @param name the file, for messages
 * @param content the text, with no byte-order mark and with {@code \n} as its only line end
 * @param guessed whether the file was not Unicode and named no encoding, and so was read as Windows-1252
 */
public record Text(String name, String content, boolean guessed) {
    private static final String WESTERN_SYMBOLS = "°²³€£§·’";

    public static Text read(Path file) {
        return decode(InputFiles.read(file), file.toString());
    }

    public static Text decode(byte[] bytes, String name) {
        Optional<Charset> known = Encodings.detect(bytes);
        String content = Encodings.decode(bytes, known, name);
        if (content.indexOf('\r') >= 0) {
            content = content.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        int start = 0;
        while (content.startsWith("\ufeff", start)) {
            start++;
        }
        // Old DOS tools end a file with Ctrl-Z.
        int end = content.endsWith("\u001a") ? content.length() - 1 : content.length();
        Text text = new Text(name, content.substring(start, end), known.isEmpty());
        int zero = text.content.indexOf(0);
        if (zero >= 0) {
            throw text.error(zero, "This is binary data, not text.", "Check that it is the right file, and undamaged.");
        }
        return text;
    }

    /** White space of any kind, with the no-break and zero-width kinds that pasted text brings along. */
    public static boolean isBlank(char c) {
        return c < 0x80
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff' || c == '\u0085';
    }

    /** An error at an offset in the content, placed by line and column. */
    public InvalidInputException error(int offset, String fault, String remedy) {
        int line = 1;
        int lineStart = 0;
        for (int i = content.indexOf('\n'); i >= 0 && i < offset; i = content.indexOf('\n', i + 1)) {
            line++;
            lineStart = i + 1;
        }
        return new InvalidInputException(
                name + ", line " + line + ", column " + (offset - lineStart + 1) + ": " + fault, remedy);
    }

    /** Refuses a name that shows the guess of Windows-1252 to be wrong. Comments need no such check. */
    public void requireLegible(String word, int offset) {
        int run = 0;
        for (int i = 0; guessed && i < word.length(); i++) {
            char c = word.charAt(i);
            run = c < 0x80 ? 0 : run + 1;
            if (run > 2 || (run > 0 && !Character.isLetter(c) && !isBlank(c) && WESTERN_SYMBOLS.indexOf(c) < 0)) {
                throw unknownEncoding(word, offset);
            }
        }
    }

    public InvalidInputException unknownEncoding(String word, int offset) {
        return error(
                offset,
                "The file is not UTF-8, and " + Hints.quote(word) + " is in a code page that cannot be told.",
                "Save the file with the encoding UTF-8.");
    }
}
