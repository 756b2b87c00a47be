package org.hullbound.cli.internal.solve;

import java.util.Locale;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Shows the route, then a line now and then: sooner for a better point, and ever more rarely as the solve goes on. */
final class ProgressTable implements SolveListener {
    private static final String LINE = "%s %10s %9s %14s %14s %9s %9s";
    private static final int LINES_BETWEEN_HEADINGS = 25;
    private static final double SECONDS_BETWEEN_POINTS = 0.1;

    private final Terminal terminal;
    private int lines;
    private double lastSeconds;
    private boolean pointUnshown;
    private @Nullable Progress shown;

    ProgressTable(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onStart(Route route) {
        terminal.note(Text.wrap(Wording.route(route) + ". " + route.reason()));
    }

    @Override
    public void onProgress(Progress progress) {
        double seconds = Text.inSeconds(progress.elapsed());
        double wait = pointUnshown ? SECONDS_BETWEEN_POINTS : Math.max(1, Math.min(30, seconds / 10));
        if (seconds - lastSeconds >= wait || (pointUnshown && lines == 0)) {
            show(progress);
        }
    }

    @Override
    public void onSolution(Solution solution, Progress progress) {
        pointUnshown = true;
        onProgress(progress);
    }

    /** Closes the table, if it was ever opened. */
    void finish(Progress last) {
        if (lines > 0) {
            if (!last.equals(shown)) {
                show(last);
            }
            terminal.note("");
        }
    }

    private void show(Progress progress) {
        if (lines++ % LINES_BETWEEN_HEADINGS == 0) {
            terminal.note("\n"
                    + String.format(Locale.ROOT, LINE, " ", "Nodes", "Open", "Bound", "Best point", "Gap", "Time"));
        }
        terminal.note(String.format(
                Locale.ROOT,
                LINE,
                pointUnshown ? "*" : " ",
                Text.count(progress.nodes()),
                Text.count(progress.openNodes()),
                Text.number(progress.bound()),
                Text.number(progress.objective()),
                Text.percent(progress.gap()),
                Text.seconds(progress.elapsed())));
        lastSeconds = Text.inSeconds(progress.elapsed());
        pointUnshown = false;
        shown = progress;
    }
}
