package org.hullbound.cli.internal.inspect;

import org.hullbound.cli.internal.text.JsonText;

/** Findings about one file, for people and for programs. */
interface Inspection {
    String toText();

    JsonText toJson();
}
