package org.hullbound.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.cli.internal.text.Listing;

/**
 * One HTML file that needs no network and runs no script.
 *
 * <pre>{@code
 * Page.builder("Training report", "riser.csv")
 *         .lead("The convex network explains 98% of the variance.")
 *         .fact("Rows", "4,000")
 *         .section("Learning curve")
 *         .charts(curve)
 *         .build()
 *         .html();
 * }</pre>
 *
 * @param kind what sort of page it is, shown above the title
 * @param title what it is about
 * @param lead the outcome in a sentence or two
 * @param facts the headline figures
 * @param blocks the body
 */
public record Page(String kind, String title, String lead, List<Fact> facts, List<Block> blocks) {
    public Page {
        facts = List.copyOf(facts);
        blocks = List.copyOf(blocks);
    }

    public static Builder builder(String kind, String title) {
        return new Builder(kind, title);
    }

    public String html() {
        return Templates.page(this);
    }

    /**
     * A headline figure.
     *
     * @param label what it is
     * @param value the figure
     */
    public record Fact(String label, String value) {}

    /** Adds blocks from the top of the page down. */
    public static final class Builder {
        private final String kind;
        private final String title;
        private final List<Fact> facts = new ArrayList<>();
        private final List<Block> blocks = new ArrayList<>();
        private String lead = "";

        private Builder(String kind, String title) {
            this.kind = kind;
            this.title = title;
        }

        public Builder lead(String sentence) {
            lead = sentence;
            return this;
        }

        public Builder fact(String label, String value) {
            facts.add(new Fact(label, value));
            return this;
        }

        public Builder section(String heading) {
            return add(new Block.Section(heading));
        }

        public Builder subsection(String heading) {
            return add(new Block.Subsection(heading));
        }

        public Builder paragraph(String text) {
            return add(new Block.Paragraph(text));
        }

        public Builder warning(String text) {
            return add(new Block.Warning(text));
        }

        public Builder table(Listing table) {
            return add(new Block.Tabular(table));
        }

        /** Side by side as far as they fit. One chart takes the whole width. */
        public Builder charts(Chart... charts) {
            return charts(List.of(charts));
        }

        public Builder charts(List<Chart> charts) {
            return add(new Block.Charts(List.copyOf(charts)));
        }

        public Page build() {
            return new Page(kind, title, lead, facts, blocks);
        }

        private Builder add(Block block) {
            blocks.add(block);
            return this;
        }
    }
}
