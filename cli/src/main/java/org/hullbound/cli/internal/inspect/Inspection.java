package org.hullbound.cli.internal.inspect;

/** Findings about one file, for people and for programs. */
public interface Inspection {
    String toText();

    JsonText toJson();
}
