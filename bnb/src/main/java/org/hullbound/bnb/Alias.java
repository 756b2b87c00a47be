package org.hullbound.bnb;

/** A column that appears in no row any more, because it equals {@code factor * source + constant}. */
record Alias(int column, int source, double factor, double constant) {}
