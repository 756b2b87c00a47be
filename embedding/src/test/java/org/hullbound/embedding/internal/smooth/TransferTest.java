package org.hullbound.embedding.internal.smooth;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.network.Activation;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds what is proved about each activation against dense sampling. */
class TransferTest {
    private static final int SAMPLES = 400;

    static Stream<Named<Transfer>> transfers() {
        return Stream.concat(
                Arrays.stream(Activation.values()).map(each -> Named.of(each.name(), Transfer.of(each))),
                Stream.of(-1.0, 0.0, 0.1, 2.0).map(slope -> Named.of("kink " + slope, new Kink(slope))));
    }

    @ParameterizedTest
    @MethodSource("transfers")
    void aLineAtItsOffsetTouchesTheGraphAndNeverCrossesIt(Transfer transfer) {
        Random random = new Random(1);
        for (int turn = 0; turn < 600; turn++) {
            double[] grid = grid(random);
            int side = turn % 2 == 0 ? 1 : -1;
            double slope =
                    turn % 7 == 0 ? 0 : turn % 3 == 0 ? random.nextGaussian() : transfer.slope(pick(grid, random));
            double offset = transfer.offset(side, slope, grid[0], grid[SAMPLES]);
            double nearest = Arrays.stream(grid)
                    .map(a -> side * (slope * a + offset - transfer.value(a)))
                    .min()
                    .orElseThrow();
            assertThat(nearest).isBetween(0.0, 3 * (grid[1] - grid[0]) + 1e-9 * (1 + Math.abs(offset)));
        }
    }

    @ParameterizedTest
    @MethodSource("transfers")
    void noOtherSlopeComesNearerThanThatOfTheEnvelope(Transfer transfer) {
        Random random = new Random(2);
        for (int turn = 0; turn < 600; turn++) {
            double[] grid = grid(random);
            int side = turn % 2 == 0 ? 1 : -1;
            double at = turn % 10 < 2 ? grid[SAMPLES * random.nextInt(2)] : pick(grid, random);
            double best = transfer.envelopeSlope(side, at, grid[0], grid[SAMPLES]);
            double height = side * (best * at + transfer.offset(side, best, grid[0], grid[SAMPLES]));
            for (double other : new double[] {best - 0.01, best + 0.01, transfer.slope(at)}) {
                assertThat(side * (other * at + transfer.offset(side, other, grid[0], grid[SAMPLES])))
                        .isGreaterThan(height - 1e-4 * (1 + Math.abs(height)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("transfers")
    void aPreimageKeepsEveryPointOfItsLevel(Transfer transfer) {
        Random random = new Random(3);
        for (int turn = 0; turn < 600; turn++) {
            double[] grid = grid(random);
            double a = pick(grid, random);
            assertThat(a)
                    .isBetween(
                            transfer.preimage(-1, transfer.value(a), grid[0], grid[SAMPLES]),
                            transfer.preimage(1, transfer.value(a), grid[0], grid[SAMPLES]));
        }
        assertThat(transfer.preimage(1, transfer.value(0.7), NEGATIVE_INFINITY, POSITIVE_INFINITY))
                .isCloseTo(0.7, within(1e-6));
        assertThat(transfer.preimage(1, transfer.value(0.7), -0.5, 3)).isCloseTo(0.7, within(1e-6));
        assertThat(transfer.preimage(-1, transfer.value(0.7), -0.5, 3)).isCloseTo(0.7, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("transfers")
    void theSlopeIsTheDerivative(Transfer transfer) {
        for (double a = -9.03; a < 9; a += 0.1) {
            double quotient = (transfer.value(a + 1e-6) - transfer.value(a - 1e-6)) / 2e-6;
            assertThat(transfer.slope(a)).isCloseTo(quotient, within(1e-7 * (1 + Math.abs(quotient))));
        }
    }

    private static double[] grid(Random random) {
        double scale = Math.pow(10, random.nextDouble(-2, 1.7));
        double lower = 2 * random.nextGaussian() + scale * random.nextDouble(-1.5, 0.5);
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(k -> lower + scale * k / SAMPLES)
                .toArray();
    }

    private static double pick(double[] grid, Random random) {
        return grid[random.nextInt(grid.length)];
    }
}
