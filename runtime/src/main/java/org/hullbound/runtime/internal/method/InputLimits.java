package org.hullbound.runtime.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;

/** Holds a model against the limits of its predictors' inputs, beyond which a predictor need not match its source. */
public final class InputLimits {
    private record Breach(Surrogate surrogate, Variable input, Interval limit) {
        String describe() {
            return "Surrogate '" + surrogate.name() + "' matches its source only while '" + input.name() + "' is from "
                    + range();
        }

        String range() {
            return plain(limit.lower()) + " to " + plain(limit.upper());
        }
    }

    private InputLimits() {}

    /** Where the box lets an input pass its limits, what is proved may not hold for the source out there. */
    static Optional<String> warning(Model model, Box box) {
        List<Breach> breaches = breaches(model, column -> new Interval(box.lower(column), box.upper(column)));
        return breaches.stream()
                .findFirst()
                .map(first -> first.describe()
                        + ", and the model's bounds reach further. The answer may not hold there,"
                        + " so bound it."
                        + (breaches.size() > 1 ? " There are " + (breaches.size() - 1) + " more like this." : ""));
    }

    /** Refuses a model whose best point lies beyond the limits, since the source need not agree with that. */
    public static void requireWithin(Solution best) {
        double[] point = best.toArray();
        List<Breach> breaches = breaches(best.model(), column -> new Interval(point[column], point[column]));
        if (!breaches.isEmpty()) {
            Breach breach = breaches.get(0);
            throw new InvalidInputException(
                    breach.describe() + ", and the best point has " + plain(best.value(breach.input())) + ".",
                    "Bound '" + breach.input().name() + "' to " + breach.range()
                            + " in the model, or export the predictor so that it takes more.");
        }
    }

    private static String plain(double number) {
        return number == (double) (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    private static List<Breach> breaches(Model model, IntFunction<Interval> ranges) {
        List<Breach> breaches = new ArrayList<>();
        for (Surrogate surrogate : model.surrogates()) {
            List<Interval> limits = surrogate.predictor().inputLimits();
            for (int i = 0; i < limits.size(); i++) {
                Interval range = ranges.apply(surrogate.inputs().get(i).index());
                if (range.lower() < limits.get(i).lower() - Tolerances.FEASIBILITY
                        || range.upper() > limits.get(i).upper() + Tolerances.FEASIBILITY) {
                    breaches.add(new Breach(surrogate, surrogate.inputs().get(i), limits.get(i)));
                }
            }
        }
        return breaches;
    }
}
