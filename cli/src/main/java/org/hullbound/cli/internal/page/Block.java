package org.hullbound.cli.internal.page;

import java.util.List;
import org.hullbound.cli.internal.text.Listing;

/** One piece of a page's body. */
public sealed interface Block {
    record Section(String heading) implements Block {}

    record Subsection(String heading) implements Block {}

    record Paragraph(String text) implements Block {}

    record Warning(String text) implements Block {}

    record Tabular(Listing table) implements Block {}

    record Charts(List<Chart> charts) implements Block {}
}
