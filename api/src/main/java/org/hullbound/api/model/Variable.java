package org.hullbound.api.model;

/** A handle on one variable. The {@link Model} knows its bounds and type. Handles are equal only to themselves. */
public final class Variable implements Linear {
    private final int index;
    private final String name;

    Variable(int index, String name) {
        this.index = index;
        this.name = name;
    }

    /** Its position in {@link Model#variables()}, and its column in every {@link Row}. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    @Override
    public LinearExpr toExpr() {
        return times(1);
    }

    @Override
    public String toString() {
        return name;
    }
}
