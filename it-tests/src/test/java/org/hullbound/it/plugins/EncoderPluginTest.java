package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.it.plugins.SquareEncoder.Fault;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncoderPluginTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
    private static final Plugins SQUARES = Plugins.discover().withEncoder(new SquareEncoder(Fault.NONE));

    @ParameterizedTest
    @CsvSource({"MINIMIZE, 3", "MAXIMIZE, 5"})
    void autoSolvesAUsersOwnKindOfPredictor(Sense sense, double optimum) {
        SolveResult result = new Hullbound(SQUARES).solve(Square.model(sense).build(), OPTIONS);
        assertOptimal(result, optimum);
        assertThat(result.route().reason()).contains("'y0', like 2 more, gets square: it is a square");
    }

    @Test
    void eachKindInOneModelGetsItsOwnEncoder() {
        ModelBuilder model = Model.builder("mixed");
        Variable x = model.continuous("x", 0, 2);
        Variable square = model.addSurrogate("square", new Square(), List.of(x)).output(0);
        Variable ramp = model.addSurrogate("ramp", ramp(), List.of(x)).output(0);
        SolveResult result = new Hullbound(SQUARES)
                .solve(model.maximize(ramp.times(4).minus(square).plus(x)).build(), OPTIONS);
        assertOptimal(result, 2);
        assertThat(result.route().reason()).contains("'square' gets square", "'ramp' gets curve");
    }

    @Test
    void withoutItsEncoderAPredictorIsRefusedByName() {
        assertThatThrownBy(() ->
                        Hullbound.create().solve(Square.model(Sense.MAXIMIZE).build(), OPTIONS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("surrogate 'y0'", "add the jar of an encoder");
    }

    @Test
    void anEncoderThatKnowsNoOffersServesWhereTheOneOfItsNameDid() {
        List<String> encoded = new ArrayList<>();
        ModelBuilder model = Model.builder("ramp");
        Variable x = model.continuous("x", 0, 2);
        model.maximize(
                model.addSurrogate("y", ramp(), List.of(x)).output(0).times(3).minus(x));

        Hullbound beside = new Hullbound(Plugins.discover().withEncoder(new WithoutOffers("other", encoded)));
        assertOptimal(beside.solve(model.build(), OPTIONS), 1);
        assertThat(encoded).isEmpty();

        Hullbound instead = new Hullbound(Plugins.discover().withEncoder(new WithoutOffers("curve", encoded)));
        assertOptimal(instead.solve(model.build(), OPTIONS), 1);
        assertThat(encoded).containsOnly("y");
    }

    /** Has only the methods of the first release, and writes the chord of a convex curve. */
    private record WithoutOffers(String name, List<String> encoded) implements SurrogateEncoder {
        @Override
        public String description() {
            return "The chord";
        }

        @Override
        public Encoding encode(Site site, Formulation box) {
            encoded.add(site.name());
            int x = site.input(0);
            double first = site.network().evaluate(box.lower(x))[0];
            double slope = (site.network().evaluate(box.upper(x))[0] - first) / box.width(x);
            box.addRow(
                    "chord", Row.builder().add(site.output(0), 1).add(x, -slope).atMost(first - slope * box.lower(x)));
            return Encoding.STATIC;
        }
    }

    /** {@code max(0, x - 1)}. */
    private static Network ramp() {
        return Network.builder(1)
                .relu(-1)
                .fromInput(new double[][] {{1}})
                .identity(0)
                .fromPrevious(new double[][] {{1}})
                .build();
    }

    private static void assertOptimal(SolveResult result, double optimum) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(1e-3));
    }
}
