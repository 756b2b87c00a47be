package org.hullbound.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.text.Text;

/** Decodes a table's text. A file does not name its legacy code page, but a known column name may give it away. */
public final class TableText {
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "Big5",
            "x-MacRoman",
            "IBM850",
            "KOI8-R");

    private TableText() {}

    public static Text decode(byte[] bytes, String name, Optional<Charset> stated, Optional<String> knownColumn) {
        if (stated.isPresent()) {
            return decode(bytes, name, stated.get())
                    .orElseThrow(() -> new InvalidInputException(
                            name + ": The file is not valid " + stated.get() + " text.",
                            "Name its real encoding, or none."));
        }
        Text text = Text.decode(bytes, name);
        String clue = knownColumn.orElse("").toLowerCase(Locale.ROOT);
        if (!text.guessed() || clue.chars().allMatch(c -> c < 0x80)) {
            return text;
        }
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .flatMap(page -> decode(bytes, name, Charset.forName(page)).stream())
                .filter(candidate ->
                        candidate.content().toLowerCase(Locale.ROOT).contains(clue))
                .findFirst()
                .orElse(text);
    }

    private static Optional<Text> decode(byte[] bytes, String name, Charset charset) {
        try {
            String content = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return Optional.of(Text.decode(content.getBytes(UTF_8), name));
        } catch (CharacterCodingException notThisEncoding) {
            return Optional.empty();
        }
    }
}
