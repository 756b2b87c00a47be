package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Linear;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.program.LinearProgram;

/** The master problem with whole counts, over the proposals at hand. The backend solves it, and it proves nothing. */
final class MasterMip {
    private static final int MAX_COHORTS = 100;
    private static final int MAX_PROPOSALS = 40;
    private static final long NODES = 100;

    private record Choice(int cohort, Proposal proposal, Variable count) {}

    private final Lagrangian node;
    private final Mix mix;
    private final ModelBuilder builder = Model.builder("master");
    private final LinearExpr.Builder objective = LinearExpr.builder();
    private final List<LinearExpr.Builder> sums;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Variable> loose = new ArrayList<>();

    /**
     * Only the cohorts that are nearest to a tie may change, and only to proposals that cost less than {@code room} more.
     * With {@code blends}, a copy may blend proposals that agree in their integers, which leaves work for {@link Repair}.
     */
    MasterMip(Lagrangian node, Mix mix, double room, boolean blends) {
        this.node = node;
        this.mix = mix;
        Decomposition decomposition = node.decomposition();
        this.sums = Stream.generate(LinearExpr::builder)
                .limit(decomposition.coupling().size())
                .toList();
        List<Cohort> cohorts = node.cohorts();
        double[] regrets = IntStream.range(0, cohorts.size())
                .mapToDouble(c ->
                        mix.portions().get(c).size() > 1 ? -1 : cohorts.get(c).regret(mix.prices()))
                .toArray();
        List<Integer> order = IntStream.range(0, cohorts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> regrets[c]))
                .toList();
        for (int k = 0; k < order.size(); k++) {
            int c = order.get(k);
            if (k < MAX_COHORTS) {
                addChoices(c, room, blends && cohorts.get(c).block().hasIntegers());
            } else {
                mix.portions()
                        .get(c)
                        .forEach(portion ->
                                add(cohorts.get(c).block(), portion.proposal(), LinearExpr.of(portion.count())));
            }
        }
        for (int column : decomposition.loose()) {
            Variable variable = Block.variable(builder, "loose." + column, decomposition.program(), column, node.box());
            loose.add(variable);
            objective.add(decomposition.program().cost(column), variable);
            decomposition.termsOf(column).forEach(term -> sums.get(term.row()).add(term.coefficient(), variable));
        }
        for (int i = 0; i < sums.size(); i++) {
            Row row = decomposition.coupling().get(i);
            builder.require("coupling", sums.get(i).build().between(row.lower(), row.upper()));
        }
    }

    Optional<Mix> solve(SolveContext context, double gap) {
        LinearProgram program =
                LinearProgram.of(builder.minimize(objective.build()).build());
        return new BackendSolve(context, Workload.singleSolve(1, gap))
                .solve(program, NODES, MipObserver.NONE)
                .point()
                .map(point -> mixAt(point, program));
    }

    private void addChoices(int index, double room, boolean blends) {
        Cohort cohort = node.cohorts().get(index);
        Block block = cohort.block();
        double limit = cohort.value(mix.prices()) + room;
        Map<List<Long>, List<Variable>> byPattern = new LinkedHashMap<>();
        List<Variable> counts = new ArrayList<>();
        for (Proposal proposal : cohort.proposals().stream()
                .filter(each -> block.value(each, mix.prices()) <= limit)
                .sorted(Comparator.comparingDouble(each -> block.value(each, mix.prices())))
                .toList()) {
            List<Variable> alike = byPattern.computeIfAbsent(block.pattern(proposal), unused -> new ArrayList<>());
            if (alike.isEmpty() || counts.size() < MAX_PROPOSALS) {
                String name = "count." + choices.size();
                Variable count =
                        blends ? builder.continuous(name, 0, cohort.count()) : builder.integer(name, 0, cohort.count());
                choices.add(new Choice(index, proposal, count));
                alike.add(count);
                counts.add(count);
                add(block, proposal, count);
            }
        }
        builder.require("members", LinearExpr.sum(counts).equalTo(cohort.count()));
        if (blends) {
            for (List<Variable> alike : byPattern.values()) {
                builder.require(
                        "pattern",
                        LinearExpr.sum(alike)
                                .equalTo(builder.integer("all." + alike.get(0).name(), 0, cohort.count())));
            }
        }
    }

    private void add(Block block, Proposal proposal, Linear count) {
        objective.add(proposal.cost(), count);
        for (int j = block.columns(); j < block.coordinates(); j++) {
            sums.get(block.rowOf(j)).add(proposal.at(j), count);
        }
    }

    private Mix mixAt(double[] point, LinearProgram program) {
        Map<Integer, List<Mix.Portion>> chosen = new HashMap<>();
        for (Choice choice : choices) {
            int column = choice.count().index();
            double count = program.isInteger(column) ? Math.rint(point[column]) : point[column];
            if (count > Tolerances.FEASIBILITY) {
                chosen.computeIfAbsent(choice.cohort(), unused -> new ArrayList<>())
                        .add(new Mix.Portion(choice.proposal(), count));
            }
        }
        return new Mix(
                mix.prices(),
                IntStream.range(0, node.cohorts().size())
                        .mapToObj(c -> chosen.getOrDefault(c, mix.portions().get(c)))
                        .toList(),
                loose.stream().map(variable -> point[variable.index()]).toList());
    }
}
