package org.hullbound.cli.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.Solution;
import org.hullbound.cli.internal.page.Axis;
import org.hullbound.cli.internal.page.Chart;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.page.Series;
import org.hullbound.cli.internal.text.Text;

/** The part of the report that draws each network along each of its inputs, through the solution. */
final class NetworkSlices {
    private static final int SAMPLES = 120;
    private static final int MOST_CHARTS = 300;

    private final Solution solution;
    private final Surrogate surrogate;
    private final double[] point;

    private NetworkSlices(Solution solution, Surrogate surrogate) {
        this.solution = solution;
        this.surrogate = surrogate;
        this.point = solution.values(surrogate.inputs());
    }

    static void addTo(Page.Builder page, Solution solution, BooleanSupplier late) {
        List<Surrogate> surrogates = solution.model().surrogates();
        if (surrogates.isEmpty()) {
            return;
        }
        page.section("The networks at the solution")
                .paragraph("Each plot moves one input and holds the others at the solution, which the dot marks."
                        + " Outside the training domain a network only extrapolates.");
        List<NetworkSlices> all = surrogates.stream()
                .map(surrogate -> new NetworkSlices(solution, surrogate))
                .toList();
        int drawn = 0;
        for (NetworkSlices slices : all) {
            List<Chart> charts = slices.count() > 1 ? slices.charts(MOST_CHARTS - drawn, late) : List.of();
            if (!charts.isEmpty()) {
                page.subsection(slices.surrogate.name())
                        .paragraph(slices.caption())
                        .charts(charts);
                drawn += charts.size();
            }
        }
        List<Chart> curves = all.stream()
                .filter(slices -> slices.count() == 1)
                .limit(MOST_CHARTS - drawn)
                .flatMap(slices -> slices.charts(1, late).stream())
                .toList();
        if (!curves.isEmpty()) {
            page.subsection("Surrogates of one input").charts(curves);
        }
        long wanted = all.stream().mapToLong(NetworkSlices::count).sum();
        if (drawn + curves.size() < wanted) {
            page.paragraph(
                    "Of " + Text.count(wanted, "plot") + ", only " + (drawn + curves.size()) + " could be drawn.");
        }
    }

    private int count() {
        return point.length * surrogate.outputs().size();
    }

    private List<Chart> charts(int most, BooleanSupplier late) {
        return IntStream.range(0, Math.min(most, count()))
                .takeWhile(k -> !late.getAsBoolean())
                .mapToObj(k -> chart(k / point.length, k % point.length))
                .toList();
    }

    private String caption() {
        Predictor network = surrogate.predictor();
        return network.asNetwork()
                        .map(layered -> "Shape: " + Text.word(layered.shape()) + ", with "
                                + Text.count(layered.neuronCount(), "neuron"))
                        .orElseGet(() -> "This is " + network.describe())
                + ". Error against a forward pass: " + Text.number(solution.error(surrogate), 2) + "."
                + (network.domain().isEmpty() ? " The network names no training domain." : "");
    }

    private Chart chart(int output, int input) {
        Interval span = span(input);
        double[] x = DoubleStream.concat(
                        DoubleStream.of(point[input]),
                        IntStream.rangeClosed(0, SAMPLES)
                                .mapToDouble(k -> span.lower() + (span.upper() - span.lower()) * k / SAMPLES))
                .sorted()
                .toArray();
        double[] moved = point.clone();
        double[] y = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            moved[input] = x[k];
            y[k] = surrogate.predictor().evaluate(moved)[output];
        }
        String inputName = surrogate.inputs().get(input).name();
        Variable result = surrogate.output(output);
        Chart.Builder chart = Chart.builder(
                        surrogate.name() + " at " + inputName + " = " + Text.number(point[input], 5),
                        Axis.linear(inputName),
                        Axis.linear(result.name()))
                .add(Series.line("network", x, y))
                .add(Series.scatter("solution", new double[] {point[input]}, new double[] {solution.value(result)}));
        domain(input).ifPresent(range -> chart.band("training domain", range));
        return chart.build();
    }

    /** The solution, the training domain, and the bounds unless they are so wide that they would hide the rest. */
    private Interval span(int input) {
        Interval trained = domain(input).orElse(new Interval(point[input], point[input]));
        double lower = Double.isFinite(trained.lower()) ? Math.min(trained.lower(), point[input]) : point[input];
        double upper = Double.isFinite(trained.upper()) ? Math.max(trained.upper(), point[input]) : point[input];
        double fallback = Math.max(1, Math.abs(point[input]));
        double reach = upper > lower ? upper - lower : 1000 * fallback;
        double beyond = upper > lower ? 0.1 * (upper - lower) : fallback;
        Variable variable = surrogate.inputs().get(input);
        double least = solution.model().lower(variable);
        double most = solution.model().upper(variable);
        lower = least >= lower - reach ? Math.min(lower, least) : lower - beyond;
        upper = most <= upper + reach ? Math.max(upper, most) : upper + beyond;
        return upper > lower ? new Interval(lower, upper) : new Interval(lower - fallback, upper + fallback);
    }

    private Optional<Interval> domain(int input) {
        return surrogate.predictor().domain().stream().skip(input).findFirst();
    }
}
