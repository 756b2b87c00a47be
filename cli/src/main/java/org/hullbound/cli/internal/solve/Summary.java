package org.hullbound.cli.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;

/** The result on the terminal, short enough to read. */
final class Summary {
    private static final int DIGITS = 5;
    private static final int MOST_ROWS = 20;
    private static final int MOST_NAMES = 8;
    private static final int MOST_VALUES_IN_A_CELL = 6;

    private final Terminal terminal;

    Summary(Terminal terminal) {
        this.terminal = terminal;
    }

    void printOutcome(SolveResult result) {
        Listing.Builder facts = Listing.builder()
                .text("", "")
                .row("Status", result.status().name())
                .row("Objective", Text.number(result.objective()))
                .row("Bound", Text.number(result.bound()))
                .row("Gap", Text.percent(result.gap()));
        Wording.proof(result).ifPresent(proof -> facts.row("Proof", proof));
        terminal.print(facts.row("Method", Wording.route(result.route()))
                .row("Effort", Text.count(result.nodes(), "node") + " in " + Text.seconds(result.elapsed()))
                .build());
        if (result.status() != Status.OPTIMAL) {
            terminal.print("\n" + Text.wrap(Wording.outcome(result)));
        }
        result.cause()
                .ifPresent(cause -> terminal.print("\n" + TextTable.render(ResultListings.cause(cause, MOST_NAMES))));
    }

    void printPoint(Solution solution) {
        List<Surrogate> surrogates = solution.model().surrogates();
        Listing.Builder networks =
                Listing.builder().text("Surrogate", "Outputs").numbers("Error").text("Inputs");
        Set<Variable> shown = new HashSet<>();
        for (Surrogate surrogate : surrogates.subList(0, Math.min(surrogates.size(), MOST_ROWS))) {
            networks.row(
                    surrogate.name(),
                    cell(solution, surrogate.outputs(), shown, false),
                    Text.number(solution.error(surrogate), 2),
                    inputsCell(solution, surrogate, shown));
        }
        print(networks.build(), surrogates.size());

        List<Variable> others = Wording.variables(solution.model()).stream()
                .filter(variable -> !shown.contains(variable) && Math.abs(solution.value(variable)) > 1e-12)
                .sorted(Comparator.comparing(variable -> !solution.model().isInteger(variable)))
                .toList();
        Listing.Builder values =
                Listing.builder().text("Other non-zero variables").numbers("Value");
        others.stream()
                .limit(MOST_ROWS)
                .forEach(variable -> values.row(variable.name(), Text.number(solution.value(variable))));
        print(values.build(), others.size());
    }

    /** A category's name stands for all the inputs of its column. */
    private static String inputsCell(Solution solution, Surrogate surrogate, Set<Variable> shown) {
        List<Variable> indicators = surrogate.predictor().categoricals().stream()
                .flatMap(column -> column.inputs().stream().map(surrogate.inputs()::get))
                .toList();
        List<Variable> others = new ArrayList<>(surrogate.inputs());
        others.removeAll(indicators);
        shown.addAll(indicators);
        List<String> parts = new ArrayList<>(
                others.isEmpty()
                        ? List.of()
                        : List.of(cell(solution, others, shown, roundingJumps(solution, surrogate))));
        solution.categories(surrogate).forEach((column, category) -> parts.add(column + " = " + category));
        return String.join(", ", parts);
    }

    /** Whether an input, once rounded, would be on the other side of a threshold. */
    private static boolean roundingJumps(Solution solution, Surrogate surrogate) {
        double[] inputs = solution.values(surrogate.inputs());
        List<Interval> cell = surrogate.predictor().cell(inputs);
        return IntStream.range(0, cell.size())
                .anyMatch(i -> !cell.get(i).contains(Double.parseDouble(Text.number(inputs[i], DIGITS))));
    }

    private static String cell(Solution solution, List<Variable> variables, Set<Variable> shown, boolean inFull) {
        List<Variable> first = variables.subList(0, variables.size() > MOST_VALUES_IN_A_CELL ? 3 : variables.size());
        shown.addAll(first);
        String rest = first.size() < variables.size() ? " and " + (variables.size() - first.size()) + " more" : "";
        return first.stream()
                .map(variable -> variable.name() + " = "
                        + (inFull
                                ? Text.exact(solution.value(variable))
                                : Text.number(solution.value(variable), DIGITS)))
                .collect(Collectors.joining(", ", "", rest));
    }

    private void print(Listing listing, int total) {
        if (total > 0) {
            terminal.print("\n" + TextTable.render(listing));
        }
        if (total > listing.rows().size()) {
            terminal.print("... and " + Text.count(total - listing.rows().size())
                    + " more: see --json, --output or --report.");
        }
    }
}
