package org.hullbound.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.solve.SolveOptions;
import org.junit.jupiter.api.Test;

/** What needs no solver. The proofs are tested in {@code it-tests}. */
class ConvexityCertifierTest {
    private final ConvexityCertifier certifier = new ConvexityCertifier((model, options, listener) -> {
        throw new AssertionError("No solve is needed.");
    });

    @Test
    void signsAreProofEnough() {
        assertThat(certifier
                        .certify(kinks(-1, -2).build(), 0, SolveOptions.defaults())
                        .verdict())
                .isEqualTo(Certificate.Verdict.CONCAVE);
    }

    @Test
    void samplingDisprovesBothShapesOfAStep() {
        Network step = kinks(1, -1).domain(List.of(new Interval(-1, 2))).build();
        Certificate certificate = certifier.certify(step, 0, SolveOptions.defaults());

        assertThat(certificate.verdict()).isEqualTo(Certificate.Verdict.NEITHER);
        Counterexample chord = certificate.againstConvex().orElseThrow();
        double a = chord.first().get(0);
        double b = chord.second().get(0);
        assertThat(List.of(a, b)).allMatch(step.domain().get(0)::contains);
        assertThat(step.evaluate((a + b) / 2)[0]).isGreaterThan((step.evaluate(a)[0] + step.evaluate(b)[0]) / 2 + 0.1);
        assertThat(certificate.againstConcave().orElseThrow().excess()).isLessThan(-0.1);
    }

    @Test
    void needsADomain() {
        assertThatThrownBy(() -> certifier.certify(kinks(1, -1).build(), 0, SolveOptions.defaults()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no finite domain");
    }

    private static NetworkBuilder kinks(double atZero, double atOne) {
        return Network.builder(1)
                .relu(0, -1)
                .fromInput(new double[][] {{1}, {1}})
                .identity(0)
                .fromPrevious(new double[][] {{atZero, atOne}});
    }
}
