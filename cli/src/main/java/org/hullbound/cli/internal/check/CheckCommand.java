package org.hullbound.cli.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.cli.internal.solve.ResultListings;
import org.hullbound.cli.internal.solve.SavedPoint;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.Problems;
import org.hullbound.formats.Results;
import org.hullbound.formats.SavedResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Verify a saved result against its problem.")
public final class CheckCommand implements Callable<Integer> {
    private static final int MOST_SHOWN = 50;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem file.")
    private Path problemFile = Path.of("");

    @Parameters(index = "1", paramLabel = "RESULT.json", description = "A result that solve has saved.")
    private Path resultFile = Path.of("");

    @Option(names = "--json", description = "Print the verdict as JSON.")
    private boolean json;

    public CheckCommand(Context context) {
        terminal = context.terminal();
    }

    @Override
    public Integer call() {
        Model model = Problems.read(problemFile);
        model.warnings().forEach(terminal::warn);
        SavedResult saved = Results.read(resultFile);
        Optional<Solution> point = SavedPoint.of(saved, resultFile, model);
        List<Violation> violations = point.map(solution -> violations(solution, saved))
                .orElse(List.of(new Violation(
                        "point", "", Double.NaN, "there is no point to check: the status is " + saved.status())));
        saved.values().keySet().stream()
                .filter(name -> model.variable(name).isEmpty())
                .findFirst()
                .ifPresent(name -> terminal.warn(
                        resultFile + " has values that the problem has no variable for, such as '" + name + "'."));
        if (json) {
            terminal.out()
                    .println(JsonText.versioned()
                            .put("passed", violations.isEmpty())
                            .put("objective", point.map(Solution::objective))
                            .put(
                                    "violations",
                                    violations.stream().map(Violation::toJson).toList()));
        } else {
            print(point, violations);
        }
        return violations.isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }

    /** What the point breaks, and which of the file's claims about it are false. */
    private static List<Violation> violations(Solution solution, SavedResult saved) {
        List<Violation> found = new ArrayList<>();
        solution.violations()
                .forEach(check -> found.add(
                        new Violation(Text.word(check.kind()), check.name(), check.error(), check.describe())));
        double objective = solution.objective();
        double allowed = Tolerances.allowedError(objective);
        double beaten = solution.model().sense().sign() * (saved.bound().orElse(objective) - objective);
        if (found.isEmpty() && beaten > allowed) {
            found.add(new Violation(
                    "claim",
                    "bound",
                    beaten,
                    "the bound is given as " + Text.number(saved.bound()) + ", but the point itself is better"));
        }
        if (found.isEmpty() && saved.status() == Status.INFEASIBLE) {
            found.add(new Violation(
                    "claim", "status", Double.NaN, "the status is INFEASIBLE, but the point is feasible"));
        }
        double misstated = Math.abs(saved.objective().orElse(objective) - objective);
        if (misstated > allowed) {
            found.add(new Violation(
                    "claim",
                    "objective",
                    misstated,
                    "the objective is given as " + Text.number(saved.objective()) + ", but is " + Text.number(objective)
                            + " at the point"));
        }
        return found;
    }

    private void print(Optional<Solution> point, List<Violation> violations) {
        if (violations.isEmpty()) {
            terminal.print("PASSED: the point is feasible, and its objective is "
                    + Text.number(point.orElseThrow().objective()) + ".");
        } else {
            terminal.print("FAILED: " + resultFile + " does not hold for " + problemFile + ".");
            violations.stream().limit(MOST_SHOWN).forEach(violation -> terminal.print("  " + violation.message()));
            if (violations.size() > MOST_SHOWN) {
                terminal.print(
                        "  ... and " + Text.count(violations.size() - MOST_SHOWN) + " more, which --json lists.");
            }
        }
        point.ifPresent(solution -> terminal.print("\n" + TextTable.render(ResultListings.checks(solution))));
    }

    private record Violation(String kind, String name, double error, String message) {
        JsonText toJson() {
            return new JsonText()
                    .put("kind", kind)
                    .put("name", name)
                    .put("error", error)
                    .put("message", message);
        }
    }
}
