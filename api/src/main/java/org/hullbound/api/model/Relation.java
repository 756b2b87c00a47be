package org.hullbound.api.model;

/** {@code lower <= expression <= upper}, which takes effect once it is passed to {@link ModelBuilder#require}. */
public record Relation(LinearExpr expression, double lower, double upper) {}
