package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;

/** Finds the surrogates with an input that nothing bounds. A solver may refuse a problem for those, and for no others. */
final class OpenInputs {
    private OpenInputs() {}

    /** An input is open where the rows have a ray that moves it, and moves no output of a surrogate on bounded inputs. */
    static List<Surrogate> in(Model model) {
        Polyhedron rays = Polyhedron.box(
                model.variables().stream()
                        .mapToDouble(v -> atInfinity(model.lower(v)))
                        .toArray(),
                model.variables().stream()
                        .mapToDouble(v -> atInfinity(model.upper(v)))
                        .toArray());
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            rays = rays.and(row.withBounds(atInfinity(row.lower()), atInfinity(row.upper())));
        }
        List<Surrogate> open = new ArrayList<>(model.surrogates());
        for (int round = 0; round < model.surrogates().size(); round++) {
            for (Surrogate surrogate : List.copyOf(open)) {
                if (!moveAny(rays, surrogate.inputs())) {
                    open.remove(surrogate);
                    for (Variable output : surrogate.outputs()) {
                        rays = rays.and(between(0, output, 0));
                    }
                }
            }
        }
        return open;
    }

    /** Whether only the objective holds the outputs, and pushes each against its easy side, which needs no bounds. */
    static boolean isPlainEpigraph(Model model, Surrogate surrogate) {
        return IntStream.range(0, surrogate.outputs().size()).allMatch(o -> {
            Variable output = surrogate.output(o);
            double[] unit = new double[model.variables().size()];
            unit[output.index()] = 1;
            LinearExpr cost = model.objective().times(model.sense().sign());
            int push = cost.valueAt(unit) >= cost.constant() ? 1 : -1;
            return surrogate.predictor().shape(o).times(push).isConvex()
                    && model.lower(output) == NEGATIVE_INFINITY
                    && model.upper(output) == POSITIVE_INFINITY
                    && model.constraints().stream().allMatch(each -> each.row().activity(unit) == 0)
                    && model.surrogates().stream()
                            .noneMatch(other -> other.inputs().contains(output));
        });
    }

    private static boolean moveAny(Polyhedron rays, List<Variable> variables) {
        return !variables.stream()
                .allMatch(v -> rays.and(between(1, v, POSITIVE_INFINITY)).isSurelyEmpty()
                        && rays.and(between(NEGATIVE_INFINITY, v, -1)).isSurelyEmpty());
    }

    private static Row between(double lower, Variable variable, double upper) {
        return Row.builder().add(variable.index(), 1).between(lower, upper);
    }

    private static double atInfinity(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }
}
