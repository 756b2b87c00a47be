package org.hullbound.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hullbound.api.network.Interval;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
    private static final double[] X = {0, 1, 2, 4};

    @Test
    void anImageIsWellFormedAndKeepsTextAsText() throws Exception {
        String hostile = "</text><script>\"&'";
        String svg = Chart.builder(hostile, Axis.linear(hostile), Axis.log(hostile + "\u0001"))
                .add(Series.line(hostile, X, X))
                .add(Series.scatter(hostile, X, X))
                .band(hostile, new Interval(1, 2))
                .build()
                .svg();
        Document image =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(image.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(hostile);
        assertThat(image.getElementsByTagName("script").getLength()).isZero();
    }

    @Test
    void stepsHoldTheirValueAndGapsBreakALine() {
        Plot plot = new Plot(Chart.builder(
                        "", Axis.linear("").between(0, 4), Axis.log("").between(1, 100))
                .add(Series.step("", X, new double[] {Double.NaN, 1, 10, 100}))
                .add(Series.line("", X, new double[] {1, 0, 10, 100}))
                .build());
        assertThat(plot.traces())
                .extracting(Plot.Trace::path)
                .containsExactly("M25 100H50V50H100V0", "M0 100M50 50L100 0");
    }

    @Test
    void ticksAreRound() {
        assertThat(ticks(Axis.linear(""), 0.1, 0.62)).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
        assertThat(ticks(Axis.whole(""), 3, 5)).containsExactly(3.0, 4.0, 5.0);
        assertThat(ticks(Axis.log(""), 0.005, 30)).containsExactly(0.01, 0.1, 1.0, 10.0);
        assertThat(ticks(Axis.log(""), 1, 20)).containsExactly(1.0, 2.0, 5.0, 10.0, 20.0);
    }

    @Test
    void anAxisWithOneValueOrNoneStillHasTicks() {
        assertThat(ticks(Axis.linear(""), 7, 7)).contains(7.0).hasSizeBetween(2, 7);
        assertThat(ticks(Axis.log(""), 0, Double.NaN)).hasSizeBetween(2, 7);
    }

    private static List<Double> ticks(Axis axis, double... values) {
        return new Scale(axis, DoubleStream.of(values)).ticks();
    }
}
