package org.hullbound.api.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/** A variable or a linear expression. Every operation returns a new value. */
public sealed interface Linear permits Variable, LinearExpr {
    LinearExpr toExpr();

    default LinearExpr plus(Linear other) {
        return LinearExpr.builder().add(1, this).add(1, other).build();
    }

    default LinearExpr plus(double constant) {
        return LinearExpr.builder().add(1, this).add(constant).build();
    }

    default LinearExpr minus(Linear other) {
        return LinearExpr.builder().add(1, this).add(-1, other).build();
    }

    default LinearExpr minus(double constant) {
        return plus(-constant);
    }

    default LinearExpr times(double factor) {
        return LinearExpr.builder().add(factor, this).build();
    }

    default Relation between(double lower, double upper) {
        return new Relation(toExpr(), lower, upper);
    }

    default Relation atMost(double upper) {
        return between(NEGATIVE_INFINITY, upper);
    }

    default Relation atMost(Linear other) {
        return minus(other).atMost(0);
    }

    default Relation atLeast(double lower) {
        return between(lower, POSITIVE_INFINITY);
    }

    default Relation atLeast(Linear other) {
        return minus(other).atLeast(0);
    }

    default Relation equalTo(double value) {
        return between(value, value);
    }

    default Relation equalTo(Linear other) {
        return minus(other).equalTo(0);
    }
}
