package org.hullbound.embedding.internal.fold;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.embedding.internal.fold.ExactNet.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnumeratorTest {
    private static final int INPUTS = 4;

    /** One for all boxes of a test, as in a search, so that its arrays are used again in other shapes. */
    private final Enumerator enumerator = new Enumerator(INPUTS, () -> {});

    private final Random random = new Random(1);
    private final List<List<Double>> visited = new ArrayList<>();

    @Test
    void visitsThePointsThatForwardPassesFindFeasible() {
        int[][] boxes = {{3, 2, 1, 4}, {9, 8, 7, 3}, {700, 1, 2, 1}, {2, 300, 1, 2}, {1, 1, 1, 1}, {5, 5, 5, 5}};
        for (int[] widths : new int[][] {{9}, {6, 5}, {5, 4, 4}}) {
            for (int[] values : boxes) {
                double[] corner = {-1, 0, -2, 1};
                ExactNet net = ExactNet.around(new double[] {-0.5, 0.5, -1.5, 1.5}, random, 1, widths);
                List<List<Double>> feasible = new ArrayList<>();
                double least = POSITIVE_INFINITY;
                for (int index = 0; index < values[0] * values[1] * values[2] * values[3]; index++) {
                    double[] x = corner.clone();
                    for (int i = 0, rest = index; i < INPUTS; rest /= values[i], i++) {
                        x[i] += rest % values[i];
                    }
                    double[] outputs = net.net().evaluate(x);
                    if (outputs[1] <= 1e-12 && outputs[2] <= 1e-12) {
                        feasible.add(boxed(x));
                        least = Math.min(least, outputs[0]);
                    }
                }
                assertThat(run(net, corner, values)).isCloseTo(least, within(1e-8));
                assertThat(visited).isEqualTo(feasible);
            }
        }
    }

    /** Far from the origin, the round-off in the neurons is much larger than that in the sum of them. */
    @ParameterizedTest
    @CsvSource({"1e-6, 0", "1e6, 0", "1e-6, 1e9", "1, 1e9", "1e6, 1e9"})
    void keepsAPointThatOnlyJustMeetsTheRows(double scale, double origin) {
        for (int turn = 0; turn < 10; turn++) {
            double[] point = {origin, origin + 1, origin - 1, origin};
            ExactNet net = ExactNet.around(point, random, scale, turn % 2 == 0 ? new int[] {6} : new int[] {6, 5});
            double[] corner = Arrays.stream(point).map(x -> x - 2).toArray();
            assertThat(exact(run(net, corner, new int[] {5, 5, 5, 5}))).isLessThanOrEqualTo(net.outputs(point)[0]);
            assertThat(visited).contains(boxed(point));
        }
    }

    private double run(ExactNet net, double[] corner, int[] values) {
        InputRanges box = new InputRanges(new boolean[] {true, true, true, true});
        for (int i = 0; i < INPUTS; i++) {
            box.set(i, corner[i], corner[i] + values[i] - 1);
        }
        FoldedNet folded = net.fold(box);
        assertThat(Enumerator.suits(folded, box)).isTrue();
        visited.clear();
        return enumerator.run(folded, box, new Enumerator.Visitor() {
            @Override
            public double cutoff() {
                return POSITIVE_INFINITY;
            }

            @Override
            public void visit(double[] point) {
                visited.add(boxed(point));
            }
        });
    }

    private static List<Double> boxed(double[] point) {
        return Arrays.stream(point).boxed().toList();
    }
}
