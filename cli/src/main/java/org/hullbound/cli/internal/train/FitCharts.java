package org.hullbound.cli.internal.train;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hullbound.cli.internal.page.Axis;
import org.hullbound.cli.internal.page.Chart;
import org.hullbound.cli.internal.page.Series;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.training.Epoch;
import org.hullbound.training.Fit;
import org.hullbound.training.ShapeTrial;
import org.hullbound.training.TrainingResult;

/** The plots of the training and diagnosis pages. Long series are thinned, to keep the pages small. */
final class FitCharts {
    private static final int MOST_POINTS = 600;

    private FitCharts() {}

    static Chart learningCurve(TrainingResult result) {
        Chart.Builder chart = Chart.builder("Learning curve", Axis.whole("Epoch"), Axis.log("Mean squared error"))
                .add(curve("training", result, Epoch::trainingMse));
        result.validation().ifPresent(fit -> chart.add(heldOutCurve("held out", result)));
        return chart.build();
    }

    static Chart learningCurves(List<ShapeTrial> trials) {
        Chart.Builder chart = Chart.builder(
                "Held-out error, a line for each seed", Axis.whole("Epoch"), Axis.log("Mean squared error"));
        for (int t = 0; t < trials.size(); t++) {
            String name = Text.word(trials.get(t).shape());
            for (TrainingResult run : trials.get(t).runs()) {
                chart.add(heldOutCurve(name, run).coloured(t));
                name = "";
            }
        }
        return chart.build();
    }

    static Chart predictions(String title, TrainingResult result) {
        var actual = Arrays.stream(result.fit().actual()).summaryStatistics();
        double[] ends = {actual.getMin(), actual.getMax()};
        String target = result.network().outputNames().get(0);
        Chart.Builder chart = Chart.builder(title, Axis.linear("Actual " + target), Axis.linear("Predicted"))
                .add(scatter("training", result.training()));
        result.validation().ifPresent(fit -> chart.add(scatter("held out", fit)));
        return chart.add(Series.line("perfect fit", ends, ends).dashed()).build();
    }

    private static Series heldOutCurve(String name, TrainingResult result) {
        return curve(name, result, epoch -> epoch.validationMse().orElse(Double.NaN));
    }

    private static Series curve(String name, TrainingResult result, ToDoubleFunction<Epoch> error) {
        List<Epoch> epochs = result.history();
        return Series.line(
                name,
                thinned(epochs.stream().mapToDouble(Epoch::number).toArray()),
                thinned(epochs.stream().mapToDouble(error).toArray()));
    }

    private static Series scatter(String name, Fit fit) {
        return Series.scatter(name, thinned(fit.actual()), thinned(fit.predicted()));
    }

    private static double[] thinned(double[] values) {
        return values.length <= MOST_POINTS
                ? values
                : IntStream.range(0, MOST_POINTS)
                        .mapToDouble(k -> values[(int) (k * (values.length - 1L) / (MOST_POINTS - 1))])
                        .toArray();
    }
}
