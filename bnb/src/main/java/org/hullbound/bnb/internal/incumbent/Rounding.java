package org.hullbound.bnb.internal.incumbent;

import java.util.Arrays;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;

/** Turns a relaxation's point into a candidate solution of the user's model. */
public final class Rounding {
    private Rounding() {}

    /** The point over the model's variables, with whole integers and no value outside its bounds. */
    public static Solution toBounds(Model model, double[] point) {
        double[] values = new double[model.variables().size()];
        Arrays.setAll(values, j -> tidy(model, model.variables().get(j), point[j]));
        return Solution.of(model, values);
    }

    /** The same, with each output moved onto its predictor. */
    public static Solution toPredictors(Model model, double[] point) {
        double[] moved = toBounds(model, point).toArray();
        // An output may feed a surrogate that comes earlier in the list, so go round until nothing moves.
        boolean moving = true;
        for (int pass = 0; moving && pass < model.surrogates().size(); pass++) {
            moving = false;
            for (Surrogate surrogate : model.surrogates()) {
                double[] outputs = surrogate.predictor().evaluate(surrogate.inputsAt(moved));
                for (int o = 0; o < outputs.length; o++) {
                    int column = surrogate.output(o).index();
                    double value = tidy(model, surrogate.output(o), outputs[o]);
                    moving |= moved[column] != value;
                    moved[column] = value;
                }
            }
        }
        return Solution.of(model, moved);
    }

    private static double tidy(Model model, Variable variable, double value) {
        double inside = Math.max(model.lower(variable), Math.min(model.upper(variable), value));
        return (model.isInteger(variable) ? Math.rint(inside) : inside) + 0.0;
    }
}
