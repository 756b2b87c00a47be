package org.hullbound.bnb.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Network;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Pressures;
import org.junit.jupiter.api.Test;

/** The choice among offers, for a convex network that is maximised, so that its hard side matters, or minimised. */
class PlannerTest {
    private static final Bidder WHOLE = new Bidder("whole", Coverage.GRAPH, Offer.GENERAL);
    private static final Bidder EASY = new Bidder("easy", Coverage.EASY_SIDE, Offer.HULL);
    private static final Bidder HARD = new Bidder("hard", Coverage.HARD_SIDE, Offer.SUITED);

    private record Bidder(String name, Coverage coverage, int merit) implements SurrogateEncoder {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Optional<String> whyRefused(Network network) {
            return Optional.of("it is too large").filter(reason -> name.equals("refusing"));
        }

        @Override
        public Optional<Offer> offer(Request request) {
            return Optional.of(new Offer(coverage, merit, name + " suits it"));
        }

        @Override
        public Encoding encode(Site site, Formulation formulation) {
            return Encoding.STATIC;
        }
    }

    @Test
    void theMostMeritWinsAndOfEqualsTheFirst() {
        assertThat(chosen(WHOLE, new Bidder("better", Coverage.GRAPH, Offer.SUITED)))
                .isEqualTo("Surrogate 'y' gets better: better suits it.");
        assertThat(chosen(WHOLE, new Bidder("equal", Coverage.GRAPH, Offer.GENERAL)))
                .contains("gets whole:");
    }

    @Test
    void aPairIsAsGoodAsItsHardSide() {
        assertThat(chosen(WHOLE, EASY, HARD)).contains("gets easy + hard: hard suits it");
        assertThat(chosen(WHOLE, EASY, new Bidder("weak", Coverage.HARD_SIDE, Offer.LAST_RESORT)))
                .contains("gets whole:");
    }

    @Test
    void theEasySideServesAloneOnlyWhereItIsExact() {
        assertThat(plan(Sense.MINIMIZE, Fixtures.context(), List.of(), WHOLE, EASY, HARD))
                .contains("gets easy:");
        assertThat(chosen(WHOLE, EASY)).contains("gets whole:");
        assertThatThrownBy(() -> chosen(EASY))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("No encoder offers to take surrogate 'y'");
    }

    @Test
    void everySupplementJoinsTheWinner() {
        assertThat(chosen(new Bidder("extra", Coverage.SUPPLEMENT, 0), WHOLE)).contains("gets whole + extra:");
    }

    @Test
    void anOfferForWhatIsRefusedCountsForNothing() {
        assertThat(chosen(WHOLE, new Bidder("refusing", Coverage.GRAPH, Offer.BEST)))
                .contains("gets whole:");
    }

    @Test
    void oneThatIsSwitchedOffServesOnlyWhereNoOtherCan() {
        SolveContext context = Fixtures.context("hard");
        assertThat(plan(Sense.MAXIMIZE, context, List.of(), WHOLE, EASY, HARD)).contains("gets whole:");
        assertThat(context.warnings()).isEmpty();
        assertThat(plan(Sense.MAXIMIZE, context, List.of(), EASY, HARD)).contains("gets easy + hard:");
        assertThat(context.warnings()).singleElement().asString().contains("'hard' is switched off");
    }

    @Test
    void namedEncodersOverruleOffersUnlessTheyRefuse() {
        SolveContext context = Fixtures.context();
        assertThat(plan(Sense.MAXIMIZE, context, List.of(WHOLE), EASY, HARD)).contains("gets whole: the options");
        assertThat(plan(Sense.MAXIMIZE, context, List.of(new Bidder("refusing", Coverage.GRAPH, 0)), WHOLE))
                .contains("gets whole: whole suits it");
        assertThat(context.warnings()).singleElement().asString().contains("it is too large");
    }

    private static String chosen(SurrogateEncoder... installed) {
        return plan(Sense.MAXIMIZE, Fixtures.context(), List.of(), installed);
    }

    private static String plan(
            Sense sense, SolveContext context, List<SurrogateEncoder> named, SurrogateEncoder... installed) {
        ModelBuilder builder = Model.builder("norm");
        Surrogate norm = builder.addSurrogate("y", Fixtures.norm(), builder.continuous("x", 2, -1, 1));
        Model model = builder.objective(sense, norm.output(0)).build();
        LinearProgram program = LinearProgram.of(model);
        return new Planner(context, List.of(installed), named)
                .forSearch(program, List.of(Site.of(norm)), new Pressures(model, program))
                .describe();
    }
}
