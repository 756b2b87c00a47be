package org.hullbound.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    @ParameterizedTest
    @CsvSource({"3, 2, 4, 2", "-1, 0, -1, -2"})
    void evaluatesLeakyLayersAndLinksFromFurtherBack(double x, double relu, double leaky, double direct) {
        Network network = Network.builder(1)
                .relu(-1)
                .fromInput(new double[][] {{1}})
                .leaky(new double[] {-1}, new double[] {0.5})
                .fromPrevious(new double[][] {{1}})
                .fromInput(new double[][] {{1}})
                .identity(0, 0, -1)
                .fromLayer(0, new double[][] {{1}, {0}, {0}})
                .fromPrevious(new double[][] {{0}, {1}, {0}})
                .fromInput(new double[][] {{0}, {0}, {1}})
                .build();
        assertThat(network.evaluate(x)).containsExactly(relu, leaky, direct);
        assertThat(network.neuronCount()).isEqualTo(2);
    }

    @Test
    void gradientsMatchFiniteDifferences() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Network network = randomNetwork(random);
            double[] x = random.doubles(3, -2, 2).toArray();
            double[] given = x.clone();
            int output = trial % 2;
            double[] gradient = network.gradient(output, x);
            assertThat(x).as("the caller's array").isEqualTo(given);
            for (int i = 0; i < x.length; i++) {
                double[] moved = x.clone();
                moved[i] += 1e-7;
                double slope = (network.evaluate(moved)[output] - network.evaluate(x)[output]) / 1e-7;
                assertThat(gradient[i]).isCloseTo(slope, within(1e-5));
            }
        }
    }

    @Test
    void aNeuronAtItsKinkCountsAsOff() {
        assertThat(Network.builder(1)
                        .relu(0)
                        .fromInput(new double[][] {{2}})
                        .build()
                        .gradient(0, 0.0))
                .containsExactly(0);
    }

    @Test
    void arraysAreCopiedOnTheWayInAndOut() {
        double[] bias = {1};
        double[][] weights = {{2}};
        Network network = Network.builder(1).identity(bias).fromInput(weights).build();
        bias[0] = 9;
        weights[0][0] = 9;
        network.layers().get(0).links().get(0).weights().toArray()[0][0] = 9;
        assertThat(network.evaluate(1)).containsExactly(3);
    }

    @Test
    void networksAreEqualByValue() {
        Network network = randomNetwork(new Random(1));
        assertThat(network)
                .isEqualTo(randomNetwork(new Random(1)))
                .hasSameHashCodeAs(network.toBuilder().build())
                .isNotEqualTo(randomNetwork(new Random(2)))
                .isNotEqualTo(network.toBuilder().outputNames(List.of("a", "b")).build());
    }

    @Test
    void refusesTheWrongNumberOfInputs() {
        assertThatThrownBy(() -> randomNetwork(new Random(1)).evaluate(1, 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("3 inputs, but 2 values");
    }

    private static Network randomNetwork(Random random) {
        NetworkBuilder network = Network.builder(3);
        for (int k = 0; k < 4; k++) {
            network.leaky(random.doubles(2, -1, 1).toArray(), new double[] {0, 3 * random.nextDouble() - 1})
                    .fromInput(twoRows(random, 3));
            for (int source = 0; source < k; source++) {
                network.fromLayer(source, twoRows(random, 2));
            }
        }
        return network.build();
    }

    private static double[][] twoRows(Random random, int columns) {
        return new double[][] {
            random.doubles(columns, -1, 1).toArray(),
            random.doubles(columns, -1, 1).toArray()
        };
    }
}
