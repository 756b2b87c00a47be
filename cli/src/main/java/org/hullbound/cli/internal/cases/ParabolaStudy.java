package org.hullbound.cli.internal.cases;

import java.nio.file.Path;
import java.util.List;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.internal.parabola.Parabola;
import org.hullbound.cli.internal.flags.BackendFlag;
import org.hullbound.cli.internal.flags.PluginFlags;
import org.hullbound.cli.internal.terminal.Outputs;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.OutputFiles;
import org.hullbound.formats.Problems;
import org.hullbound.runtime.Hullbound;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code case parabola}: its flags and its run. */
final class ParabolaStudy {
    @Option(names = "--report", paramLabel = "PAGE.html", description = "Where the plots go. Default: parabola.html.")
    private Path report = Path.of("parabola.html");

    @Option(names = "--write", paramLabel = "DIR", description = "Save both networks' minimisation as problem files.")
    private @Nullable Path write;

    @Mixin
    private BackendFlag backend = new BackendFlag();

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    void run(Terminal terminal) {
        Outputs.check(List.of(report), List.of());
        Hullbound solver = new Hullbound(plugins.load(terminal));
        SolveOptions options = backend.applyTo(SolveOptions.defaults());
        Parabola parabola = new Parabola();
        ParabolaFigures figures = new ParabolaFigures(parabola, solver, options);
        OutputFiles.write(report, figures.page().html());
        if (write != null) {
            Problems.write(parabola.model(SurrogateKind.ICNN), write.resolve("parabola.json"));
            Problems.write(parabola.model(SurrogateKind.FNN), write.resolve("parabola.fnn.json"));
        }
        if (json) {
            terminal.out().println(figures.json().put("report", report.toString()));
        } else {
            terminal.print(TextTable.render(figures.relaxations()) + "\n\n" + TextTable.render(figures.envelopes()));
        }
        terminal.note("The plots are in " + report + ".");
    }
}
