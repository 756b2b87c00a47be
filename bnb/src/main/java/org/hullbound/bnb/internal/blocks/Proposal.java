package org.hullbound.bnb.internal.blocks;

/** A point of one block, which is a column of the master problem. Immutable. */
final class Proposal {
    private final double[] coordinates;
    private final double cost;

    /** Keeps the array. */
    Proposal(double[] coordinates, double cost) {
        this.coordinates = coordinates;
        this.cost = cost;
    }

    double at(int coordinate) {
        return coordinates[coordinate];
    }

    double cost() {
        return cost;
    }

    double[] toArray() {
        return coordinates.clone();
    }
}
