package org.hullbound.cli.internal.solve;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.cli.internal.page.Axis;
import org.hullbound.cli.internal.page.Chart;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.page.Series;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;

/** The page of {@code solve --report}: the answer, and why to trust it. */
final class SolveReport {
    private static final int MOST_VARIABLES = 5000;
    private static final int MOST_VIOLATIONS = 20;

    private SolveReport() {}

    /** Plotting large networks is slow, and stops once {@code late} holds. */
    static Page of(Job job, SolveResult result, List<Progress> history, BooleanSupplier late) {
        String sense = job.model().sense() == Sense.MINIMIZE ? "min" : "max";
        Page.Builder page = Page.builder("Solve report", job.name())
                .lead(Wording.outcome(result))
                .fact("Status", result.status().name().replace('_', ' '))
                .fact("Objective (" + sense + ")", Text.number(result.objective()))
                .fact("Bound", Text.number(result.bound()))
                .fact("Gap", Text.percent(result.gap()))
                .fact("Nodes", Text.count(result.nodes()))
                .fact("Time", Text.seconds(result.elapsed()));
        result.warnings().forEach(page::warning);
        result.cause().ifPresent(cause -> page.section("The cause").table(ResultListings.cause(cause, MOST_VARIABLES)));
        page.section("The search")
                .paragraph("The model has " + Wording.size(job.model()) + ". The method was "
                        + Wording.route(result.route()) + ". " + result.route().reason()
                        + Wording.proof(result)
                                .map(proof -> " Here " + proof + ".")
                                .orElse(""));
        if (history.stream()
                .anyMatch(
                        state -> state.bound().isPresent() || state.objective().isPresent())) {
            page.charts(progress(history));
        }
        result.solution().ifPresent(solution -> {
            addChecks(page, solution);
            NetworkSlices.addTo(page, solution, late);
            addVariables(page, solution);
        });
        if (!result.statistics().isEmpty()) {
            page.section("Where the time went").table(ResultListings.statistics(result));
        }
        return page.build();
    }

    private static Chart progress(List<Progress> history) {
        double[] seconds = history.stream()
                .mapToDouble(state -> Text.inSeconds(state.elapsed()))
                .toArray();
        double[] bounds = history.stream()
                .mapToDouble(state -> state.bound().orElse(Double.NaN))
                .toArray();
        double[] points = history.stream()
                .mapToDouble(state -> state.objective().orElse(Double.NaN))
                .toArray();
        Axis time = Axis.linear("Seconds").between(0, 1.02 * seconds[seconds.length - 1]);
        Series.Marker marker = history.size() <= 12 ? Series.Marker.DOT : Series.Marker.NONE;
        return Chart.builder("Bound and best point over time", time, Axis.linear("Objective"))
                .add(Series.step("best point", seconds, points).marked(marker))
                .add(Series.step("bound", seconds, bounds).dashed().marked(marker))
                .build();
    }

    private static void addChecks(Page.Builder page, Solution solution) {
        List<Check> violations = solution.violations();
        page.section("Checks")
                .paragraph((violations.isEmpty()
                                ? "Every check passed."
                                : Text.count(violations.size(), "check") + " failed.")
                        + " They are made on the model as it was given, with a forward pass through each network,"
                        + " and allow an error of 1e-6 × (1 + size).")
                .table(ResultListings.checks(solution));
        violations.stream().limit(MOST_VIOLATIONS).forEach(check -> page.warning("The " + check.describe() + "."));
    }

    private static void addVariables(Page.Builder page, Solution solution) {
        Model model = solution.model();
        List<Variable> variables = Wording.variables(model);
        Stream<Variable> listed = variables.stream();
        page.section("Variables");
        if (variables.size() > MOST_VARIABLES) {
            listed = listed.filter(variable -> solution.value(variable) != 0).limit(MOST_VARIABLES);
            page.paragraph("Of " + Text.count(variables.size(), "variable") + ", the first "
                    + Text.count(MOST_VARIABLES) + " that are not 0 are listed. The result file has them all.");
        }
        Listing.Builder listing = Listing.builder()
                .text("Variable")
                .numbers("Value", "Lower", "Upper")
                .text("");
        listed.forEach(variable -> listing.row(
                variable.name(),
                Text.number(solution.value(variable)),
                Text.number(model.lower(variable)),
                Text.number(model.upper(variable)),
                model.isInteger(variable) ? "integer" : ""));
        page.table(listing.build());
    }
}
