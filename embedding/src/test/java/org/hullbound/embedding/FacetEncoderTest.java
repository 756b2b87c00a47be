package org.hullbound.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.hullbound.embedding.internal.encoder.FacetEncoder;
import org.junit.jupiter.api.Test;

class FacetEncoderTest {
    /** On [0, 1], {@code relu(4 x - 3) >= 0.5} needs x to be 0.875. The envelope {@code y <= x} alone allows 0.5. */
    @Test
    void aFloorOnTheOutputCutsDeeperThanTheEnvelope() {
        Site site = new Site(
                "f", Network.builder(1).relu(-3).fromInput(new double[][] {{4}}).build(), new int[] {0}, new int[] {1});
        Formulation box = Samples.box(site);
        box.restrict(0, 0, 1);

        box.restrict(1, 0.5, 1);
        List<Row> cuts = new ArrayList<>();
        new FacetEncoder().encode(site, box).separate(box, new double[] {0.7, 0.5}, cuts::add);
        assertThat(cuts).singleElement().satisfies(cut -> {
            assertThat(cut.violation(new double[] {0.7, 0.5})).isPositive();
            assertThat(cut.violation(new double[] {0.875, 0.5})).isNotPositive();
        });
    }
}
