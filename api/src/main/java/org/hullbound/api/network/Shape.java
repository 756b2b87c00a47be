package org.hullbound.api.network;

/** What the signs of the weights prove about an output, as a function of all inputs. */
public enum Shape {
    AFFINE,
    CONVEX,
    CONCAVE,
    /** The signs prove nothing. The function may still happen to be convex or concave. */
    GENERAL;

    public boolean isConvex() {
        return this == AFFINE || this == CONVEX;
    }

    public boolean isConcave() {
        return this == AFFINE || this == CONCAVE;
    }

    /** The shape of a function of this shape times a number. */
    public Shape times(double factor) {
        if (factor == 0) {
            return AFFINE;
        }
        if (factor > 0 || this == AFFINE || this == GENERAL) {
            return this;
        }
        return this == CONVEX ? CONCAVE : CONVEX;
    }

    /** The shape of the sum of two functions. */
    public Shape plus(Shape other) {
        if (this == AFFINE || this == other) {
            return other;
        }
        return other == AFFINE ? this : GENERAL;
    }
}
