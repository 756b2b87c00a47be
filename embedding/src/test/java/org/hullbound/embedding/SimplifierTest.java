package org.hullbound.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.analysis.Simplifier;
import org.junit.jupiter.api.Test;

class SimplifierTest {
    @Test
    void aSimplifiedNetworkIsTheSameOnItsBox() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            Site site = Samples.site(random, trial % 2 == 0, 3, 10);
            Formulation box = Samples.box(site);
            box.restrict(0, 0.5, 0.5);
            box.restrict(1, 0.2, 0.6);
            Site simple = new Simplifier(() -> {}).simplify(site, box);
            assertThat(simple.inputs()).containsExactly(1, 2);
            assertThat(simple.network().neuronCount()).isLessThan(20);
            for (int k = 0; k < 50; k++) {
                double[] point = Samples.onGraph(random, site, box);
                assertThat(simple.network().evaluate(simple.inputsAt(point))[0]).isCloseTo(point[3], within(1e-12));
            }
        }
    }
}
