package org.hullbound.api.branching;

/**
 * Two children, with {@code column <= at} and {@code column >= at}. For an integer column they are {@code column <=
 * floor(at)} and {@code column >= floor(at) + 1}.
 */
public record Split(int column, double at) {}
