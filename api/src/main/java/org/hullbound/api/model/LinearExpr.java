package org.hullbound.api.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;

/** An immutable weighted sum of variables, plus a constant. Each variable appears once, with a non-zero weight. */
public final class LinearExpr implements Linear {
    private final Variable[] variables;
    private final double[] coefficients;
    private final double constant;

    private LinearExpr(Variable[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static LinearExpr of(double constant) {
        return builder().add(constant).build();
    }

    public static LinearExpr sum(Iterable<? extends Linear> terms) {
        Builder sum = builder();
        terms.forEach(term -> sum.add(1, term));
        return sum.build();
    }

    public static LinearExpr weightedSum(double[] weights, List<? extends Linear> terms) {
        if (weights.length != terms.size()) {
            throw new InvalidInputException(
                    "There are " + weights.length + " weights for " + terms.size() + " terms.",
                    "Give one weight for each term.");
        }
        Builder sum = builder();
        for (int k = 0; k < weights.length; k++) {
            sum.add(weights[k], terms.get(k));
        }
        return sum.build();
    }

    /** For long sums: each {@link #plus} copies the expression, and a builder does not. */
    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return variables.length;
    }

    public Variable variable(int term) {
        return variables[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    /** The value at a point, which is indexed by {@link Variable#index()}. */
    public double valueAt(double[] point) {
        double sum = constant;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * point[variables[k].index()];
        }
        return sum;
    }

    @Override
    public LinearExpr toExpr() {
        return this;
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(k -> coefficients[k] + " " + variables[k] + " + ")
                .collect(Collectors.joining("", "", Double.toString(constant)));
    }

    /** Collects terms, adding up those of one variable. */
    public static final class Builder {
        private final Map<Variable, Double> terms = new LinkedHashMap<>();
        private double constant;

        private Builder() {}

        public Builder add(double coefficient, Linear term) {
            if (term instanceof Variable variable) {
                terms.merge(variable, coefficient, Double::sum);
                return this;
            }
            LinearExpr expression = term.toExpr();
            for (int k = 0; k < expression.size(); k++) {
                add(coefficient * expression.coefficients[k], expression.variables[k]);
            }
            return add(coefficient * expression.constant);
        }

        public Builder add(double value) {
            constant += value;
            return this;
        }

        public LinearExpr build() {
            terms.values().removeIf(coefficient -> coefficient == 0);
            return new LinearExpr(
                    terms.keySet().toArray(Variable[]::new),
                    terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    constant);
        }
    }
}
