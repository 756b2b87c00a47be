package com.example.app;

import java.util.ArrayList;
import java.util.Arrays;
import org.hullbound.api.model.LinearExpr;
import java.util.List;
import java.util.Locale;
import org.hullbound.api.solve.Method;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.model.Variable;

import jakarta.inject.Inject;

/** Finds the split of a demand among boilers that burns the most fuel, which is what the tank must hold. */
final class Planner {
    private static final Network FUEL = Network.builder(1)
            .relu(-4, -7)
            .fromInput(new double[][] {{1}, {1}})
            .identity(1)
            .fromPrevious(new double[][] {{0.5, 1}})
            .fromInput(new double[][] {{0.5}})
            .build();

    private final Solver solver;
    private final Priorities priorities;

    @Inject
    Planner(Solver solver, Priorities priorities) {
        this.solver = solver;
        this.priorities = priorities;
    }

    void plan(double demand) {
        ModelBuilder model = Model.builder("boilers");
        List<Variable> loads = model.continuous("load", priorities.boilers().size(), 0, 10);
        List<Variable> fuels = new ArrayList<>();
        for (int i = 0; i < loads.size(); i++) {
            fuels.add(model.addSurrogate(priorities.boilers().get(i), FUEL, List.of(loads.get(i))).output(0));
        }
        model.require("demand", LinearExpr.sum(loads).equalTo(demand));
        model.maximize(LinearExpr.sum(fuels));

        SolveOptions options = SolveOptions.defaults().withMethod(Method.BRANCH_AND_CUT).withBranching("priority");
        SolveResult result = solver.solve(model.build(), options, new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                System.out.println("Found the loads " + Arrays.toString(solution.values(loads)));
            }
        });
        System.out.printf(Locale.ROOT, "%s: %.2f%n", result.status(), result.objective().orElse(Double.NaN));
    }
}
