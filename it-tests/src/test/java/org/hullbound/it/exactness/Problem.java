package org.hullbound.it.exactness;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.runtime.Hullbound;

/** A random model and its true answer. The family and the seed say which it is. */
record Problem(Family family, long seed, Model model, Truth truth) {
    static Problem of(Family family, long seed, Hullbound solver) {
        Model model = family.model(seed);
        return new Problem(family, seed, model, Truth.of(model, solver));
    }

    /** The same problem as another model, whose variables have the same names, and values that follow from these. */
    Problem restatedAs(Model other, ToDoubleBiFunction<Variable, Double> newValue) {
        Map<String, Double> point = new HashMap<>(truth.point());
        point.replaceAll(
                (name, value) -> newValue.applyAsDouble(model.variable(name).orElseThrow(), value));
        return new Problem(family, seed, other, new Truth(truth.minimum(), point));
    }

    /** For choices that must be the same whenever this problem is tried. */
    Random random() {
        return new Random(seed);
    }

    boolean isRugged() {
        return family != Family.ASSORTED;
    }

    Optional<String> falsehoodIn(SolveResult result) {
        return truth.falsehoodIn(result, model);
    }

    @Override
    public String toString() {
        return family + " " + seed;
    }
}
