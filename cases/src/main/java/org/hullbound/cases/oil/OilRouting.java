package org.hullbound.cases.oil;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;

/**
 * Routes each well to one manifold at most, for the most oil. A well yields less as its pressure rises, and a manifold
 * needs more pressure to lift more flow up its riser to the separator. Networks model both, and both are equalities.
 */
public final class OilRouting {
    /** In the order of the riser network's first three inputs. The fourth is the manifold's pressure. */
    private static final List<String> PHASES = List.of("oil", "gas", "water");

    private final List<Manifold> manifolds = new ArrayList<>();
    private final List<Wellhead> wellheads = new ArrayList<>();
    private final Model model;

    /** There is a manifold, with a riser of its own, for each separator. */
    public OilRouting(List<Well> wells, Network riser, List<Double> separatorPressures) {
        ModelBuilder builder = Model.builder("oil");
        for (double pressure : separatorPressures) {
            manifolds.add(addManifold(builder, "m" + (manifolds.size() + 1), riser, pressure));
        }
        for (Well well : wells) {
            wellheads.add(addWell(builder, "w" + (wellheads.size() + 1), well));
        }
        for (int m = 0; m < manifolds.size(); m++) {
            for (int phase = 0; phase < PHASES.size(); phase++) {
                LinearExpr.Builder inflow = LinearExpr.builder();
                for (Wellhead wellhead : wellheads) {
                    inflow.add(1, wellhead.pipes().get(m).flows().get(phase));
                }
                Variable lifted = manifolds.get(m).flows().get(phase);
                builder.require("gather_" + lifted, inflow.build().equalTo(lifted));
            }
        }
        model = builder.maximize(
                        LinearExpr.sum(manifolds.stream().map(Manifold::oil).toList()))
                .build();
    }

    private static Manifold addManifold(ModelBuilder builder, String name, Network riser, double separatorPressure) {
        List<Variable> flows =
                PHASES.stream().map(phase -> builder.free(phase + "_" + name)).toList();
        Variable pressure = builder.free("pressure_" + name);
        Variable separator = builder.continuous("separator_" + name, separatorPressure, separatorPressure);
        List<Variable> inputs = List.of(flows.get(0), flows.get(1), flows.get(2), pressure);
        builder.keepWithinDomain(builder.addSurrogate("riser_" + name, riser, inputs, List.of(separator)));
        return new Manifold(name, flows, pressure, riser.domain().get(3));
    }

    private Wellhead addWell(ModelBuilder builder, String name, Well well) {
        Variable pressure = builder.free("pressure_" + name);
        Variable oil = builder.continuous("oil_" + name, 0, well.mostOil());
        builder.keepWithinDomain(builder.addSurrogate("curve_" + name, well.curve(), List.of(pressure), List.of(oil)));

        List<Pipe> pipes = manifolds.stream()
                .map(manifold -> addPipe(builder, name, well, pressure, manifold))
                .toList();
        builder.require(
                "route_" + name,
                LinearExpr.sum(pipes.stream().map(Pipe::open).toList()).atMost(1));
        for (int phase = 0; phase < PHASES.size(); phase++) {
            LinearExpr.Builder outflow = LinearExpr.builder();
            for (Pipe pipe : pipes) {
                outflow.add(1, pipe.flows().get(phase));
            }
            builder.require(
                    "yield_" + PHASES.get(phase) + "_" + name, outflow.build().equalTo(oil.times(ratio(well, phase))));
        }
        return new Wellhead(pressure, oil, pipes);
    }

    /** A closed pipe carries nothing. An open one gives its two ends the same pressure. */
    private static Pipe addPipe(
            ModelBuilder builder, String wellName, Well well, Variable pressure, Manifold manifold) {
        String name = wellName + "_" + manifold.name();
        Variable open = builder.binary("open_" + name);
        List<Variable> flows = new ArrayList<>();
        for (int phase = 0; phase < PHASES.size(); phase++) {
            double most = ratio(well, phase) * well.mostOil();
            Variable flow = builder.continuous(PHASES.get(phase) + "_" + name, 0, most);
            builder.require("capacity_" + flow, flow.atMost(open.times(most)));
            flows.add(flow);
        }
        Interval atWell = well.curve().domain().get(0);
        Interval atManifold = manifold.pressureRange();
        LinearExpr drop = pressure.minus(manifold.pressure());
        LinearExpr closed = LinearExpr.of(1).minus(open);
        builder.require("most_drop_" + name, drop.atMost(closed.times(atWell.upper() - atManifold.lower())));
        builder.require("least_drop_" + name, drop.atLeast(closed.times(atWell.lower() - atManifold.upper())));
        return new Pipe(open, flows);
    }

    private static double ratio(Well well, int phase) {
        return phase == 0 ? 1 : phase == 1 ? well.gasToOil() : well.waterToOil();
    }

    public Model model() {
        return model;
    }

    /** What each well does in a solution. */
    public List<WellPlan> wells(Solution solution) {
        return wellheads.stream()
                .map(well -> new WellPlan(
                        IntStream.range(0, manifolds.size())
                                .filter(m -> solution.value(well.pipes().get(m).open()) > 0.5)
                                .findFirst(),
                        solution.value(well.pressure()),
                        solution.value(well.oil())))
                .toList();
    }

    /** What each manifold carries in a solution. */
    public List<ManifoldPlan> manifolds(Solution solution) {
        return manifolds.stream()
                .map(manifold -> {
                    double[] flows = solution.values(manifold.flows());
                    return new ManifoldPlan(solution.value(manifold.pressure()), flows[0], flows[1], flows[2]);
                })
                .toList();
    }

    /** A well's manifold, counted from 0 and empty where it is shut, with its pressure and oil flow. */
    public record WellPlan(OptionalInt manifold, double pressure, double oil) {}

    /** A manifold's pressure, and the flows up its riser. */
    public record ManifoldPlan(double pressure, double oil, double gas, double water) {}

    private record Manifold(String name, List<Variable> flows, Variable pressure, Interval pressureRange) {
        Variable oil() {
            return flows.get(0);
        }
    }

    private record Wellhead(Variable pressure, Variable oil, List<Pipe> pipes) {}

    private record Pipe(Variable open, List<Variable> flows) {}
}
