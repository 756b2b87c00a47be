package org.hullbound.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;

/** A copy of examples/tiny that a test may change, and answers to it that need no solver. */
public final class Tiny {
    public static final Route ROUTE = new Route(Method.BRANCH_AND_CUT, "fake", "The test says so.");

    private Tiny() {}

    /** Returns the copy's problem file. */
    public static Path copyTo(Path folder) {
        try {
            for (String name : List.of("problem.json", "model.lp", "fuel.json")) {
                Files.copy(Run.example("tiny/" + name), folder.resolve(name));
            }
            return folder.resolve("problem.json");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Feasible for a load from 6 to 8, and optimal at 6, where it costs 13. */
    public static Solution atLoad(Model model, double load) {
        double fuel = model.surrogates().get(0).network().evaluate(load)[0];
        return Solution.of(model, Map.of("load", load, "fuel", fuel, "bought", 8 - load));
    }

    public static Progress progress(Solution best, double bound, double seconds) {
        Duration elapsed = Duration.ofMillis(Math.round(1000 * seconds));
        return new Progress(3, 0, OptionalDouble.of(bound), OptionalDouble.of(best.objective()), elapsed);
    }

    public static SolveResult result(Status status, Solution best, double bound) {
        var statistics = List.of(new ComponentStatistics("tangents", 7, Duration.ofMillis(2), 5, "cuts"));
        return new SolveResult(status, Optional.of(best), ROUTE, progress(best, bound, 0.5), List.of(), statistics);
    }

    public static SolveResult solve(Model model, SolveOptions options, SolveListener listener) {
        listener.onStart(ROUTE);
        listener.onSolution(atLoad(model, 7), progress(atLoad(model, 7), 11, 0.1));
        listener.onSolution(atLoad(model, 6), progress(atLoad(model, 6), 12, 0.3));
        return result(Status.OPTIMAL, atLoad(model, 6), 13);
    }
}
