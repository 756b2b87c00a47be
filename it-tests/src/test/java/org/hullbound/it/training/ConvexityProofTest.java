package org.hullbound.it.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Solver;
import org.hullbound.runtime.Hullbound;
import org.hullbound.training.Certificate;
import org.hullbound.training.Certificate.Verdict;
import org.hullbound.training.ConvexityCertifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexityProofTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

    private final ConvexityCertifier certifier = new ConvexityCertifier(Hullbound.create());

    @ParameterizedTest
    @CsvSource({"1, CONVEX", "-1, CONCAVE", "1e-9, CONVEX", "-1e9, CONCAVE"})
    void provesAShapeThatTheSignsHide(double scale, Verdict expected) {
        Network network = hiddenBowl(scale);
        Certificate certificate = certifier.certify(network, 0, OPTIONS);

        assertThat(network.shape()).isEqualTo(Shape.GENERAL);
        assertThat(certificate.verdict()).isEqualTo(expected);
        assertThat(scale > 0 ? certificate.againstConcave() : certificate.againstConvex())
                .isPresent();
    }

    @Test
    void theBoxDecides() {
        Network step = kinks(new double[] {0, 1}, 1, -1);

        assertThat(verdict(step, -1, 0.9)).isEqualTo(Verdict.CONVEX);
        assertThat(verdict(step, 0.1, 2)).isEqualTo(Verdict.CONCAVE);
        assertThat(verdict(step, 0.1, 0.9)).isEqualTo(Verdict.AFFINE);
        assertThat(verdict(step, -1, 2)).isEqualTo(Verdict.NEITHER);
    }

    @Test
    void theSolverFindsASpikeThatSamplingMisses() {
        // |x| with a spike of height 0.002 on a millionth of the box.
        double width = 1e-6;
        Network spiked = kinks(new double[] {-1, 0, 0.5 - width, 0.5, 0.5 + width}, -1, 2, 2000, -4000, 2000);
        List<Model> solved = new ArrayList<>();
        Solver counting = (model, options, listener) -> {
            solved.add(model);
            return Hullbound.create().solve(model, options, listener);
        };
        Certificate certificate =
                new ConvexityCertifier(counting).certify(spiked, 0, List.of(new Interval(-1, 1)), OPTIONS);

        assertThat(solved).hasSize(1);
        assertThat(certificate.verdict()).isEqualTo(Verdict.NEITHER);
        assertThat(certificate.againstConvex().orElseThrow().excess()).isGreaterThan(certificate.tolerance());
    }

    @Test
    void saysThatTimeRanOut() {
        Certificate certificate = certifier.certify(hiddenBowl(1), 0, OPTIONS.withTimeLimit(Duration.ZERO));

        assertThat(certificate.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(certificate.explanation()).startsWith("Time ran out").endsWith("convex.");
    }

    private Verdict verdict(Network network, double lower, double upper) {
        return certifier
                .certify(network, 0, List.of(new Interval(lower, upper)), OPTIONS)
                .verdict();
    }

    /** A multiple of |x| + |y| - relu(-2x) / 4, in which the first term makes up for the last. */
    private static Network hiddenBowl(double scale) {
        return Network.builder(2)
                .relu(0, 0, 0, 0, 0)
                .fromInput(new double[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {-2, 0}})
                .identity(0)
                .fromPrevious(new double[][] {{scale, scale, scale, scale, -scale / 4}})
                .domain(List.of(new Interval(-1, 2), new Interval(-3, 1)))
                .build();
    }

    private static Network kinks(double[] places, double... slopeChanges) {
        return Network.builder(1)
                .relu(Arrays.stream(places).map(place -> -place).toArray())
                .fromInput(Arrays.stream(places)
                        .mapToObj(place -> new double[] {1})
                        .toArray(double[][]::new))
                .identity(0)
                .fromPrevious(new double[][] {slopeChanges})
                .build();
    }
}
