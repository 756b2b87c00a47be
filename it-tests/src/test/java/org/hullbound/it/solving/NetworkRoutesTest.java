package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How an ordinary network is bounded follows from its inputs, and leaves the optimum that big-M finds. */
class NetworkRoutesTest {
    private static final String PLANES = "bounded by planes";

    @Test
    void fewInputsGetPlanesAndWithoutThemCells() {
        Model model = model(2, 0);
        double optimum = byBigM(model);
        assertRoute(SOLVER.solve(model, ONE_THREAD), optimum, PLANES);
        SolveResult onLps = SOLVER.solve(model, ONE_THREAD.without("planes"));
        assertRoute(onLps, optimum, "gets cells");
        assertThat(effect(onLps, "cells")).isPositive();
        assertRoute(SOLVER.solve(model, ONE_THREAD.without("planes").without("cells")), optimum, "gets linear-bounds");
    }

    @Test
    void manyInputsGetNeurons() {
        Model model = model(12, 0);
        assertRoute(SOLVER.solve(model, ONE_THREAD), byBigM(model), "gets neurons");
    }

    @Test
    void manyBinariesAreEnumerated() {
        Model model = model(10, 2);
        double optimum = byBigM(model);
        SolveResult listed = SOLVER.solve(model, ONE_THREAD);
        assertRoute(listed, optimum, PLANES);
        assertThat(effect(listed, "enumeration")).isPositive();
        SolveResult split = SOLVER.solve(model, ONE_THREAD.without("enumeration"));
        assertRoute(split, optimum, PLANES);
        assertThat(split.nodes()).isGreaterThan(listed.nodes());
    }

    @Test
    void fewWholeValuesGetATable() {
        Model model = model(2, 5);
        double optimum = byBigM(model);
        assertRoute(SOLVER.solve(model, ONE_THREAD), optimum, "gets table");
        assertRoute(SOLVER.solve(model, ONE_THREAD.without("table")), optimum, PLANES);
    }

    @ParameterizedTest
    @CsvSource({"75, bounded by planes", "85, gets rival"})
    void aPluginTakesOverFromPlanesOnlyWithABetterOffer(int merit, String reason) {
        Model model = model(2, 0);
        Hullbound solver = new Hullbound(Plugins.discover().withEncoder(new Rival(merit)));
        assertRoute(solver.solve(model, ONE_THREAD), byBigM(model), reason);
    }

    /** The encoder {@code neurons}, under another name and merit. */
    private record Rival(int merit) implements SurrogateEncoder {
        @Override
        public String name() {
            return "rival";
        }

        @Override
        public String description() {
            return "Triangles";
        }

        @Override
        public Optional<Offer> offer(Request request) {
            return Optional.of(new Offer(Coverage.GRAPH, merit, "it says so"))
                    .filter(offer -> request.purpose() == Purpose.SEARCH);
        }

        @Override
        public Encoding encode(Site site, Formulation formulation) {
            return SOLVER.plugins().encoders().stream()
                    .filter(encoder -> encoder.name().equals("neurons"))
                    .findFirst()
                    .orElseThrow()
                    .encode(site, formulation);
        }
    }

    /** Maximises a random network. Its inputs are integers of so many values, or with 0, continuous. */
    private static Model model(int inputs, int values) {
        Random random = new Random(3);
        Network network = Network.builder(inputs)
                .relu(matrix(random, 1, 10)[0])
                .fromInput(matrix(random, 10, inputs))
                .relu(matrix(random, 1, 6)[0])
                .fromPrevious(matrix(random, 6, 10))
                .identity(0)
                .fromPrevious(new double[][] {{1, -1, 1, -1, 1, -1}})
                .build();
        ModelBuilder model = Model.builder("ordinary");
        List<Variable> x = IntStream.range(0, inputs)
                .mapToObj(i -> values == 0 ? model.continuous("x" + i, -2, 2) : model.integer("x" + i, -1, values - 2))
                .toList();
        return model.maximize(model.addSurrogate("y", network, x).output(0)).build();
    }

    private static double[][] matrix(Random random, int rows, int columns) {
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static double byBigM(Model model) {
        return SOLVER.solve(model, ONE_THREAD.withMethod(Method.FNN_MIP))
                .objective()
                .orElseThrow();
    }

    private static long effect(SolveResult result, String name) {
        return result.statistics().stream()
                .filter(part -> part.name().equals(name))
                .mapToLong(part -> part.effect())
                .sum();
    }

    private static void assertRoute(SolveResult result, double optimum, String reason) {
        assertOptimal(result, optimum);
        assertThat(result.route().reason()).contains(reason).doesNotContain("took over");
    }
}
