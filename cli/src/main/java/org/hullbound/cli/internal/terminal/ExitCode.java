package org.hullbound.cli.internal.terminal;

/** The exit codes of all commands. */
public final class ExitCode {
    /** A result was produced, whatever its status. */
    public static final int OK = 0;
    /** A check failed, or hullbound did. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;
    public static final int BACKEND_UNAVAILABLE = 3;

    private ExitCode() {}
}
