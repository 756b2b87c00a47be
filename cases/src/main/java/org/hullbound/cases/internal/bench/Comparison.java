package org.hullbound.cases.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The runs of a plan, side by side. Immutable. */
public final class Comparison {
    private static final double SHIFT_SECONDS = 1;
    private static final double SHIFT_NODES = 10;
    /** Times below this are noise, and count as equal in ratios. */
    private static final double SHORTEST_SECONDS = 1e-3;

    private final Plan plan;
    private final List<Run> runs;
    private final Map<Trial, List<Run>> repeats;

    public Comparison(Plan plan, List<Run> runs) {
        this.plan = plan;
        this.runs = List.copyOf(runs);
        this.repeats = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> new Trial(run.trial().instance(), run.trial().contender(), 1)));
    }

    public Plan plan() {
        return plan;
    }

    public List<Run> runs() {
        return runs;
    }

    /** Of the repeats, the one of median time. Unfinished ones sort last, and of two in the middle the slower counts. */
    public Optional<Run> typical(Instance instance, Contender contender) {
        List<Run> all = repeats.getOrDefault(new Trial(instance.name(), contender, 1), List.of());
        return all.stream()
                .sorted(Comparator.comparing((Run run) -> !run.isFinished()).thenComparingDouble(Run::seconds))
                .skip(all.size() / 2)
                .findFirst();
    }

    /** Whether every contender has tried every instance. */
    public boolean isComplete() {
        return tried().size() == plan.instances().size();
    }

    /** One for each contender, or none where no instance has been tried by all. */
    public List<Standing> standings() {
        List<Instance> tried = tried();
        return tried.isEmpty()
                ? List.of()
                : plan.contenders().stream()
                        .map(contender -> standing(contender, tried))
                        .toList();
    }

    public List<Contradiction> contradictions() {
        return Contradiction.among(runs);
    }

    /** Whether no answer failed its check and no two contradict each other. */
    public boolean isConsistent() {
        return runs.stream().noneMatch(run -> run.verification() == Verification.FAILED)
                && contradictions().isEmpty();
    }

    /** Writes the standings as CSV. */
    public void writeStandings(Path file) {
        List<String> header = List.of("method", "backend", "finished", "instances", "meanSeconds", "meanNodes");
        CsvFiles.write(
                file,
                header,
                standings().stream()
                        .map(one -> List.<Object>of(
                                one.contender().method().id(),
                                one.contender().backend(),
                                one.finished(),
                                one.instances(),
                                one.meanSeconds(),
                                one.meanNodes()))
                        .toList());
    }

    private List<Instance> tried() {
        return plan.instances().stream()
                .filter(instance -> plan.contenders().stream()
                        .allMatch(contender -> typical(instance, contender).isPresent()))
                .toList();
    }

    private Standing standing(Contender contender, List<Instance> instances) {
        List<Run> own = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (Instance instance : instances) {
            Run run = typical(instance, contender).orElseThrow();
            own.add(run);
            if (run.isFinished()) {
                ratios.add(Math.max(run.seconds(), SHORTEST_SECONDS) / fastest(instance));
            }
        }
        Collections.sort(ratios);
        double limit = plan.timeLimit().toNanos() / 1e9;
        DoubleStream seconds =
                own.stream().mapToDouble(run -> run.isFinished() ? run.seconds() : Math.max(limit, run.seconds()));
        DoubleStream nodes = own.stream().filter(Run::hasResult).mapToDouble(run ->
                (double) run.progress().nodes());
        return new Standing(
                contender,
                ratios.size(),
                own.size(),
                shiftedMean(seconds, SHIFT_SECONDS).orElseThrow(),
                shiftedMean(nodes, SHIFT_NODES),
                ratios);
    }

    private double fastest(Instance instance) {
        return plan.contenders().stream()
                .flatMap(contender -> typical(instance, contender).stream())
                .filter(Run::isFinished)
                .mapToDouble(run -> Math.max(run.seconds(), SHORTEST_SECONDS))
                .min()
                .orElseThrow();
    }

    private static OptionalDouble shiftedMean(DoubleStream values, double shift) {
        return values.map(value -> Math.log1p(value / shift)).average().stream()
                .map(mean -> shift * Math.expm1(mean))
                .findAny();
    }
}
