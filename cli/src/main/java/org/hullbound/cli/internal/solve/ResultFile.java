package org.hullbound.cli.internal.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.formats.Results;

/** The file of {@code --output}. Where the solve starts from that same file, the point in it is never lost. */
final class ResultFile {
    private final Path path;
    private final Optional<Solution> held;

    private ResultFile(Path path, Optional<Solution> held) {
        this.path = path;
        this.held = held;
    }

    static ResultFile replacing(Path path) {
        return new ResultFile(path, Optional.empty());
    }

    /** Refuses a point that the solve could not take up, since any result would then wipe it out. */
    static ResultFile resuming(Path path, Solution held) {
        held.violations().stream().findFirst().ifPresent(fault -> {
            throw new InvalidInputException(
                    path + ": The start is no solution, as " + fault.describe() + ", so the result would destroy it.",
                    "Name another file for the output, or leave out --start.");
        });
        return new ResultFile(path, Optional.of(held));
    }

    Path path() {
        return path;
    }

    /** A pipe takes the final result alone, since nothing in it can be replaced. */
    boolean takesCheckpoints() {
        return Files.isRegularFile(path) || !Files.exists(path);
    }

    /** Returns false, and writes nothing, where the file holds a better solution than the result does. */
    boolean save(SolveResult result) {
        boolean loses = held.isPresent()
                && result.solution()
                        .filter(point -> isAsGood(point, held.get()))
                        .isEmpty();
        if (!loses) {
            Results.write(result, path);
        }
        return !loses;
    }

    private static boolean isAsGood(Solution point, Solution other) {
        double worseBy = point.model().sense().sign() * (point.objective() - other.objective());
        return worseBy <= Tolerances.allowedError(other.objective()) && point.isFeasible();
    }
}
