package org.hullbound.cases.internal.bench;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;

/** Runs a plan once, one solve at a time. Each run is verified and saved as it ends, and saved runs are not made again. */
public final class Benchmark {
    private final Solver solver;
    private final Plan plan;
    private final Journal journal;
    private final BenchmarkListener listener;
    private final List<Run> runs = new CopyOnWriteArrayList<>();

    public Benchmark(Solver solver, Plan plan, Journal journal, BenchmarkListener listener) {
        this.solver = solver;
        this.plan = plan;
        this.journal = journal;
        this.listener = listener;
    }

    /** Compares all runs of the plan, saved and new. Where the listener stops it, those made so far. */
    public Comparison run() {

        Set<Contender> warm = new HashSet<>();
        int remaining = plan.instances().size() * plan.contenders().size() * plan.repeats();
        for (Instance instance : plan.instances()) {
            for (Contender contender : plan.contenders()) {
                if (listener.shouldStop()) {
                    return new Comparison(plan, runs);
                }
                Prepared prepared = Prepared.of(instance, contender.method());
                for (int repeat = 1; repeat <= plan.repeats(); repeat++) {
                    Trial trial = new Trial(instance.name(), contender, repeat);
                    Run run = journal.find(trial, prepared.subject()).orElse(null);
                    if (run == null) {
                        if (warm.add(contender)) {
                            warmUp(contender);
                        }
                        run = attempt(trial, prepared, plan.optionsOf(contender));
                        if (listener.shouldStop() && !run.isFinished()) {
                            return new Comparison(plan, runs);
                        }
                        journal.add(run);
                        listener.onRun(run, remaining - (run.isFinished() ? repeat : plan.repeats()));
                    }
                    runs.add(run);
                    if (!run.isFinished()) {
                        break;
                    }
                }
                remaining -= plan.repeats();
            }
        }
        return new Comparison(plan, runs);
    }

    /** For a process that is about to end while {@link #run} is held up: compares the runs so far. */
    public Comparison abandon() {
        journal.end();
        return new Comparison(plan, List.copyOf(runs));
    }

    /** Goes through the instances that are still to run, so that the code they need gets compiled. */
    private void warmUp(Contender contender) {
        if (plan.warmUp().isZero()) {
            return;
        }
        listener.onWarmUp(contender);
        Duration left = plan.warmUp();
        for (Instance instance : plan.instances()) {
            if (left.isNegative() || listener.shouldStop()) {
                return;
            }
            Prepared prepared = Prepared.of(instance, contender.method());
            Trial trial = nextTrial(instance, contender, prepared.subject()).orElse(null);
            if (trial != null) {
                Duration limit = left.compareTo(plan.timeLimit()) < 0 ? left : plan.timeLimit();
                left = left.minus(
                        attempt(trial, prepared, plan.optionsOf(contender).withTimeLimit(limit))
                                .progress()
                                .elapsed());
            }
        }
    }

    private Optional<Trial> nextTrial(Instance instance, Contender contender, Subject subject) {
        return IntStream.rangeClosed(1, plan.repeats())
                .mapToObj(repeat -> new Trial(instance.name(), contender, repeat))
                .takeWhile(trial ->
                        journal.find(trial, subject).map(Run::isFinished).orElse(true))
                .filter(trial -> journal.find(trial, subject).isEmpty())
                .findFirst();
    }

    private Run attempt(Trial trial, Prepared prepared, SolveOptions options) {
        Subject subject = prepared.subject();
        if (prepared.model().isEmpty()) {
            return Run.withoutResult(trial, subject, Run.REFUSED, prepared.fault());
        }
        journal.begin(trial, subject);
        try {
            return measure(trial, subject, prepared.model().get(), options);
        } catch (InvalidInputException | BackendUnavailableException refusal) {
            return Run.withoutResult(trial, subject, Run.REFUSED, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError crash) {
            return Run.withoutResult(trial, subject, Run.CRASHED, crash.toString());
        } finally {
            journal.end();
        }
    }

    private Run measure(Trial trial, Subject subject, Model model, SolveOptions options) {
        SolveListener stopper = new SolveListener() {
            @Override
            public boolean shouldStop() {
                return listener.shouldStop();
            }
        };
        // No run should pay for the garbage of the one before.
        System.gc();
        long start = System.nanoTime();
        SolveResult result = solver.solve(model, options, stopper);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        Verifier.Finding finding = new Verifier(model, options).verify(result);
        Progress progress = new Progress(result.nodes(), 0, result.bound(), result.objective(), elapsed);
        return new Run(trial, subject, result.status().name(), finding.verification(), progress, finding.note());
    }

    /** An instance's model for a method, or why there is none. */
    private record Prepared(Subject subject, Optional<Model> model, String fault) {
        static Prepared of(Instance instance, Method method) {
            boolean twin = instance.usesTwin(method);
            try {
                Model model = (twin ? instance.ordinaryTwin().orElseThrow() : instance.model()).get();
                return new Prepared(Subject.of(model, twin), Optional.of(model), "");
            } catch (InvalidInputException unreadable) {
                return new Prepared(Subject.missing(twin), Optional.empty(), String.valueOf(unreadable.getMessage()));
            }
        }
    }
}
