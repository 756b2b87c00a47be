package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.heuristics.SequentialLp;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.search.SearchScope;

/** Turns a mix into a solution. Only its blends are off their predictors, so only they and a few others need to move. */
final class Repair {
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Decomposition decomposition;
    private final Row objective;
    private final Meter.Part part;

    Repair(SearchScope scope, Decomposition decomposition) {
        this.context = scope.context();
        this.incumbent = scope.incumbent();
        this.decomposition = decomposition;
        this.objective = decomposition.program().objectiveRow();
        this.part = context.meter().part(BuiltInTechnique.BLOCK_REPAIR);
    }

    /** Offers the point with its blends on their predictors, and searches from there where that fails or if it insists. */
    void tryFrom(Allotment allotment, boolean insists) {
        double[] point = allotment.point();
        double relaxed = valueOf(point);
        if (relaxed >= incumbent.objective() || !allotment.isIntegral()) {
            return;
        }
        allotment.blends().forEach(blend -> blend.copy().write(blend.onPredictors(), point));
        boolean meetsRows = decomposition.coupling().stream().allMatch(row -> Allotment.isMet(row, point));
        boolean isSound = meetsRows && (valueOf(point) >= incumbent.objective() || offer(point));
        if ((insists || !isSound) && relaxed < incumbent.cutoff() && part.isOn()) {
            part.achieved(part.measure(() -> search(core(allotment), point)) ? 1 : 0);
        }
    }

    private double valueOf(double[] point) {
        return objective.activity(point) + decomposition.program().offset();
    }

    private boolean offer(double[] point) {
        return incumbent.offerOnPredictors(point) || incumbent.offerAsItIs(point);
    }

    /** The blends, and the copies that can make room for them at the least cost. */
    private List<Copy> core(Allotment allotment) {
        int spare = 3 * decomposition.coupling().size() + 6;
        Prices prices = allotment.mix().prices();
        Stream<Copy> cheap = allotment.node().cohorts().stream()
                .map(cohort -> Map.entry(cohort, cohort.regret(prices)))
                .sorted(Map.Entry.comparingByValue())
                .flatMap(entry -> entry.getKey().members().stream())
                .limit(spare);
        return Stream.concat(allotment.blends().stream().map(Blend::copy), cheap)
                .distinct()
                .toList();
    }

    /** Runs sequential linear programming on a model of the core alone. */
    private boolean search(List<Copy> core, double[] point) {
        LinearProgram program = decomposition.program();
        ModelBuilder builder = Model.builder("core");
        List<Integer> columns = new ArrayList<>();
        Map<Integer, Variable> variables = new LinkedHashMap<>();
        for (Copy copy : core) {
            List<Variable> added = copy.block()
                    .addTo(builder, columns.size() + ".", copy.block().limits());
            for (int j = 0; j < added.size(); j++) {
                columns.add(copy.column(j));
                variables.put(copy.column(j), added.get(j));
            }
        }
        for (int column : decomposition.loose()) {
            columns.add(column);
            variables.put(column, Block.variable(builder, "loose." + column, program, column, program));
        }
        for (Row row : decomposition.coupling()) {
            builder.require("coupling", inCore(row, variables, point).between(row.lower(), row.upper()));
        }
        Model model = builder.minimize(inCore(objective, variables, point)).build();
        Incumbent local = new Incumbent(model, 0, solution -> {});
        int[] places = columns.stream().mapToInt(Integer::intValue).toArray();
        try (SequentialLp slp = new SequentialLp(context, local, Limits.of(decomposition.derived(), places))) {
            slp.searchFrom(
                    Arrays.stream(places).mapToDouble(column -> point[column]).toArray());
        }
        return local.solution()
                .map(Solution::toArray)
                .filter(values -> {
                    IntStream.range(0, places.length).forEach(k -> point[places[k]] = values[k]);
                    return valueOf(point) < incumbent.objective() && offer(point);
                })
                .isPresent();
    }

    /** The row's sum, with the columns outside the core fixed at the point. */
    private static LinearExpr inCore(Row row, Map<Integer, Variable> variables, double[] point) {
        LinearExpr.Builder sum = LinearExpr.builder();
        for (int k = 0; k < row.size(); k++) {
            Variable variable = variables.get(row.column(k));
            if (variable == null) {
                sum.add(row.coefficient(k) * point[row.column(k)]);
            } else {
                sum.add(row.coefficient(k), variable);
            }
        }
        return sum.build();
    }
}
