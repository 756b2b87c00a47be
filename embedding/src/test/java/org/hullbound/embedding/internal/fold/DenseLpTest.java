package org.hullbound.embedding.internal.fold;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** LPs of three columns against the listing of their vertices. Small whole numbers make them degenerate, and the listing exact. */
class DenseLpTest {
    private static final int N = 3;

    private final Random random = new Random(1);
    private final DenseLp lp = new DenseLp(N);

    @Test
    void findsTheBestVertexAndMultipliersThatProveIt() {
        int[] answers = new int[2];
        for (int turn = 0; turn < 300; turn++) {
            double[] costs = wholeNumbers(N);
            InputRanges box = new InputRanges(new boolean[N]);
            List<double[]> faces = new ArrayList<>();
            lp.clear();
            for (int j = 0; j < N; j++) {
                box.set(j, -random.nextInt(3), random.nextInt(3));
                lp.setColumn(j, box.lower(j), box.upper(j), costs[j]);
                faces.add(face(j, -1, box.lower(j)));
                faces.add(face(j, 1, box.upper(j)));
            }
            boolean feasible = true;
            for (int rows = 0; rows < 5 && feasible; rows++) {
                double[] row = wholeNumbers(N + 1);
                faces.add(row);
                lp.addRow(row, row[N]);
                feasible = lp.solve();
                check(feasible, costs, faces, box);
                answers[feasible ? 1 : 0]++;
            }
        }
        assertThat(Math.min(answers[0], answers[1])).as("the rarer answer").isGreaterThan(50);
    }

    private void check(boolean feasible, double[] costs, List<double[]> faces, InputRanges box) {
        double best = bestVertex(costs, faces);
        assertThat(feasible).isEqualTo(best < POSITIVE_INFINITY);
        double[] lagrangian = new double[N + 1];
        System.arraycopy(costs, 0, lagrangian, 0, feasible ? N : 0);
        for (int r = 2 * N; r < faces.size(); r++) {
            for (int j = 0; j <= N; j++) {
                lagrangian[j] += lp.multiplier(r - 2 * N) * faces.get(r)[j];
            }
        }
        if (feasible) {
            double[] x = {lp.value(0), lp.value(1), lp.value(2), 1};
            assertThat(faces).allMatch(face -> dot(face, x) <= 1e-9);
            assertThat(dot(costs, x)).isCloseTo(best, within(1e-9));
            assertThat(box.least(lagrangian)).isCloseTo(best, within(1e-9));
        } else {
            assertThat(box.least(lagrangian)).isGreaterThan(1e-9);
        }
    }

    private static double bestVertex(double[] costs, List<double[]> faces) {
        double best = POSITIVE_INFINITY;
        for (int a = 0; a < faces.size(); a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    double[] x = meet(faces.get(a), faces.get(b), faces.get(c));
                    if (x[N] != 0 && faces.stream().allMatch(face -> dot(face, x) * x[N] <= 0)) {
                        best = Math.min(best, dot(costs, x) / x[N]);
                    }
                }
            }
        }
        return best;
    }

    /** Where three planes meet, by Cramer's rule: the numerators, and then their denominator. */
    private static double[] meet(double[] a, double[] b, double[] c) {
        return new double[] {
            -minor(a, b, c, 3, 1, 2), -minor(a, b, c, 0, 3, 2), -minor(a, b, c, 0, 1, 3), minor(a, b, c, 0, 1, 2)
        };
    }

    private static double minor(double[] a, double[] b, double[] c, int i, int j, int k) {
        return a[i] * (b[j] * c[k] - b[k] * c[j])
                - a[j] * (b[i] * c[k] - b[k] * c[i])
                + a[k] * (b[i] * c[j] - b[j] * c[i]);
    }

    private static double[] face(int column, int sign, double bound) {
        double[] face = new double[N + 1];
        face[column] = sign;
        face[N] = -sign * bound;
        return face;
    }

    private static double dot(double[] weights, double[] x) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * x[j];
        }
        return sum;
    }

    private double[] wholeNumbers(int count) {
        return random.ints(count, -3, 4).asDoubleStream().toArray();
    }
}
