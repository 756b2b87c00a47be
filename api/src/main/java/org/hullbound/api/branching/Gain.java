package org.hullbound.api.branching;

/** How much the bound rises in the two children of a split. Infinite for a child that can be dropped. */
public record Gain(double down, double up) {}
