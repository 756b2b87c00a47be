package org.hullbound.bnb.internal.program;

/** A column that appears in no row any more, because it equals {@code factor * source + constant}. */
public record Alias(int column, int source, double factor, double constant) {}
