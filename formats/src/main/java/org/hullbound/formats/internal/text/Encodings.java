package org.hullbound.formats.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hullbound.formats.internal.text.InputFiles.startsWith;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;

/** Tells a file's encoding from its bytes. */
final class Encodings {
    /** The first line of an LP file from CPLEX. */
    private static final String DECLARATION = "\\ENCODING=";

    private static final int SAMPLE_BYTES = 256;

    private Encodings() {}

    /** The encoding that the bytes mark, prove or declare. Empty for a legacy code page that has no name. */
    static Optional<Charset> detect(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || (mostlyZero(bytes, 1) && !mostlyZero(bytes, 0))) {
            return Optional.of(UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff) || (mostlyZero(bytes, 0) && !mostlyZero(bytes, 1))) {
            return Optional.of(UTF_16BE);
        }
        // Valid UTF-8 outranks a declaration, which editors leave in place when they convert a file.
        if (startsWith(bytes, 0xef, 0xbb, 0xbf) || firstInvalid(bytes, UTF_8) < 0) {
            return Optional.of(UTF_8);
        }
        return declared(bytes);
    }

    static String decode(byte[] bytes, Optional<Charset> known, String name) {
        if (known.isEmpty()) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
        String content = new String(bytes, known.get());
        int invalid = content.indexOf('\ufffd') < 0 ? -1 : firstInvalid(bytes, known.get());
        if (invalid >= 0) {
            throw new InvalidInputException(
                    name + ", byte " + invalid + ": The file starts as " + known.get()
                            + " text, but is not valid here.",
                    "Check that it is whole, and save it with the encoding UTF-8.");
        }
        return content;
    }

    /** UTF-16 with no byte-order mark shows as a zero in every other byte. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
        }
        return 3 * zeros > pairs;
    }

    private static int firstInvalid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static Optional<Charset> declared(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), ISO_8859_1);
        if (!head.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length())) {
            return Optional.empty();
        }
        try {
            return head.substring(DECLARATION.length()).lines().findFirst().map(name -> Charset.forName(name.strip()));
        } catch (IllegalArgumentException unknownName) {
            return Optional.empty();
        }
    }
}
