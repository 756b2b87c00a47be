package org.hullbound.cli.internal.train;

import java.io.PrintWriter;
import java.io.Writer;
import org.hullbound.cli.internal.terminal.Terminal;

/** A bar on standard error that grows under a ruler. It is never redrawn, so a log file gets what a terminal shows. */
final class ProgressBar implements AutoCloseable {
    private static final String RULER = "0%      25%       50%       75%     100%";

    private final PrintWriter err;
    private final String label;
    private int filled = -1;

    ProgressBar(Terminal terminal, String label, boolean quiet) {
        this.err = quiet ? new PrintWriter(Writer.nullWriter()) : terminal.err();
        this.label = label + " ";
    }

    synchronized void show(double share) {
        if (filled < 0) {
            err.println(" ".repeat(label.length()) + RULER);
            err.print(label);
            filled = 0;
        }
        for (; filled < (int) (RULER.length() * share); filled++) {
            err.print('#');
        }
        err.flush();
    }

    @Override
    public synchronized void close() {
        if (filled >= 0) {
            err.println();
        }
    }
}
