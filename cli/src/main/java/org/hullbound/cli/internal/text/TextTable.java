package org.hullbound.cli.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lays a {@link Listing} out in columns of spaces. Headings that are all empty are left out. */
public final class TextTable {
    private TextTable() {}

    public static String render(Listing table) {
        List<List<String>> lines = new ArrayList<>(table.rows());
        List<String> titles =
                table.headings().stream().map(Listing.Heading::title).toList();
        if (!titles.stream().allMatch(String::isEmpty)) {
            lines.add(0, titles);
        }
        int[] widths = new int[titles.size()];
        Arrays.setAll(
                widths,
                c -> lines.stream().mapToInt(line -> width(line.get(c))).max().orElse(0));
        return lines.stream()
                .map(line -> render(line, table.headings(), widths))
                .collect(Collectors.joining("\n"));
    }

    private static String render(List<String> cells, List<Listing.Heading> headings, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int c = 0; c < widths.length; c++) {
            String cell = cells.get(c).replace('\n', ' ');
            String padding = " ".repeat(widths[c] - width(cell));
            line.append(headings.get(c).numeric() ? padding + cell : cell + padding)
                    .append("  ");
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    private static int width(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(codePoint)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
            default -> 1;
        };
    }
}
