package org.hullbound.cli.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.cases.internal.bench.Benchmark;
import org.hullbound.cases.internal.bench.BenchmarkListener;
import org.hullbound.cases.internal.bench.Comparison;
import org.hullbound.cases.internal.bench.Conditions;
import org.hullbound.cases.internal.bench.Contender;
import org.hullbound.cases.internal.bench.FolderLock;
import org.hullbound.cases.internal.bench.Journal;
import org.hullbound.cases.internal.bench.Plan;
import org.hullbound.cases.internal.bench.Run;
import org.hullbound.cases.internal.bench.Suite;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.flags.SearchFlags;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Compare methods and backends on the case studies or on your own problems.")
public final class BenchCommand implements Callable<Integer> {
    private final Context context;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private SuiteFlags instances = new SuiteFlags();

    @Option(
            names = {"--methods", "--method"},
            split = ",",
            paramLabel = "METHOD",
            description = "Default: auto,icnn-bb,icnn-mip,fnn-mip.")
    private List<Method> methods = new ArrayList<>();

    @Option(
            names = {"--backends", "--backend"},
            split = ",",
            paramLabel = "NAME",
            description = "Default: the best free one, and gurobi where it is licensed.")
    private List<String> backendNames = new ArrayList<>();

    @Option(names = "--repeats", paramLabel = "N", description = "Time each run that finishes this often. Default: 1.")
    private int repeats = 1;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Run each method this long untimed. Default: 2.")
    private Duration warmUp = Duration.ofSeconds(2);

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where runs, tables and plots are saved, and resumed from. Default: bench-results.")
    private Path folder = Path.of("bench-results");

    @Option(names = Supervisor.FRESH, description = "Forget the runs that are saved there.")
    private boolean fresh;

    @Option(names = "--in-process", description = "Start no second process. A native crash then ends the benchmark.")
    private boolean inProcess;

    @Option(names = Supervisor.FLAG, hidden = true)
    private boolean supervised;

    @Mixin
    private SearchFlags search = new SearchFlags();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    public BenchCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        Suite suite = instances.suite(context.terminal());
        if (supervised) {
            Supervisor.follow(context.interruption());
        }
        if (supervised || inProcess) {
            return run(suite);
        }
        Duration limit = options(suite, 1).timeLimit().orElseThrow();
        return new Supervisor(context, folder, limit)
                .run(spec.root().commandLine().getParseResult().originalArgs());
    }

    private int run(Suite suite) {
        Terminal terminal = context.terminal();
        Plugins loaded = plugins.load(terminal);
        Backends backends = Backends.choose(loaded, backendNames);
        Plan plan = plan(suite, backends.available());
        // Has the names in the options checked, so that a slip in one makes --fresh forget nothing.
        new Hullbound(loaded).analyze(Model.builder("nothing").build(), plan.options());
        Conditions conditions = instances.describeIn(Conditions.of(plan, loaded));
        for (Map.Entry<String, String> missing : backends.unavailable().entrySet()) {
            conditions = conditions.with("Not run: " + missing.getKey(), "unavailable. " + missing.getValue());
        }
        try (FolderLock lock = FolderLock.take(folder)) {
            Journal journal =
                    fresh ? Journal.openAfresh(lock.folder(), conditions) : Journal.open(lock.folder(), conditions);
            if (journal.size() > 0) {
                terminal.note("Resuming from the " + Text.count(journal.size(), "run") + " in " + folder
                        + ". --fresh starts anew.");
            }
            Benchmark benchmark = new Benchmark(context.solvers().apply(loaded), plan, journal, new ProgressLines());
            Comparison comparison = context.interruption()
                    .unlessOverdue("bench", benchmark::run)
                    .orElseGet(benchmark::abandon);
            publish(new BenchReport("Suite: " + suite.name(), comparison, conditions));
            return comparison.isConsistent() ? ExitCode.OK : ExitCode.FAILED;
        }
    }

    private void publish(BenchReport report) {
        try {
            report.save(folder);
        } finally {
            report.print(context.terminal());
        }
        context.terminal().note("Saved in " + folder + ": report.html, the tables as CSV, and each plot as SVG.");
    }

    private Plan plan(Suite suite, List<String> backends) {
        List<Method> chosen = methods.isEmpty() ? suite.methods() : methods;
        List<Contender> contenders = backends.stream()
                .flatMap(backend -> chosen.stream().map(method -> new Contender(method, backend)))
                .toList();
        return new Plan(suite.instances(), contenders, options(suite, backends.size()), repeats, warmUp);
    }

    /** The default suite keeps to its five minutes by sharing them among the backends. */
    private SolveOptions options(Suite suite, int backends) {
        Duration limit = instances.isDefault() ? suite.timeLimit().dividedBy(backends) : suite.timeLimit();
        return search.applyTo(SolveOptions.defaults().withTimeLimit(limit));
    }

    private final class ProgressLines implements BenchmarkListener {
        @Override
        public void onWarmUp(Contender contender) {
            context.terminal().note("Warming up " + contender);
        }

        @Override
        public void onRun(Run run, int remaining) {
            context.terminal()
                    .note(String.format(Locale.ROOT, "[%3d to go] %s", remaining, BenchListings.describe(run)));
        }

        @Override
        public boolean shouldStop() {
            return context.interruption().isRequested();
        }
    }
}
