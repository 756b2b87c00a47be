package org.hullbound.cli.internal.bench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.hullbound.cases.internal.bench.Comparison;
import org.hullbound.cases.internal.bench.Conditions;
import org.hullbound.cases.internal.bench.Plan;
import org.hullbound.cases.internal.bench.Standing;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.cli.internal.text.TextTable;
import org.hullbound.formats.OutputFiles;

/** A benchmark's findings, on the terminal and as files. */
final class BenchReport {
    private final String title;
    private final Comparison comparison;
    private final Conditions conditions;
    private final BenchListings listings;

    BenchReport(String title, Comparison comparison, Conditions conditions) {
        this.title = title;
        this.comparison = comparison;
        this.conditions = conditions;
        this.listings = new BenchListings(comparison);
    }

    void print(Terminal terminal) {
        terminal.print(BenchListings.conditions(conditions));
        terminal.print("\n" + TextTable.render(listings.runs(comparison.plan().instances())));
        terminal.print(Text.wrap(BenchListings.MARKS));
        listings.refusals().forEach(terminal::print);
        terminal.print("\n" + TextTable.render(listings.standings()));
        terminal.print(Text.wrap(BenchListings.MEANS));
        terminal.print("\n" + listings.verdict());
        listings.warnings().forEach(terminal::warn);
    }

    /** Writes the page, the standings and each plot. */
    void save(Path folder) {
        BenchCharts charts = new BenchCharts(comparison);
        comparison.writeStandings(folder.resolve("standings.csv"));
        OutputFiles.write(folder.resolve("report.html"), page(charts).html());
        OutputFiles.write(folder.resolve("profile.svg"), charts.profile().svg());
        charts.timeAgainstSize()
                .forEach((family, chart) -> OutputFiles.write(
                        folder.resolve("time-" + family.replaceAll("[^\\p{L}\\p{N}._-]", "_") + ".svg"), chart.svg()));
    }

    private Page page(BenchCharts charts) {
        Plan plan = comparison.plan();
        Page.Builder page = Page.builder("Benchmark", title)
                .lead(winner() + listings.verdict())
                .fact("Instances", Text.count(plan.instances().size()))
                .fact("Runs", Text.count(comparison.runs().size()))
                .fact("Time limit", Text.number(Text.inSeconds(plan.timeLimit())) + " s")
                .fact("Threads", Text.count(plan.options().threads()))
                .fact("Points checked", Text.count(listings.points()))
                .fact("Contradictions", Text.count(comparison.contradictions().size()));
        listings.warnings().forEach(page::warning);
        page.section("Overall")
                .table(listings.standings())
                .paragraph(BenchListings.MEANS)
                .charts(charts.profile());
        page.section("Time against size")
                .charts(List.copyOf(charts.timeAgainstSize().values()));
        page.section("Runs")
                .paragraph((plan.repeats() > 1 ? "Each row is the repeat of median time. " : "") + BenchListings.MARKS);
        page.table(listings.runs(plan.instances()));
        listings.refusals().forEach(page::paragraph);
        return page.section("Conditions")
                .table(BenchListings.conditions(conditions))
                .build();
    }

    private String winner() {
        return comparison.standings().stream()
                .filter(standing -> standing.finished() > 0)
                .min(Comparator.comparingDouble(Standing::meanSeconds))
                .map(best -> "Fastest overall is " + best.contender() + ", which finished " + best.finished() + " of "
                        + Text.count(best.instances(), "instance") + " with a mean time of "
                        + Text.number(best.meanSeconds(), 3) + " s. ")
                .orElse("No method finished an instance. ");
    }
}
