package org.hullbound.cli.internal.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hullbound.cli.internal.Cli;
import org.hullbound.cli.internal.terminal.Background;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.terminal.StandardOutput;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.runtime.Hullbound;

/**
 * Runs requests side by side until its input ends, as it does when the caller dies. Each message is a line of JSON with
 * the {@code id} of its request.
 *
 * <p>In come {@code command} with its {@code flags} and data, and {@code stop}, which acts as Ctrl-C. Out go {@code err}
 * for each piece of standard error, of which the first is empty and comes at once, and last the exit {@code code} with
 * {@code out}. The wheel holds both ends, so this protocol is not offered and may change.
 */
public final class PipeServer {
    private final PrintWriter replies;
    private final Map<Integer, Interruption> running = new ConcurrentHashMap<>();

    PipeServer(OutputStream replies) {
        this.replies = new PrintWriter(replies, true, UTF_8);
    }

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        System.setOut(System.err);
        StandardOutput out = new StandardOutput();
        out.shield();
        new PipeServer(out).serve(System.in);
        System.exit(ExitCode.OK);
    }

    void serve(InputStream in) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Message message = Message.parse(line);
            int id = message.get("id").index();
            if (message.optional("stop").isPresent()) {
                Optional.ofNullable(running.get(id)).ifPresent(Interruption::request);
            } else {
                Interruption interruption = new Interruption();
                running.put(id, interruption);
                replies.println(reply(id).put("err", ""));
                Background.thread("request", () -> run(id, message, interruption))
                        .start();
            }
        }
    }

    private void run(int id, Message request, Interruption interruption) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int code = ExitCode.FAILED;
        try {
            Context context = new Context(new Terminal(out, new Relay(id), () -> {}), interruption, Hullbound::new);
            code = new Cli(context)
                    .runUnlisted(
                            Commands.of(request, context),
                            request.get("flags").texts().toArray(String[]::new));
        } finally {
            running.remove(id);
            replies.println(reply(id).put("code", code).put("out", out.toString(UTF_8)));
        }
    }

    private static JsonText reply(int id) {
        return new JsonText().put("id", id);
    }

    /** Sends what was written at each flush, so that a warning or an error arrives in one piece. */
    private final class Relay extends ByteArrayOutputStream {
        private final int id;

        Relay(int id) {
            this.id = id;
        }

        @Override
        public synchronized void flush() {
            if (size() > 0) {
                replies.println(reply(id).put("err", toString(UTF_8)));
                reset();
            }
        }
    }
}
