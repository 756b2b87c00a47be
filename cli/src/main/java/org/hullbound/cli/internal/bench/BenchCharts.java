package org.hullbound.cli.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hullbound.cases.internal.bench.Comparison;
import org.hullbound.cases.internal.bench.Contender;
import org.hullbound.cases.internal.bench.Instance;
import org.hullbound.cases.internal.bench.Run;
import org.hullbound.cases.internal.bench.Standing;
import org.hullbound.cli.internal.page.Axis;
import org.hullbound.cli.internal.page.Chart;
import org.hullbound.cli.internal.page.Series;

/** The plots of a benchmark. A contender has one colour in all of them. */
final class BenchCharts {
    private final Comparison comparison;
    private final BenchListings listings;

    BenchCharts(Comparison comparison) {
        this.comparison = comparison;
        this.listings = new BenchListings(comparison);
    }

    /** The profile of Dolan and Moré: the share of instances that each contender finishes within a factor of the fastest. */
    Chart profile() {
        List<Standing> standings = comparison.standings();
        double worst = standings.stream()
                .flatMap(standing -> standing.ratios().stream())
                .reduce(2.0, Math::max);
        double end = 1.5 * worst;
        Chart.Builder chart = Chart.builder(
                "Performance profile",
                Axis.log("Time as a multiple of the fastest method's").between(1, end),
                Axis.linear("Instances finished, %").between(-3, 103));
        for (Standing standing : standings) {
            double[] x = DoubleStream.concat(
                            DoubleStream.of(1, end), standing.ratios().stream().mapToDouble(ratio -> ratio))
                    .sorted()
                    .toArray();
            double[] y = Arrays.stream(x)
                    .map(factor -> 100.0
                            * (double) standing.ratios().stream()
                                    .filter(ratio -> ratio <= factor)
                                    .count()
                            / standing.instances())
                    .toArray();
            chart.add(Series.step(listings.label(standing.contender()), x, y));
        }
        return chart.build();
    }

    /** By family, for those with several instances. Where there is none, one plot of all instances. */
    Map<String, Chart> timeAgainstSize() {
        Map<String, Chart> charts = new LinkedHashMap<>();
        Map<String, List<Instance>> families = listings.families();
        families.forEach((family, instances) -> {
            if (instances.size() > 1) {
                charts.put(
                        family,
                        times(
                                family,
                                instances,
                                instances.stream()
                                        .allMatch(instance -> instance.size().isPresent())));
            }
        });
        if (charts.isEmpty() && !families.isEmpty()) {
            charts.put("all", times("all instances", comparison.plan().instances(), false));
        }
        return charts;
    }

    private Chart times(String family, List<Instance> instances, boolean sized) {
        String unit = sized ? instances.get(0).size().orElseThrow().unit() : "neurons";
        Axis across = Axis.whole(unit.substring(0, 1).toUpperCase(Locale.ROOT) + unit.substring(1));
        Chart.Builder chart =
                Chart.builder("Time against size: " + family, across, Axis.log("Seconds, on a log scale"));
        List<Contender> contenders = comparison.plan().contenders();
        List<Series> stopped = new ArrayList<>();
        for (int place = 0; place < contenders.size(); place++) {
            List<Sample> samples = samples(instances, contenders.get(place), sized);
            double[] x = samples.stream().mapToDouble(Sample::size).toArray();
            String name = listings.label(contenders.get(place));
            chart.add(Series.line("", x, seconds(samples, run -> true)).dashed().coloured(place));
            chart.add(Series.line(name, x, seconds(samples, Run::isFinished))
                    .marked(Series.Marker.DOT)
                    .coloured(place));
            if (samples.stream().anyMatch(sample -> !sample.run().isFinished())) {
                stopped.add(
                        rings("", x, seconds(samples, run -> !run.isFinished())).coloured(place));
            }
        }
        stopped.forEach(chart::add);
        if (!stopped.isEmpty()) {
            chart.add(rings("stopped unfinished", new double[0], new double[0]).coloured(Series.GREY));
        }
        return chart.build();
    }

    private List<Sample> samples(List<Instance> instances, Contender contender, boolean sized) {
        List<Sample> samples = new ArrayList<>();
        for (Instance instance : instances) {
            comparison
                    .typical(instance, contender)
                    .filter(Run::hasResult)
                    .ifPresent(run -> samples.add(new Sample(
                            sized
                                    ? instance.size().orElseThrow().count()
                                    : run.subject().neurons(),
                            run)));
        }
        samples.sort(Comparator.comparingInt(Sample::size));
        return samples;
    }

    private static double[] seconds(List<Sample> samples, Predicate<Run> shown) {
        return samples.stream()
                .mapToDouble(sample -> shown.test(sample.run()) ? sample.run().seconds() : Double.NaN)
                .toArray();
    }

    private static Series rings(String name, double[] x, double[] y) {
        return Series.scatter(name, x, y).marked(Series.Marker.RING);
    }

    private record Sample(int size, Run run) {}
}
