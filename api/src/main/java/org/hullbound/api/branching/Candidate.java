package org.hullbound.api.branching;

/**
 * A split that the search or an encoder proposes.
 *
 * @param split the split
 * @param fractional true for an integer column with a fractional value, false for a surrogate's error
 * @param error the distance from a whole number, or the error that is blamed on the column
 */
public record Candidate(Split split, boolean fractional, double error) {}
