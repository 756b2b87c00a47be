package org.hullbound.api.backend;

/** A backend rejected a call or failed inside one. The solver that threw it must not be used again. */
public final class BackendException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BackendException(String message) {
        super(message);
    }

    public BackendException(String message, Throwable cause) {
        super(message, cause);
    }
}
