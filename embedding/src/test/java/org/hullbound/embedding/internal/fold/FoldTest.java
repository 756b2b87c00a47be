package org.hullbound.embedding.internal.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hullbound.embedding.internal.fold.ExactNet.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folds, planes and clips against exact arithmetic, on ways down a tree. */
class FoldTest {
    private static final int INPUTS = 3;
    private static final int DIVES = 6;
    private static final int DEPTH = 24;

    @ParameterizedTest
    @CsvSource({"1e-6, 0", "1, 0", "1e6, 0", "1e-6, 1e7", "1, 1e4", "1e6, 1e7"})
    void everyBoundHoldsAndNeedsItsError(double scale, double origin) {
        int saved = 0;
        int splits = 0;
        for (int seed = 0; seed < DIVES; seed++) {
            Dive dive = new Dive(new Random(seed), scale, origin, 8, 7, 6);
            for (int depth = 0; depth < DEPTH; depth++) {
                dive.check();
                dive.descend();
            }
            saved += dive.planesSavedByError;
            splits += dive.splits;
        }
        assertThat(saved).as("planes that would be false without their error").isPositive();
        assertThat(splits).as("splits of neurons").isPositive();
    }

    /** A line below a lone neuron touches it, so no slack hides the round-off in that neuron's own row. */
    @Test
    void aPlaneCarriesTheErrorsOfItsNeurons() {
        for (int seed = 0; seed < 40; seed++) {
            new Dive(new Random(seed), 1, 1e7, 1).check();
        }
    }

    @Test
    void aNeuronWhoseBoundsOverflowIsNotTakenForStable() {
        InputRanges box = new InputRanges(new boolean[1]);
        box.set(0, -1e308, 1e308);
        ExactNet net = ExactNet.around(new double[1], new Random(1), 1e6, 4, 4);
        FoldedNet folded = net.fold(box);
        assertThat(folded.neurons()).isEqualTo(8);
        assertThat(folded.overflows()).isTrue();
        PlaneBounder bounder = new PlaneBounder(folded, box, true);
        assertThat(bounder.bound(folded, box, Double.POSITIVE_INFINITY)).isTrue();
        assertThat(bounder.level()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aLargeFoldCanBeStopped() {
        InputRanges box = new InputRanges(new boolean[1]);
        box.set(0, -100, 100);
        FoldedNet net = ExactNet.around(new double[1], new Random(1), 1, 300, 2).fold(box);
        Folder folder = new Folder(net, () -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> folder.fold(net, box)).isInstanceOf(CancellationException.class);
    }

    /** The nodes that hold one point, which only just meets the rows and the cut-off. */
    private static final class Dive {
        private record Split(int neuron, boolean on) {}

        int planesSavedByError;
        int splits;

        private final Random random;
        private final double[] kept;
        private final ExactNet truth;
        private final BigDecimal[] atKept;
        private final InputRanges box = new InputRanges(new boolean[INPUTS]);
        private final Folder folder;
        private final Backward backward;
        private final PlaneBounder bounder;
        private final List<Split> path = new ArrayList<>();
        private FoldedNet net;

        Dive(Random random, double scale, double origin, int... widths) {
            this.random = random;
            this.kept = random.doubles(INPUTS, origin - 1, origin + 1).toArray();
            this.truth = ExactNet.around(kept, random, scale, widths);
            this.atKept = truth.sums(kept);
            for (int i = 0; i < INPUTS; i++) {
                box.set(i, kept[i] - 3 * random.nextInt(2), kept[i] + 3);
            }
            this.net = truth.fold(box);
            this.folder = new Folder(net, () -> {});
            this.backward = new Backward(net);
            this.bounder = new PlaneBounder(net, box, true);
        }

        void check() {
            assertThat(net.overflows()).isFalse();
            checkAt(kept, atKept);
            for (int sample = 0; sample < 3; sample++) {
                double[] x = new double[INPUTS];
                for (int i = 0; i < INPUTS; i++) {
                    double inside = Math.min(box.upper(i), box.lower(i) + random.nextDouble() * box.width(i));
                    x[i] = sample == 0 ? inside : random.nextBoolean() ? box.lower(i) : box.upper(i);
                }
                BigDecimal[] sums = truth.sums(x);
                if (path.stream().allMatch(split -> split.on() == (sums[split.neuron()].signum() > 0))) {
                    checkAt(x, sums);
                }
            }
        }

        /** Bounds and clips the node, and goes to the child that holds the point. */
        void descend() {
            BigDecimal objective = atKept[truth.net().neurons()];
            double cutoff = random.nextInt(3) == 0 ? Math.nextUp(objective.doubleValue()) : Double.POSITIVE_INFINITY;
            assertThat(bounder.bound(net, box, cutoff)).isTrue();
            assertThat(exact(bounder.level())).isLessThanOrEqualTo(objective);
            for (int i = 0; i < INPUTS; i++) {
                assertThat(kept[i]).isBetween(box.lower(i), box.upper(i));
            }
            if (net.neurons > 0 && random.nextInt(3) == 0) {
                int place = random.nextInt(net.neurons);
                int neuron = identify(kept, atKept)[place];
                path.add(new Split(neuron, atKept[neuron].signum() > 0));
                net = net.split(place, atKept[neuron].signum() > 0);
                splits++;
            } else {
                int i = random.nextInt(INPUTS);
                double at = random.nextInt(4) == 0 ? kept[i] : 0.5 * (box.lower(i) + box.upper(i));
                (kept[i] < at ? box.upper : box.lower)[i] = at;
            }
            net = folder.fold(net, box);
        }

        private void checkAt(double[] x, BigDecimal[] sums) {
            int[] neurons = identify(x, sums);
            for (int k = 0; k < net.neurons; k++) {
                assertThat(sums[neurons[k]]).isBetween(exact(net.lower[k]), exact(net.upper[k]));
            }
            for (int side = 0; side < 2 * ExactNet.OUTPUTS; side++) {
                int sign = side % 2 == 0 ? 1 : -1;
                backward.below(net, side / 2, sign, random.nextBoolean() ? net.slopes : null);
                BigDecimal output = sums[truth.net().neurons() + side / 2].multiply(exact(sign));
                BigDecimal excess = affine(backward.plane, x).subtract(output);
                assertThat(excess).isLessThanOrEqualTo(exact(backward.error));
                planesSavedByError += excess.signum() > 0 ? 1 : 0;
            }
        }

        /** Which of the original neurons each one that is left stands for. Its row must be within its error of that one. */
        private int[] identify(double[] x, BigDecimal[] sums) {
            int[] neurons = new int[net.neurons];
            for (int k = 0; k < net.neurons; k++) {
                double[] row = net.rows[k];
                BigDecimal value = IntStream.range(0, row.length - INPUTS - 1)
                        .mapToObj(j -> exact(row[INPUTS + 1 + j]).multiply(sums[neurons[j]].max(BigDecimal.ZERO)))
                        .reduce(affine(row, x), BigDecimal::add);
                BigDecimal[] distances = Arrays.stream(sums)
                        .map(sum -> sum.subtract(value).abs())
                        .toArray(BigDecimal[]::new);
                neurons[k] = IntStream.range(
                                k == 0 ? 0 : neurons[k - 1] + 1, truth.net().neurons())
                        .boxed()
                        .min(Comparator.comparing(j -> distances[j]))
                        .orElseThrow();
                assertThat(distances[neurons[k]]).isLessThanOrEqualTo(exact(net.errors[k]));
            }
            return neurons;
        }

        private static BigDecimal affine(double[] row, double[] x) {
            return IntStream.range(0, INPUTS)
                    .mapToObj(i -> exact(row[i]).multiply(exact(x[i])))
                    .reduce(exact(row[INPUTS]), BigDecimal::add);
        }
    }
}
