package org.hullbound.api.model;

/** A named row of a model. Its columns are the indices of the model's variables. */
public record Constraint(String name, Row row) {}
