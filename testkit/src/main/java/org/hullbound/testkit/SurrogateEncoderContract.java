package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.predictor.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What hullbound relies on in a {@link SurrogateEncoder}. Extend it in a test class and supply the encoder. Each
 * predictor is placed in a box, with fixed, shared, integer and unbounded inputs, and behind the rows of a mixture. An
 * encoder that adds columns must {@linkplain org.hullbound.api.encoder.Formulation#define define} them.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SurrogateEncoderContract {
    /** A few predictors are each placed several times, so that they get as many boxes as this many would. */
    private static final int LEAST_TURNS = 24;

    protected SurrogateEncoderContract() {}

    /** The encoder under test. Called before each test. */
    protected abstract SurrogateEncoder encoder();

    /**
     * What the encoder is tried on, of which it must accept some. Inputs stay within a predictor's {@linkplain
     * Predictor#domain() domain}, or between -2 and 2 where it has none. By default these are convex, concave and
     * ordinary networks of 1 to 40 inputs, and one smooth function that is no network.
     */
    protected List<Predictor> predictors() {
        return SamplePredictors.all();
    }

    @Test
    void isFoundByTheServiceLoader() {
        assertThat(ServiceLoader.load(SurrogateEncoder.class))
                .extracting(SurrogateEncoder::name)
                .containsOnlyOnce(encoder().name());
        assertThat(encoder().description()).isNotBlank();
    }

    @Test
    void keepsEveryPointOfTheGraph() {
        SurrogateEncoder encoder = encoder();
        int deeds = 0;
        for (Placement placement : acceptedBy(encoder)) {
            deeds += new BoxWalk(encoder, placement, new Random(deeds)).run();
        }
        assertThat(deeds)
                .as("the rows, cuts and tightenings of '%s', without which nothing was checked", encoder.name())
                .isPositive();
    }

    @Test
    void writesTheSameColumnsAndRowsEachTime() {
        SurrogateEncoder encoder = encoder();
        for (Placement placement : acceptedBy(encoder)) {
            RecordedFormulation first = placement.newFormulation();
            RecordedFormulation second = placement.newFormulation();
            encoder.encode(placement.site(), first);
            encoder.encode(placement.site(), second);
            assertThat(second.listing())
                    .as("the second encoding of %s", placement)
                    .isEqualTo(first.listing());
        }
    }

    /** A published formulation may: its method then gives the user the reason, once the encoding turns out to be needed. */
    @Test
    void makesNoOfferForWhatItRefuses() {
        SurrogateEncoder encoder = encoder();
        for (Placement placement : placements()) {
            boolean refused = encoder.whyRefused(placement.site()).isPresent();
            for (Purpose purpose : Purpose.values()) {
                for (SampleRequest.Sides sides : SampleRequest.Sides.values()) {
                    boolean offered = encoder.offer(new SampleRequest(purpose, placement, sides))
                            .isPresent();
                    assertThat(refused && offered && purpose != Purpose.BASELINE)
                            .as("whether it both refuses and offers for %s, with purpose %s", placement, purpose)
                            .isFalse();
                }
            }
        }
    }

    private List<Placement> acceptedBy(SurrogateEncoder encoder) {
        List<Placement> accepted = placements().stream()
                .filter(placement -> encoder.whyRefused(placement.site()).isEmpty())
                .filter(placement -> placement.isBounded() || !encoder.needsBounds())
                .toList();
        assertThat(accepted)
                .withFailMessage("'%s' refuses every predictor. Override predictors().", encoder.name())
                .isNotEmpty();
        return accepted;
    }

    private List<Placement> placements() {
        List<Placement> placements = new ArrayList<>();
        List<Predictor> predictors = predictors();
        for (int turn = 0; !predictors.isEmpty() && turn < Math.max(predictors.size(), LEAST_TURNS); turn++) {
            int p = turn % predictors.size();
            Random random = new Random(turn);
            for (Placement.Kind kind : Placement.Kind.values()) {
                if (kind.suits(predictors.get(p))) {
                    placements.add(new Placement("predictor " + p, predictors.get(p), kind, random));
                }
            }
        }
        return placements;
    }
}
