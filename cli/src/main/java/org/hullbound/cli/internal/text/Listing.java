package org.hullbound.cli.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows of text under headings, for the terminal or a page.
 *
 * @param headings one for each column
 * @param rows the cells, row by row
 */
public record Listing(List<Heading> headings, List<List<String>> rows) {
    public Listing {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != headings.size()) {
                throw new IllegalArgumentException("The row " + row + " does not fit " + headings);
            }
        }
    }

    /** Columns come first, then rows: {@code Listing.builder().text("Name").numbers("Value").row("x", "1").build()}. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The head of a column.
     *
     * @param title its text
     * @param numeric whether the column is aligned to the right
     */
    public record Heading(String title, boolean numeric) {}

    /** Collects columns and rows. */
    public static final class Builder {
        private final List<Heading> headings = new ArrayList<>();
        private final List<List<String>> rows = new ArrayList<>();

        private Builder() {}

        public Builder text(String... titles) {
            Arrays.stream(titles).forEach(title -> headings.add(new Heading(title, false)));
            return this;
        }

        public Builder numbers(String... titles) {
            Arrays.stream(titles).forEach(title -> headings.add(new Heading(title, true)));
            return this;
        }

        public Builder row(String... cells) {
            return row(List.of(cells));
        }

        public Builder row(List<String> cells) {
            rows.add(cells);
            return this;
        }

        public Listing build() {
            return new Listing(headings, rows);
        }
    }
}
