package org.hullbound.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.testkit.SurrogateEncoderContract;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every encoder that this module registers keeps the contract. */
@ParameterizedClass
@MethodSource("registered")
class BuiltInEncodersTest extends SurrogateEncoderContract {
    private final SurrogateEncoder encoder;

    BuiltInEncodersTest(SurrogateEncoder encoder) {
        this.encoder = encoder;
    }

    static Stream<Named<SurrogateEncoder>> registered() {
        return ServiceLoader.load(SurrogateEncoder.class).stream()
                .map(ServiceLoader.Provider::get)
                .map(encoder -> Named.of(encoder.name(), encoder));
    }

    @Override
    protected SurrogateEncoder encoder() {
        return encoder;
    }

    /** Facets change their method past 13 inputs. The envelope has only one, and would need 2^14 columns. */
    @Override
    protected List<Predictor> predictors() {
        if (encoder.name().startsWith("smooth-")) {
            return SmoothSamples.all();
        }
        if (encoder.getClass().getPackageName().endsWith(".trees")) {
            return TreeSamples.all();
        }
        List<Predictor> predictors = new ArrayList<>(super.predictors());
        if (!encoder.name().equals("envelope")) {
            predictors.add(Samples.site(new Random(1), true, 14, 8).predictor());
        }
        return predictors;
    }
}
