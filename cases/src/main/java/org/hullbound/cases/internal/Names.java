package org.hullbound.cases.internal;

import java.util.Locale;

/** Names of variables and rows that any model file can hold. */
public final class Names {
    private Names() {}

    public static String of(String... words) {
        return String.join(" ", words)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '_');
    }
}
