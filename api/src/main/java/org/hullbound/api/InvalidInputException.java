package org.hullbound.api;

import org.jspecify.annotations.Nullable;

/** The user's model, network, file or options cannot be used. The message gives the fault, then the remedy. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String fault;
    private final String remedy;

    public InvalidInputException(String fault, String remedy) {
        this(fault, remedy, null);
    }

    public InvalidInputException(String fault, String remedy, @Nullable Throwable cause) {
        super(fault + "\n" + remedy, cause);
        this.fault = fault;
        this.remedy = remedy;
    }

    public String fault() {
        return fault;
    }

    public String remedy() {
        return remedy;
    }

    /** The same error with its place in front, such as {@code "oil.lp, line 3"}. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + fault, remedy, this);
    }
}
