package org.hullbound.bnb.internal.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;

class CutPoolTest {
    private final CutPool pool = new CutPool();

    @Test
    void offersTheFewDeepestOfTheCutsThatAreViolated() {
        IntStream.of(3, 9, 1, 20, 7, 2, 10, 4, 8).forEach(limit -> pool.add(atMost(0, limit)));
        assertThat(offered(10, 0)).extracting(Row::upper).containsExactlyInAnyOrder(1.0, 2.0, 3.0, 4.0);
        assertThat(offered(2.5, 0)).extracting(Row::upper).containsExactlyInAnyOrder(1.0, 2.0);
        assertThat(offered(1 + 1e-6, 0)).isEmpty();
    }

    @Test
    void offersCopiesSinceAnLpTellsCutsApartByIdentity() {
        pool.add(atMost(0, 1));
        assertThat(offered(2, 0).get(0)).isNotSameAs(offered(2, 0).get(0));
    }

    @Test
    void whenFullItKeepsWhatIsUsedAndForgetsTheRest() {
        pool.add(atMost(0, 1));
        pool.add(atMost(1, 1));
        for (int k = 0; k < 10_000; k++) {
            assertThat(offered(2, 0)).hasSize(1);
            pool.add(atMost(0, 100));
        }
        assertThat(offered(0, 2)).isEmpty();
    }

    @Test
    void aDenseCutIsNotKept() {
        Row.Builder dense = Row.builder();
        IntStream.range(0, 1_000).forEach(column -> dense.add(column, 1));
        pool.add(dense.atLeast(1));
        assertThat(offered(new double[1_000])).isEmpty();
    }

    private List<Row> offered(double... point) {
        List<Row> cuts = new ArrayList<>();
        pool.separate(point, cuts::add);
        return cuts;
    }

    private static Row atMost(int column, double limit) {
        return Row.builder().add(column, 1).atMost(limit);
    }
}
