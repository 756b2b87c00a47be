package org.hullbound.testkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract passes a sound encoder for a predictor of its own, and fails it for each small flaw. */
class SurrogateEncoderContractTest {
    private static final double KINK = 0.3141;
    private static final double JUMP = -0.577;
    private static final double HAIR = 1e-6;

    private enum Flaw {
        NONE,
        ROW_TOO_TIGHT,
        COLUMN_TOO_NARROW,
        FIRST_BOX_TOO_NARROW,
        UNDEFINED_COLUMN,
        CHORD_TOO_LOW,
        CHORD_CALLED_GLOBAL,
        CHORD_OF_AN_EARLIER_BOX,
        CUT_WITH_NAN,
        LOSES_THE_KINK,
        MISPLACES_THE_JUMP,
        SPLIT_AT_A_BOUND,
        CHANGES_THE_POINT,
        DOES_NOTHING,
        REFUSES_ALL,
        ROWS_VARY,
        OFFERS_FOR_ALL
    }

    @Test
    void aSoundEncoderPasses() {
        check(Flaw.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ROW_TOO_TIGHT           | row 'right'
            COLUMN_TOO_NARROW       | column 'distance' is
            FIRST_BOX_TOO_NARROW    | column 'x0' is
            UNDEFINED_COLUMN        | Formulation.define
            CHORD_TOO_LOW           | the cut
            CHORD_CALLED_GLOBAL     | the global cut
            CHORD_OF_AN_EARLIER_BOX | the cut
            CUT_WITH_NAN            | NaN
            LOSES_THE_KINK          | tightening 'distance'
            MISPLACES_THE_JUMP      | tightening 'x0'
            SPLIT_AT_A_BOUND        | strictly inside
            CHANGES_THE_POINT       | changes the point
            DOES_NOTHING            | nothing was checked
            REFUSES_ALL             | Override predictors()
            ROWS_VARY               | the second encoding
            OFFERS_FOR_ALL          | both refuses and offers
            """)
    void aFlawIsFound(Flaw flaw, String message) {
        assertThatThrownBy(() -> check(flaw)).isInstanceOf(AssertionError.class).hasMessageContaining(message);
    }

    private static void check(Flaw flaw) {
        SurrogateEncoderContract contract = new SurrogateEncoderContract() {
            @Override
            protected SurrogateEncoder encoder() {
                return new NotchEncoder(flaw);
            }

            @Override
            protected List<Predictor> predictors() {
                Network other = Network.builder(1)
                        .relu(0)
                        .fromInput(new double[][] {{1}})
                        .build();
                return List.of(new Notch(), other);
            }
        };
        contract.keepsEveryPointOfTheGraph();
        contract.writesTheSameColumnsAndRowsEachTime();
        contract.makesNoOfferForWhatItRefuses();
    }

    private static double distance(double x) {
        return Math.abs(x - KINK);
    }

    /** The distance from a kink, and a step. */
    private record Notch() implements Predictor {
        @Override
        public int inputCount() {
            return 1;
        }

        @Override
        public int outputCount() {
            return 2;
        }

        @Override
        public double[] evaluate(double... input) {
            return new double[] {distance(input[0]), input[0] < JUMP ? 0 : 1};
        }
    }

    private static final class NotchEncoder implements SurrogateEncoder {
        private final Flaw flaw;
        private int encodings;

        NotchEncoder(Flaw flaw) {
            this.flaw = flaw;
        }

        @Override
        public String name() {
            return "notch";
        }

        @Override
        public String description() {
            return "Sound, but for one flaw";
        }

        @Override
        public Optional<String> whyRefused(Site site) {
            return site.predictor() instanceof Notch && flaw != Flaw.REFUSES_ALL
                    ? Optional.empty()
                    : Optional.of("it is no notch");
        }

        @Override
        public Optional<Offer> offer(Request request) {
            return Optional.of(new Offer(Coverage.GRAPH, Offer.HULL, "it is a notch"))
                    .filter(offer -> whyRefused(request.site()).isEmpty() || flaw == Flaw.OFFERS_FOR_ALL);
        }

        @Override
        public Encoding encode(Site site, Formulation formulation) {
            if (flaw == Flaw.DOES_NOTHING) {
                return Encoding.STATIC;
            }
            int x = site.input(0);
            double most = Math.max(distance(formulation.lower(x)), distance(formulation.upper(x)));
            int own = formulation.addColumn("distance", 0, most - hair(Flaw.COLUMN_TOO_NARROW));
            if (flaw != Flaw.UNDEFINED_COLUMN) {
                formulation.define(point -> point[own] = distance(point[x]));
            }
            formulation.restrict(x, formulation.lower(x) + hair(Flaw.FIRST_BOX_TOO_NARROW), POSITIVE_INFINITY);
            formulation.addRow("right", Row.builder().add(own, 1).add(x, -1).atLeast(hair(Flaw.ROW_TOO_TIGHT) - KINK));
            formulation.addRow(
                    "output",
                    Row.builder().add(own, 1).add(site.output(0), -1).atMost(encodings++ * hair(Flaw.ROWS_VARY)));
            return new Chords(x, own, site.output(1));
        }

        private double hair(Flaw where) {
            return flaw == where ? HAIR : 0;
        }

        private final class Chords implements Encoding {
            private final int x;
            private final int own;
            private final int step;
            private double lower = NEGATIVE_INFINITY;
            private double upper = POSITIVE_INFINITY;

            Chords(int x, int own, int step) {
                this.x = x;
                this.own = own;
                this.step = step;
            }

            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                if (flaw != Flaw.CHORD_OF_AN_EARLIER_BOX || box.width(x) < upper - lower) {
                    lower = box.lower(x);
                    upper = box.upper(x);
                }
                double slope = upper > lower ? (distance(upper) - distance(lower)) / (upper - lower) : 0;
                double height = distance(lower) - slope * lower - hair(Flaw.CHORD_TOO_LOW);
                Row chord = Row.builder()
                        .add(own, 1)
                        .add(x, -slope)
                        .atMost(flaw == Flaw.CUT_WITH_NAN && upper == lower ? Double.NaN : height);
                if (flaw == Flaw.CHORD_CALLED_GLOBAL) {
                    cuts.addGlobal(chord);
                } else {
                    cuts.add(chord);
                }
                cuts.addGlobal(Row.builder().add(own, 1).add(x, 1).atLeast(KINK));
                point[x] += hair(Flaw.CHANGES_THE_POINT);
            }

            @Override
            public void propagate(ShrinkingBox box) {
                box.restrict(own, distance(box.clamp(x, KINK + hair(Flaw.LOSES_THE_KINK))), POSITIVE_INFINITY);
                if (box.upper(step) < 1) {
                    box.restrict(x, NEGATIVE_INFINITY, JUMP - hair(Flaw.MISPLACES_THE_JUMP));
                }
            }

            @Override
            public void suggestSplits(Box box, double[] point, SplitSink splits) {
                if (flaw == Flaw.SPLIT_AT_A_BOUND || (box.lower(x) < KINK && KINK < box.upper(x))) {
                    splits.suggest(x, box.clamp(x, KINK), 1);
                }
            }
        }
    }
}
