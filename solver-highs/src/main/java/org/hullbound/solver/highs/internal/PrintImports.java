package org.hullbound.solver.highs.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps the bundled HiGHS off standard output. Version 1.12 has calls of {@code printf} that no option turns off, and
 * redirecting the stream would take it from the application too. So our copy of the library is linked to functions
 * that take the same first argument and have no effect. HiGHS uses the result of none of these calls.
 */
final class PrintImports {
    /** The library already imports each stand-in, in the same version of the C library. */
    private static final Map<String, String> STAND_INS =
            Map.of("printf", "strlen", "puts", "strlen", "putchar", "tolower");

    // Offsets and sizes in a 64-bit ELF file: its header, a section's header, and a symbol.
    private static final int SECTIONS_OFFSET = 0x28;
    private static final int SECTION_COUNT = 0x3C;
    private static final int SECTION_BYTES = 64;
    private static final int SECTION_TYPE = 4;
    private static final int SECTION_OFFSET = 24;
    private static final int SECTION_SIZE = 32;
    private static final int SECTION_LINK = 40;
    private static final int SYMBOL_BYTES = 24;
    private static final int SYMBOL_SECTION = 6;

    private static final int DYNAMIC_SYMBOLS = 11;
    private static final int UNDEFINED = 0;

    private PrintImports() {}

    /** Changes a little-endian 64-bit ELF library in place. */
    static void silence(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, Integer> imports = imports(elf);
        STAND_INS.forEach((printer, standIn) -> {
            Integer from = imports.get(printer);
            Integer to = imports.get(standIn);
            if (from != null && to != null) {
                // A symbol begins with the offset of its name.
                elf.putInt(from, elf.getInt(to));
            }
        });
    }

    /** Where in the file each imported symbol stands, by name. */
    private static Map<String, Integer> imports(ByteBuffer elf) {
        Map<String, Integer> imports = new HashMap<>();
        for (int k = 0; k < elf.getShort(SECTION_COUNT); k++) {
            int section = section(elf, k);
            if (elf.getInt(section + SECTION_TYPE) != DYNAMIC_SYMBOLS) {
                continue;
            }
            int names = (int) elf.getLong(section(elf, elf.getInt(section + SECTION_LINK)) + SECTION_OFFSET);
            int start = (int) elf.getLong(section + SECTION_OFFSET);
            long end = start + elf.getLong(section + SECTION_SIZE);
            for (int symbol = start; symbol < end; symbol += SYMBOL_BYTES) {
                if (elf.getShort(symbol + SYMBOL_SECTION) == UNDEFINED) {
                    imports.put(text(elf, names + elf.getInt(symbol)), symbol);
                }
            }
        }
        return imports;
    }

    private static int section(ByteBuffer elf, int index) {
        return (int) elf.getLong(SECTIONS_OFFSET) + index * SECTION_BYTES;
    }

    private static String text(ByteBuffer elf, int start) {
        int length = 0;
        while (elf.get(start + length) != 0) {
            length++;
        }
        byte[] letters = new byte[length];
        elf.get(start, letters);
        return new String(letters, StandardCharsets.US_ASCII);
    }
}
