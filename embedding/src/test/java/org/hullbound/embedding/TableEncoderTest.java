package org.hullbound.embedding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.encoder.TableEncoder;
import org.hullbound.testkit.SurrogateEncoderContract;
import org.junit.jupiter.api.Test;

/** The predictor is no network, so whatever rows the contract finds to check are a table's. */
class TableEncoderTest extends SurrogateEncoderContract {
    @Override
    protected SurrogateEncoder encoder() {
        return new TableEncoder();
    }

    @Override
    protected List<Predictor> predictors() {
        return List.of(new Spike(0));
    }

    /** Lines are binaries that add up to 1, so setting each in turn lists all that the rows allow. */
    @Test
    void generalIntegersGetExactlyTheirValuesEvenBesideAHugeOne() {
        Spike spike = new Spike(1e15);
        Samples.ArrayFormulation model = new Samples.ArrayFormulation();
        int[] inputs = {model.addInteger(-3, 1), model.addInteger(4, 6)};
        int output = model.addColumn("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        encoder().encode(new Site("f", spike, inputs, new int[] {output}), model);

        List<List<Double>> listed = new ArrayList<>();
        for (int line = output + 1; line < model.columns(); line++) {
            assertThat(model.isInteger(line)).isTrue();
            double[] point = new double[model.columns()];
            point[line] = 1;
            for (int column = 0; column <= output; column++) {
                Row tie = model.rows.get(1 + column);
                point[column] = tie.upper() - tie.activity(point);
            }
            double expected = spike.evaluate(point[0], point[1])[0];
            assertThat(point[output]).isCloseTo(expected, within(1e-14 * (1 + Math.abs(expected))));
            assertThat(model.rows.get(0).violation(point)).isZero();
            assertThat(point[0]).isIn(-3.0, -2.0, -1.0, 0.0, 1.0);
            assertThat(point[1]).isIn(4.0, 5.0, 6.0);
            listed.add(List.of(point[0], point[1]));
        }
        assertThat(listed).hasSize(15).doesNotHaveDuplicates();
    }

    /** A wave, with a spike at (-3, 4). */
    private record Spike(double height) implements Predictor {
        @Override
        public int inputCount() {
            return 2;
        }

        @Override
        public int outputCount() {
            return 1;
        }

        @Override
        public double[] evaluate(double... x) {
            return new double[] {x[0] == -3 && x[1] == 4 ? height : Math.sin(x[0] + 2 * x[1])};
        }
    }
}
