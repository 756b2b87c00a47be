package org.hullbound.embedding.internal.fold;

/** Which points of a network's graph count, and the plane against which their height is measured. It is used again. */
final class Question {
    final InputRanges box;
    final double[] slopes;

    /** 2o where the height is output o, and 2o + 1 where it is its negative. */
    int side;

    /** The least and the most that the height may be. */
    double floor;

    double ceiling;

    Question(int inputs) {
        this.box = new InputRanges(new boolean[inputs]);
        this.slopes = new double[inputs];
    }
}
