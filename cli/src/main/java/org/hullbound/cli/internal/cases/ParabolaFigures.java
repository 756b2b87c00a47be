package org.hullbound.cli.internal.cases;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.cases.internal.parabola.Parabola;
import org.hullbound.cli.internal.page.Axis;
import org.hullbound.cli.internal.page.Chart;
import org.hullbound.cli.internal.page.Page;
import org.hullbound.cli.internal.page.Series;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Listing;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.runtime.Hullbound;

/** The parabola's relaxations and envelopes as tables, JSON and plots. */
final class ParabolaFigures {
    private static final List<Integer> PIECES = List.of(1, 2, 4, 8);
    private static final List<SurrogateKind> KINDS = List.of(SurrogateKind.values());
    /** A gap below this is the LP solver's round-off. */
    private static final double ROUND_OFF = 1e-7;

    private final Parabola parabola;
    private final double[] grid = Parabola.grid();
    private final List<double[]> relaxations;

    ParabolaFigures(Parabola parabola, Hullbound solver, SolveOptions options) {
        this.parabola = parabola;
        this.relaxations = KINDS.stream()
                .map(kind -> parabola.relaxation(kind, solver, options))
                .toList();
    }

    Listing relaxations() {
        Listing.Builder table = Listing.builder().text("Network").numbers("MSE", "Largest relaxation gap");
        KINDS.forEach(kind -> table.row(kind.name(), Text.number(mse(kind), 3), Text.number(largest(gap(kind)), 3)));
        return table.build();
    }

    Listing envelopes() {
        Listing.Builder table = Listing.builder().text("Pieces").numbers("Largest envelope gap");
        PIECES.forEach(pieces -> table.row(pieces.toString(), Text.number(largest(envelopeGap(pieces)), 3)));
        return table.build();
    }

    JsonText json() {
        JsonText json = JsonText.versioned();
        KINDS.forEach(kind ->
                json.put(kind.id(), new JsonText().put("mse", mse(kind)).put("relaxationGap", largest(gap(kind)))));
        return json.put(
                "envelopes",
                PIECES.stream()
                        .map(pieces -> new JsonText().put("pieces", pieces).put("gap", largest(envelopeGap(pieces))))
                        .toList());
    }

    Page page() {
        Chart.Builder curves = chart("Networks and their LP relaxations", "y");
        Chart.Builder gaps = chart("Relaxation gap", "Network less relaxation");
        for (int k = 0; k < KINDS.size(); k++) {
            SurrogateKind kind = KINDS.get(k);
            curves.add(Series.line(kind.name(), grid, parabola.values(kind)).coloured(k));
            curves.add(Series.line(kind + " relaxed", grid, relaxations.get(k))
                    .dashed()
                    .coloured(k));
            gaps.add(Series.line(kind.name(), grid, gap(kind)).coloured(k));
        }
        Chart.Builder envelopes = chart("The envelope as the box is split", "y")
                .add(Series.line("ICNN", grid, parabola.values(SurrogateKind.ICNN)));
        Chart.Builder heights = chart("Envelope gap", "Envelope less network");
        for (int p = 0; p < PIECES.size(); p++) {
            String name = Text.count(PIECES.get(p), "piece");
            envelopes.add(Series.line(name, grid, parabola.envelope(PIECES.get(p)))
                    .dashed()
                    .coloured(p + 1));
            heights.add(Series.line(name, grid, envelopeGap(PIECES.get(p))).coloured(p + 1));
        }
        return Page.builder("Case study", "Two networks of x²")
                .lead("Relaxed to an LP, the ordinary network (FNN) can be pushed "
                        + Text.number(largest(gap(SurrogateKind.FNN)), 3)
                        + " below its own graph. For the convex network (ICNN) that gap is "
                        + Text.number(largest(gap(SurrogateKind.ICNN)), 3) + ".")
                .section("From below: the LP relaxation")
                .paragraph(
                        "Each network has two hidden layers of four neurons. For each x in steps of 0.01, an LP finds the least output"
                                + " that the network's big-M model allows once its binaries may be fractions. A solver must close the gap by branching.")
                .charts(curves.build(), gaps.build())
                .table(relaxations())
                .section("From above: the concave envelope")
                .paragraph(
                        "Over an interval, a convex network lies below the chord between its ends, and no concave bound is tighter."
                                + " Splitting the interval draws the chords down to the graph, with no binaries.")
                .charts(envelopes.build(), heights.build())
                .table(envelopes())
                .paragraph("The illustration follows Yu Liu, Jan Kronqvist and Fabricio Oliveira.")
                .build();
    }

    private static Chart.Builder chart(String title, String vertical) {
        return Chart.builder(title, Axis.linear("x"), Axis.linear(vertical));
    }

    private double mse(SurrogateKind kind) {
        return parabola.fit(kind).fit().mse();
    }

    private double[] gap(SurrogateKind kind) {
        return difference(parabola.values(kind), relaxations.get(KINDS.indexOf(kind)));
    }

    private double[] envelopeGap(int pieces) {
        return difference(parabola.envelope(pieces), parabola.values(SurrogateKind.ICNN));
    }

    private static double[] difference(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(k -> above[k] - below[k])
                .map(gap -> Math.abs(gap) < ROUND_OFF ? 0 : gap)
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
