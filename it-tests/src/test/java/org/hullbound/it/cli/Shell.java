package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Runs programs in a folder, as a user's shell would. */
final class Shell {
    static final Path ROOT = Path.of(System.getProperty("hullbound.root"));
    static final Path PACKAGED = ROOT.resolve("cli/target/hullbound/bin/hullbound");
    static final Path TINY = ROOT.resolve("examples/tiny/problem.json");

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final Map<String, String> environment =
            new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", ""));

    Shell(Path folder) {
        this.folder = folder;
    }

    record Outcome(int code, String out, String err) {}

    /** A program that is running, with the files that take its streams. */
    record Running(Process process, Path out, Path err) {
        void signal(String name) throws IOException, InterruptedException {
            assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                            .start()
                            .waitFor())
                    .isZero();
        }

        /** Returns once the condition holds, which must be before the program ends. */
        void await(BooleanSupplier condition) {
            Shell.await(() -> condition.getAsBoolean() || !process.isAlive());
            assertThat(condition.getAsBoolean()).as(read(err)).isTrue();
        }

        Outcome finish() throws InterruptedException {
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError("It did not end: " + read(err));
            }
            return new Outcome(process.exitValue(), read(out), read(err));
        }
    }

    Shell with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    Outcome hullbound(Object... arguments) throws IOException, InterruptedException {
        return start(PACKAGED, arguments).finish();
    }

    Outcome sh(String line) throws IOException, InterruptedException {
        return start("sh", "-c", line).finish();
    }

    Running start(Object program, Object... arguments) throws IOException {
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
        builder.environment().putAll(environment);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new Running(
                builder.directory(folder.toFile())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start(),
                out,
                err);
    }

    static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("nanoseconds left to wait")
                    .isPositive();
            LockSupport.parkNanos(20_000_000);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
