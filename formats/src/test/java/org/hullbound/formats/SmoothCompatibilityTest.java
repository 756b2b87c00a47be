package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stored file with a link function, a smooth layer, a sparse matrix and input limits. Never edit it. */
class SmoothCompatibilityTest {
    private final Path file = Fixtures.sample("smooth/classifier.json");

    @Test
    void opensWhole() {
        Predictor classifier = Predictors.read(file);
        double low = Math.exp(Math.tanh(1));
        double high = Math.exp(3 * Math.tanh(2.5));

        assertThat(classifier.evaluate(2, 0.5))
                .containsExactly(new double[] {high / (low + 1 + high), low / (low + 1 + high)}, within(1e-14));
        assertThat(classifier.outputNames()).containsExactly("high", "low");
        assertThat(classifier.inputLimits()).startsWith(new Interval(0, 255));
        assertThatThrownBy(() -> Networks.read(file)).hasMessageContainingAll("smooth network", "Predictors.read");
    }

    @Test
    void survivesAProblemFile(@TempDir Path folder) {
        ModelBuilder model = Model.builder("smooth");
        model.addSurrogate("p", Predictors.read(file), model.continuous("x", 2, 0, 1));

        Problems.write(model.build(), folder.resolve("problem.json"));

        assertThat(Problems.read(folder.resolve("problem.json"))
                        .surrogates()
                        .get(0)
                        .predictor())
                .isEqualTo(Predictors.read(file));
    }
}
