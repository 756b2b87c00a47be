package org.hullbound.api.network;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class NetworkBuilderTest {
    private static final double[][] ONE = {{1}};

    @Test
    void refusesMissingParts() {
        assertRefused(() -> Network.builder(0), "no inputs");
        assertRefused(() -> Network.builder(1).build(), "no layers");
        assertRefused(() -> Network.builder(1).fromInput(ONE), "no layers");
        assertRefused(() -> Network.builder(1).relu(), "layers[0] has no neurons");
        assertRefused(() -> oneNeuron().relu(0).build(), "layers[1] has no weights");
    }

    @Test
    void namesTheArrayOfTheWrongSize() {
        assertRefused(() -> oneNeuron().relu(0, 0).fromPrevious(ONE), "layers[1].weights has 1 entries where 2");
        assertRefused(
                () -> Network.builder(2).relu(0).fromInput(ONE), "layers[0].inputWeights[0] has 1 entries where 2");
        assertRefused(() -> oneNeuron().leaky(new double[2], new double[1]), "layers[1].slopes has 1 entries where 2");
        assertRefused(() -> oneNeuron().inputNames(List.of("a", "b")).build(), "inputs has 2 entries where 1");
        assertRefused(() -> oneNeuron().outputNames(List.of("a", "b")).build(), "outputs has 2 entries where 1");
    }

    @Test
    void namesTheNumberThatIsNotFinite() {
        assertRefused(() -> oneNeuron().relu(0, Double.NaN), "layers[1].bias[1] is NaN");
        assertRefused(
                () -> oneNeuron().relu(0).fromPrevious(new double[][] {{POSITIVE_INFINITY}}),
                "layers[1].weights[0][0] is Infinity");
    }

    @Test
    void refusesLinksThatRepeatOrDoNotLookBack() {
        assertRefused(() -> oneNeuron().fromInput(ONE), "given twice");
        assertRefused(() -> oneNeuron().fromPrevious(ONE), "does not come before it");
        assertRefused(() -> oneNeuron().relu(0).fromLayer(1, ONE), "does not come before it");
    }

    @Test
    void refusesAnEmptyDomain() {
        assertRefused(() -> oneNeuron().domain(List.of(new Interval(2, 1))), "runs from 2.0 to 1.0");
        assertRefused(() -> oneNeuron().domain(List.of(new Interval(0, Double.NaN))), "runs from 0.0 to NaN");
    }

    private static NetworkBuilder oneNeuron() {
        return Network.builder(1).relu(0).fromInput(ONE);
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
