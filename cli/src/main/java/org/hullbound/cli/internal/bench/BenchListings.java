package org.hullbound.cli.internal.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hullbound.api.solve.Status;
import org.hullbound.cases.internal.bench.Comparison;
import org.hullbound.cases.internal.bench.Conditions;
import org.hullbound.cases.internal.bench.Contender;
import org.hullbound.cases.internal.bench.Instance;
import org.hullbound.cases.internal.bench.Run;
import org.hullbound.cases.internal.bench.Standing;
import org.hullbound.cases.internal.bench.Verification;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;

/** The tables and sentences of a benchmark, which the terminal and the page share. */
final class BenchListings {
    static final String MEANS = "Means are geometric, shifted by 1 s and by 10 nodes. An unfinished run counts as the"
            + " time limit. For icnn-bb, ending within tau of the networks counts as finished.";
    static final String MARKS = "* not proven optimal. ~ only within tau of the networks. † solves the same model with"
            + " ordinary networks, so its optimum differs.";

    private final Comparison comparison;

    BenchListings(Comparison comparison) {
        this.comparison = comparison;
    }

    /** One line of progress. */
    static String describe(Run run) {
        if (!run.hasResult()) {
            return run.trial() + ": " + run.status();
        }
        return run.trial() + ": " + status(run) + ", "
                + Text.seconds(run.progress().elapsed()) + ", "
                + Text.count(run.progress().nodes(), "node") + ", objective " + objective(run);
    }

    Map<String, List<Instance>> families() {
        return comparison.plan().instances().stream()
                .filter(instance -> !typicalRuns(instance).isEmpty())
                .collect(Collectors.groupingBy(Instance::family, LinkedHashMap::new, Collectors.toList()));
    }

    /** The backend is named only where there are several. */
    String label(Contender contender) {
        long backends = comparison.plan().contenders().stream()
                .map(Contender::backend)
                .distinct()
                .count();
        return backends > 1 ? contender.toString() : contender.method().id();
    }

    Listing runs(List<Instance> instances) {
        Listing.Builder listing = Listing.builder()
                .text("Instance", "Method", "Status")
                .numbers("Nodes", "Time (s)", "Time a node (ms)", "Objective", "Gap");
        for (Instance instance : instances) {
            String name = instance.name();
            for (Run run : typicalRuns(instance)) {
                listing.row(
                        name,
                        label(run.trial().contender()) + (run.subject().isTwin() ? " †" : ""),
                        status(run),
                        run.hasResult() ? Text.count(run.progress().nodes()) : Text.UNKNOWN,
                        run.hasResult() ? String.format(Locale.ROOT, "%.3f", run.seconds()) : Text.UNKNOWN,
                        Text.number(1000 * run.secondsPerNode().orElse(Double.NaN), 3),
                        objective(run),
                        Text.percent(run.progress().gap()));
                name = "";
            }
        }
        return listing.build();
    }

    Listing standings() {
        List<Standing> standings = comparison.standings();
        double best =
                standings.stream().mapToDouble(Standing::meanSeconds).min().orElse(1);
        Listing.Builder listing =
                Listing.builder().text("Method").numbers("Finished", "Mean time (s)", "Against the best", "Mean nodes");
        for (Standing standing : standings) {
            listing.row(
                    label(standing.contender()),
                    standing.finished() + " of " + standing.instances(),
                    Text.number(standing.meanSeconds(), 3),
                    Text.number(standing.meanSeconds() / best, 3) + "×",
                    Text.number(Math.rint(standing.meanNodes().orElse(Double.NaN))));
        }
        return listing.build();
    }

    static Listing conditions(Conditions conditions) {
        Listing.Builder listing = Listing.builder().text("", "");
        conditions.all().forEach(listing::row);
        return listing.build();
    }

    long points() {
        return comparison.runs().stream()
                .filter(run -> run.verification() != Verification.NO_POINT)
                .count();
    }

    String verdict() {
        return comparison.isConsistent()
                ? "A forward pass verified " + Text.count(points(), "point")
                        + ", and no two runs contradict each other."
                : "Some answers are WRONG: see the warnings.";
    }

    /** Wrong answers, then crashes. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        comparison
                .contradictions()
                .forEach(contradiction -> warnings.add("Contradiction: " + contradiction.describe()));
        for (Run run : comparison.runs()) {
            if (run.verification() == Verification.FAILED) {
                warnings.add(run.trial() + " failed its check: " + run.note() + ".");
            } else if (run.status().equals(Run.CRASHED)) {
                warnings.add(run.trial() + " crashed. " + run.note());
            }
        }
        if (!comparison.isComplete()) {
            warnings.add("The benchmark was stopped. Give the same command again, without --fresh, to resume it.");
        }
        return warnings;
    }

    /** One for each instance and reason. */
    List<String> refusals() {
        return comparison.runs().stream()
                .filter(run -> run.status().equals(Run.REFUSED))
                .map(run -> run.trial().instance() + " was refused. " + run.note())
                .distinct()
                .toList();
    }

    private List<Run> typicalRuns(Instance instance) {
        return comparison.plan().contenders().stream()
                .flatMap(contender -> comparison.typical(instance, contender).stream())
                .toList();
    }

    private static String status(Run run) {
        return run.verification() == Verification.FAILED ? run.status() + " (WRONG)" : run.status();
    }

    private static String objective(Run run) {
        OptionalDouble objective = run.progress().objective();
        String mark = run.verification() == Verification.WITHIN_TAU
                ? "~"
                : objective.isEmpty() || run.has(Status.OPTIMAL) ? "" : "*";
        return mark + Text.number(objective.orElse(Double.NaN), 6);
    }
}
