package org.hullbound.api.network;

/** A closed range of numbers. Either end may be infinite. */
public record Interval(double lower, double upper) {
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
