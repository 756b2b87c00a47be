package org.hullbound.api.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Linear;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Categorical;

/** A value for every variable of a model, which can be checked against the model's own data. Immutable. */
public final class Solution {
    private final Model model;
    private final double[] point;

    private Solution(Model model, double[] point) {
        this.model = model;
        this.point = point;
    }

    /** From values by {@link Variable#index()}. Entries past the model's variables are dropped. */
    public static Solution of(Model model, double[] point) {
        int count = model.variables().size();
        if (point.length < count) {
            throw new InvalidInputException(
                    "The point has " + point.length + " values for " + count + " variables.",
                    "Give a value for each variable.");
        }
        return new Solution(model, Arrays.copyOf(point, count));
    }

    /** From values by name. Names that the model lacks are ignored. */
    public static Solution of(Model model, Map<String, Double> values) {
        double[] point = new double[model.variables().size()];
        for (Variable variable : model.variables()) {
            Double value = values.get(variable.name());
            if (value == null && !model.isAuxiliary(variable)) {
                throw new InvalidInputException(
                        "The point has no value for variable '" + variable.name() + "'.",
                        "Give a point of this model, with a value for each variable.");
            }
            point[variable.index()] = value == null ? model.lower(variable) : value;
        }
        return new Solution(model, point);
    }

    public Model model() {
        return model;
    }

    public double objective() {
        return model.objective().valueAt(point);
    }

    public double value(Linear expression) {
        LinearExpr terms = expression.toExpr();
        for (int k = 0; k < terms.size(); k++) {
            model.requireOwn(terms.variable(k));
        }
        return terms.valueAt(point);
    }

    public double[] values(List<? extends Linear> expressions) {
        return expressions.stream().mapToDouble(this::value).toArray();
    }

    /** The category that each of a surrogate's categorical columns takes here, by the column's name. */
    public Map<String, String> categories(Surrogate surrogate) {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (Categorical column : surrogate.predictor().categoricals()) {
            for (int k = 0; k < column.inputs().size(); k++) {
                if (value(surrogate.inputs().get(column.inputs().get(k))) > 0.5) {
                    chosen.put(column.name(), column.categories().get(k));
                }
            }
        }
        return Collections.unmodifiableMap(chosen);
    }

    /** The values by {@link Variable#index()}. */
    public double[] toArray() {
        return point.clone();
    }

    /** The values by name, in the model's order, without the auxiliary variables that are at their lower bounds. */
    public Map<String, Double> toMap() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Variable variable : model.variables()) {
            if (!model.isAuxiliary(variable) || point[variable.index()] != model.lower(variable)) {
                values.put(variable.name(), point[variable.index()]);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** The largest distance between an output variable and what a forward pass gives for it. */
    public double error(Surrogate surrogate) {
        return checks(surrogate).mapToDouble(Check::error).max().orElse(0);
    }

    /**
     * This point after its predictors have changed: each output is computed anew from its inputs. Where that breaks a row,
     * one continuous variable of the row makes up for it, if one can. The outcome may still fail a check.
     */
    public Solution recomputed() {
        double[] moved = toArray();
        Recomputation.apply(model, moved);
        return new Solution(model, moved);
    }

    public boolean isFeasible() {
        return allChecks().allMatch(Check::passed);
    }

    /** Every network output, bound, integrality and constraint, measured here, in that order. */
    public List<Check> checks() {
        return allChecks().toList();
    }

    /** The checks that fail. */
    public List<Check> violations() {
        return allChecks().filter(check -> !check.passed()).toList();
    }

    private Stream<Check> allChecks() {
        Stream<Check> networks = model.surrogates().stream().flatMap(this::checks);
        Stream<Check> bounds = model.variables().stream().map(this::boundCheck);
        Stream<Check> integers =
                model.variables().stream().filter(model::isInteger).map(this::integralityCheck);
        Stream<Check> rows = model.constraints().stream().map(this::rowCheck);
        return Stream.concat(Stream.concat(networks, bounds), Stream.concat(integers, rows));
    }

    private Stream<Check> checks(Surrogate surrogate) {
        double[] exact = surrogate.predictor().evaluate(surrogate.inputsAt(point));
        return IntStream.range(0, exact.length).mapToObj(o -> {
            double error = Math.abs(point[surrogate.output(o).index()] - exact[o]);
            return new Check(Check.Kind.SURROGATE, surrogate.name(), error, Math.abs(exact[o]));
        });
    }

    private Check boundCheck(Variable variable) {
        double value = point[variable.index()];
        double error = Math.max(0, Math.max(model.lower(variable) - value, value - model.upper(variable)));
        return new Check(Check.Kind.BOUND, variable.name(), error, Math.abs(value));
    }

    private Check integralityCheck(Variable variable) {
        double value = point[variable.index()];
        double error = Math.abs(value - Math.rint(value));
        return new Check(Check.Kind.INTEGRALITY, variable.name(), error, 0);
    }

    /** A row's size is that of its largest term or of the side that it breaks. */
    private Check rowCheck(Constraint constraint) {
        Row row = constraint.row();
        double activity = row.activity(point);
        double size =
                activity < row.lower() ? Math.abs(row.lower()) : activity > row.upper() ? Math.abs(row.upper()) : 0;
        for (int k = 0; k < row.size(); k++) {
            size = Math.max(size, Math.abs(row.coefficient(k) * point[row.column(k)]));
        }
        double error = Math.max(0, row.violation(point));
        return new Check(Check.Kind.CONSTRAINT, constraint.name(), error, size);
    }

    @Override
    public String toString() {
        return objective() + " at " + toMap();
    }
}
