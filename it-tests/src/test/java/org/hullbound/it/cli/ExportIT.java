package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.Models;
import org.hullbound.formats.Problems;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exported model, read back and solved, has the same optimum. */
class ExportIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "MAXIMIZE, icnn-mip, interval, model.lp",
        "MAXIMIZE, fnn-mip, lp, model.mps",
        "MAXIMIZE, auto, lp, model.lp.gz",
        "MINIMIZE, epigraph, interval, model.mps.gz"
    })
    void theOptimumSurvives(Sense sense, String method, String tightening, String file) throws Exception {
        Model model = problem(sense);
        Problems.write(model, folder.resolve("problem.json"));
        Shell.Outcome export = new Shell(folder)
                .hullbound("export", "problem.json", "--method", method, "--tighten", tightening, "--output", file);
        assertThat(export.code()).as(export.err()).isZero();

        Model exported = Models.read(folder.resolve(file));
        SolveOptions exact = SolveOptions.defaults().withGap(0).withThreads(1);
        SolveResult result = Hullbound.create().solve(exported, exact);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow())
                .isCloseTo(Hullbound.create().solve(model, exact).objective().orElseThrow(), within(1e-5));
        assertThat(Solution.of(model, result.solution().orElseThrow().toMap()).violations())
                .isEmpty();
        assertThat(exported.variables().stream().anyMatch(exported::isInteger)).isEqualTo(sense == Sense.MAXIMIZE);
    }

    @Test
    void anInexactEpigraphIsNotExported() throws Exception {
        Problems.write(problem(Sense.MAXIMIZE), folder.resolve("problem.json"));
        Shell.Outcome export =
                new Shell(folder).hullbound("export", "problem.json", "--method=epigraph", "--output=model.lp");
        assertThat(export.code()).isEqualTo(2);
        assertThat(folder.resolve("model.lp")).doesNotExist();
    }

    /** A random convex network over a triangle. Minimising it is the easy side, and maximising it the hard one. */
    private static Model problem(Sense sense) {
        Random random = new Random(3);
        Network network = Network.builder(2)
                .relu(random.doubles(6, -1, 1).toArray())
                .fromInput(matrix(random, 6, 2, -1))
                .relu(random.doubles(4, -2, 0).toArray())
                .fromInput(matrix(random, 4, 2, -1))
                .fromPrevious(matrix(random, 4, 6, 0))
                .identity(0.5)
                .fromPrevious(matrix(random, 1, 4, 0))
                .build();
        ModelBuilder model = Model.builder("triangle");
        List<Variable> x = model.continuous("x", 2, -2, 2);
        model.require("cut", LinearExpr.sum(x).atMost(1));
        return model.objective(
                        sense,
                        model.addSurrogate("y", network, x)
                                .output(0)
                                .plus(x.get(0).times(0.3))
                                .plus(7))
                .build();
    }

    private static double[][] matrix(Random random, int rows, int columns, double least) {
        return Stream.generate(() -> random.doubles(columns, least, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
