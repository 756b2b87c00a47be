package org.hullbound.runtime.internal.link;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Relation;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;

/**
 * The raw scores of a surrogate with a link, and what rows on its outputs say about them.
 *
 * @param surrogate the surrogate, in the user's model
 * @param predictor its predictor
 * @param variables a variable for each score, in the engine's model
 */
record Scores(Surrogate surrogate, LinkedPredictor predictor, List<Variable> variables) {
    /** The row on scores that holds exactly where this one does, if there is one. It has outputs of this surrogate only. */
    Optional<Relation> translate(Row row) {
        int one = outputAt(row.column(0));
        double factor = row.coefficient(0);
        if (row.size() == 1) {
            return range(one, factor, row.lower(), row.upper());
        }
        int other = outputAt(row.column(1));
        double otherFactor = row.coefficient(1);
        if (row.size() > 2 || one == other) {
            return Optional.empty();
        }
        if (hasTwoClasses()) {
            return range(one, factor - otherFactor, row.lower() - otherFactor, row.upper() - otherFactor);
        }
        // The ratio of two probabilities is the exponential of the difference of their scores.
        double level = Math.log(-otherFactor / factor);
        boolean isRatio = isZeroOrNone(row.lower()) && isZeroOrNone(row.upper()) && Double.isFinite(level);
        return predictor.link() == LinkFunction.SOFTMAX && isRatio
                ? Optional.of(variables
                        .get(one)
                        .minus(variables.get(other))
                        .times(Math.signum(factor))
                        .between(row.lower() + Math.signum(factor) * level, row.upper() + Math.signum(factor) * level))
                : Optional.empty();
    }

    /** For {@code lower <= factor * output <= upper}. An end that only round-off can reach is left to the link itself. */
    private Optional<Relation> range(int output, double factor, double lower, double upper) {
        double low = (factor > 0 ? lower : upper) / factor;
        double high = (factor > 0 ? upper : lower) / factor;
        double top = isProbability() ? 1 : POSITIVE_INFINITY;
        if (factor == 0 || low >= top || high <= 0 || low > high) {
            return Optional.empty();
        }
        if (low <= 0 && high >= top) {
            return Optional.of(LinearExpr.of(0).between(NEGATIVE_INFINITY, POSITIVE_INFINITY));
        }
        return margin(output)
                .map(margin -> margin.between(
                        low <= 0 ? NEGATIVE_INFINITY : inverse(low), high >= top ? POSITIVE_INFINITY : inverse(high)));
    }

    /** The linear function of the scores with which an output rises, where it has one. */
    private Optional<LinearExpr> margin(int output) {
        return switch (predictor.link()) {
            case TWO_CLASSES -> Optional.of(variables.get(0).times(2 * output - 1));
            case SOFTMAX ->
                hasTwoClasses()
                        ? Optional.of(variables.get(output).minus(variables.get(1 - output)))
                        : Optional.empty();
            case SIGMOID, EXP, SOFTPLUS -> Optional.of(variables.get(output).toExpr());
        };
    }

    private double inverse(double value) {
        return switch (predictor.link()) {
            case SIGMOID, TWO_CLASSES, SOFTMAX -> Math.log(value / (1 - value));
            case EXP -> Math.log(value);
            case SOFTPLUS -> value + Math.log(-Math.expm1(-value));
        };
    }

    /** Whether its outputs are the probabilities of classes, which add up to 1. */
    boolean hasClasses() {
        return predictor.link() == LinkFunction.TWO_CLASSES || predictor.link() == LinkFunction.SOFTMAX;
    }

    int classCount() {
        return Math.max(2, variables.size());
    }

    /** Which of the link function's outputs a column holds. */
    int outputAt(int column) {
        int output = 0;
        while (surrogate.output(output).index() != column) {
            output++;
        }
        return predictor.keptOutputs().get(output);
    }

    private boolean hasTwoClasses() {
        return hasClasses() && classCount() == 2;
    }

    private boolean isProbability() {
        return hasClasses() || predictor.link() == LinkFunction.SIGMOID;
    }

    private static boolean isZeroOrNone(double side) {
        return side == 0 || Double.isInfinite(side);
    }
}
