package org.hullbound.api.solve;

/**
 * A part of the search that {@link SolveOptions#without} can switch off, and that the statistics count.
 *
 * @param name its name
 * @param description one line for listings
 */
public record Technique(String name, String description) {}
