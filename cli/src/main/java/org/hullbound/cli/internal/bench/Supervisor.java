package org.hullbound.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.hullbound.cases.internal.bench.Journal;
import org.hullbound.cases.internal.bench.Run;
import org.hullbound.cli.internal.terminal.Background;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.cli.internal.text.Text;

/**
 * Runs a benchmark in a second process, because a crash in native code takes its whole process along. Where that one
 * dies or hangs in a solve, the solve is recorded as crashed, and a new process resumes.
 */
final class Supervisor {
    /** The hidden flag that marks the second process. */
    static final String FLAG = "--supervised";

    /** The flag that only the first such process gets, since a later one must resume. */
    static final String FRESH = "--fresh";

    private static final String MAIN_CLASS = "org.hullbound.cli.Main";
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(30);
    private static final int SECONDS_TO_WIND_UP = 10;

    private final Context context;
    private final Path folder;
    private final Duration patience;

    Supervisor(Context context, Path folder, Duration timeLimit) {
        this.context = context;
        this.folder = folder;
        this.patience = timeLimit.multipliedBy(2).plus(LEAST_PATIENCE);
    }

    /** For the second process: winds it up should its supervisor be killed, which closes the pipe between them. */
    static void follow(Interruption interruption) {
        var unused =
                Background.supply("supervisor", Supervisor::awaitEndOfInput).thenRun(interruption::request);
    }

    private static boolean awaitEndOfInput() {
        try {
            return System.in.read() < 0;
        } catch (IOException closed) {
            return true;
        }
    }

    /** Returns the exit code of the last process. */
    int run(List<String> arguments) throws InterruptedException {
        context.interruption().defer();
        List<String> remaining = new ArrayList<>(arguments);
        while (true) {
            Process worker = start(remaining);
            String ending = await(worker);
            if (context.interruption().isRequested()) {
                return worker.exitValue();
            }
            Optional<Run> crashed = Journal.recordCrash(folder, worker.pid(), ending);
            if (crashed.isEmpty()) {
                return worker.exitValue() <= ExitCode.BACKEND_UNAVAILABLE && worker.exitValue() >= 0
                        ? worker.exitValue()
                        : ExitCode.FAILED;
            }
            context.terminal().warn(crashed.get().trial() + " crashed. " + ending);
            remaining.removeIf(argument -> argument.startsWith(FRESH));
        }
    }

    private Process start(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("--enable-native-access=ALL-UNNAMED");
        command.add("-XX:ErrorFile=" + folder.resolve("crash-%p.log"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN_CLASS));
        int afterCommand = command.size() + arguments.indexOf("bench") + 1;
        command.addAll(arguments);
        command.add(afterCommand, FLAG);
        try {
            return new ProcessBuilder(command)
                    .inheritIO()
                    .redirectInput(ProcessBuilder.Redirect.PIPE)
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException("The benchmark's process did not start. Try --in-process.", failure);
        }
    }

    /** Waits for the process to end, and says how it did. */
    private String await(Process worker) throws InterruptedException {
        while (!worker.waitFor(50, TimeUnit.MILLISECONDS)) {
            if (context.interruption().isRequested()) {
                worker.destroy();
                if (!worker.waitFor(SECONDS_TO_WIND_UP, TimeUnit.SECONDS)) {
                    worker.destroyForcibly().waitFor();
                }
            } else if (Journal.timeUnderWay(folder, worker.pid())
                            .orElse(Duration.ZERO)
                            .compareTo(patience)
                    > 0) {
                worker.destroyForcibly().waitFor();
                return "It had not stopped after " + Text.seconds(patience) + ", and was killed.";
            }
        }
        return "Its process ended with exit code " + worker.exitValue() + ".";
    }
}
