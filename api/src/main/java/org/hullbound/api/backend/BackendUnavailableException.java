package org.hullbound.api.backend;

/**
 * A backend cannot run here. The message says why, and what to do. Any call of a {@link LinearSolver} may throw it too,
 * where a second try cannot help, as when the model is too large for the licence. It ends the whole solve.
 */
public final class BackendUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BackendUnavailableException(String message) {
        super(message);
    }
}
