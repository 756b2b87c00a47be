package org.hullbound.cli.internal.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;

/** Standard output for results and standard error for all else, both in UTF-8. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Runnable shield;

    /** {@code shield} keeps native code from writing to {@code out} from then on. */
    public Terminal(OutputStream out, OutputStream err, Runnable shield) {
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.shield = shield;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Prints a line, or several, of the result. */
    public void print(String text) {
        out.println(Text.printable(text));
    }

    public void print(Listing table) {
        print(TextTable.render(table));
    }

    /** Prints a line to standard error. */
    public void note(String text) {
        err.println(Text.printable(text));
    }

    public void warn(String text) {
        note("warning: " + text);
    }

    public void error(String text) {
        note("error: " + text);
    }

    /** Must come before any native solver runs, since some print whatever their settings say. */
    public void shieldFromNativeOutput() {
        out.flush();
        shield.run();
    }

    /** Flushes both streams, and fails where the result did not get through. */
    public void flush() {
        err.flush();
        if (out.checkError()) {
            String message = "Standard output could not be written.";
            throw new UncheckedIOException(message, new IOException(message));
        }
    }
}
