package org.hullbound.api.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;

/** Builds a {@link Model}. Each call checks its arguments at once. With no objective, any feasible point is optimal. */
public final class ModelBuilder {
    private final String modelName;
    private final List<Column> columns;
    private final Map<String, Variable> variablesByName = new HashMap<>();
    private final List<Constraint> constraints;
    private final Map<String, Surrogate> surrogates = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Sense sense = Sense.MINIMIZE;
    private LinearExpr objective = LinearExpr.of(0);

    ModelBuilder(String modelName, List<Column> columns, List<Constraint> constraints, List<Surrogate> surrogates) {
        this.modelName = modelName;
        this.columns = new ArrayList<>(columns);
        this.constraints = new ArrayList<>(constraints);
        columns.forEach(column -> variablesByName.put(column.variable().name(), column.variable()));
        surrogates.forEach(surrogate -> this.surrogates.put(surrogate.name(), surrogate));
    }

    /** Bounds may be infinite. */
    public Variable continuous(String name, double lower, double upper) {
        return add(name, lower, upper, false, false);
    }

    /** Makes {@code name_0} to {@code name_(count - 1)}. */
    public List<Variable> continuous(String name, int count, double lower, double upper) {
        return several(name, count, each -> continuous(each, lower, upper));
    }

    public Variable free(String name) {
        return continuous(name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    public Variable integer(String name, double lower, double upper) {
        return add(name, lower, upper, true, false);
    }

    public Variable binary(String name) {
        return integer(name, 0, 1);
    }

    /** Makes {@code name_0} to {@code name_(count - 1)}. */
    public List<Variable> binary(String name, int count) {
        return several(name, count, this::binary);
    }

    /** A fixed number that can stand as a surrogate's input, for context that is not a decision. */
    public Variable constant(String name, double value) {
        return add(name, value, value, false, true);
    }

    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(variablesByName.get(name));
    }

    /** Narrows a variable's bounds. Bounds that are already tighter stay. */
    public ModelBuilder restrict(Variable variable, double lower, double upper) {
        requireRange("Variable '" + variable + "'", lower, upper);
        Column old = Model.column(columns, variable);
        double newLower = Math.max(lower, old.lower());
        double newUpper = Math.min(upper, old.upper());
        columns.set(variable.index(), new Column(variable, newLower, newUpper, old.integer(), old.auxiliary()));
        return this;
    }

    public ModelBuilder require(String name, Relation relation) {
        String subject = "Constraint '" + name + "'";
        LinearExpr expression = checked(subject, relation.expression());
        requireRange(subject, relation.lower(), relation.upper());
        Row.Builder row = Row.builder();
        for (int k = 0; k < expression.size(); k++) {
            row.add(expression.variable(k).index(), expression.coefficient(k));
        }
        double constant = expression.constant();
        constraints.add(new Constraint(name, row.between(relation.lower() - constant, relation.upper() - constant)));
        return this;
    }

    /** Adds a surrogate with new free variables as its outputs: {@code name}, or {@code name_0} on for several. */
    public Surrogate addSurrogate(String name, Predictor predictor, List<Variable> inputs) {
        requireNewSurrogate(name, predictor, inputs);
        int count = predictor.outputCount();
        return addSurrogate(
                name, predictor, inputs, count == 1 ? List.of(free(name)) : several(name, count, this::free));
    }

    /**
     * Requires {@code outputs = predictor(inputs)} of existing variables.
     *
     * <p>The inputs of each {@linkplain Predictor#categoricals categorical} are made binary, and exactly one of them is
     * 1. Where {@code inputs} leaves all such inputs out, they are new variables named {@code name.column=category}.
     */
    public Surrogate addSurrogate(String name, Predictor predictor, List<Variable> inputs, List<Variable> outputs) {
        requireNewSurrogate(name, predictor, inputs);
        requireVariables(name, "output", outputs, predictor.outputCount());
        List<Variable> all = inputs.size() == predictor.inputCount()
                ? inputs
                : new OneHotInputs(predictor).complete(inputs, category -> binary(name + "." + category));
        Surrogate surrogate = new Surrogate(name, predictor, all, outputs);
        predictor.categoricals().forEach(categorical -> requireOneCategory(surrogate, categorical));
        surrogates.put(name, surrogate);
        return surrogate;
    }

    /** The same as for any predictor. */
    public Surrogate addSurrogate(String name, Network network, List<Variable> inputs) {
        return addSurrogate(name, (Predictor) network, inputs);
    }

    /** The same as for any predictor. */
    public Surrogate addSurrogate(String name, Network network, List<Variable> inputs, List<Variable> outputs) {
        return addSurrogate(name, (Predictor) network, inputs, outputs);
    }

    /** Lets a surrogate's categorical column take only these categories. A list of one fixes it. */
    public ModelBuilder restrictCategory(Surrogate surrogate, String column, List<String> categories) {
        if (categories.isEmpty()) {
            throw new InvalidInputException("'" + column + "' is left with no category.", "Allow one at least.");
        }
        List<Variable> allowed = categories.stream()
                .map(category -> surrogate.indicator(column, category))
                .toList();
        for (int input : surrogate.categorical(column).inputs()) {
            Variable indicator = surrogate.inputs().get(input);
            boolean possible = allowed.contains(indicator);
            restrict(indicator, possible && allowed.size() == 1 ? 1 : 0, possible ? 1 : 0);
        }
        return this;
    }

    /** Bounds the surrogate's inputs by the domain on which its network was trained. */
    public ModelBuilder keepWithinDomain(Surrogate surrogate) {
        List<Interval> domain = surrogate.predictor().domain();
        if (domain.isEmpty()) {
            throw new InvalidInputException(
                    "Surrogate '" + surrogate.name() + "' is to stay within its domain, but its network has none.",
                    "Give the network a domain, or bound the inputs in the model.");
        }
        for (int i = 0; i < domain.size(); i++) {
            restrict(
                    surrogate.inputs().get(i),
                    domain.get(i).lower(),
                    domain.get(i).upper());
        }
        return this;
    }

    /** A trust region: keeps the surrogate's inputs inside the convex hull of the points, such as its training rows. */
    public ModelBuilder keepWithinHull(Surrogate surrogate, List<double[]> points) {
        List<Variable> inputs = surrogate.inputs();
        if (points.isEmpty() || points.stream().anyMatch(point -> point.length != inputs.size())) {
            throw new InvalidInputException(
                    "The trust region of surrogate '" + surrogate.name() + "' does not fit its inputs.",
                    "Give one point or more, each with " + inputs.size() + " values.");
        }
        String prefix = surrogate.name() + ".hull";
        List<Variable> weights = several(prefix, points.size(), name -> add(name, 0, 1, false, true));
        require(prefix, LinearExpr.sum(weights).equalTo(1));
        for (int i = 0; i < inputs.size(); i++) {
            int input = i;
            double[] values = points.stream().mapToDouble(point -> point[input]).toArray();
            require(prefix + "." + i, LinearExpr.weightedSum(values, weights).equalTo(inputs.get(i)));
        }
        return this;
    }

    public ModelBuilder minimize(Linear expression) {
        return objective(Sense.MINIMIZE, expression);
    }

    public ModelBuilder maximize(Linear expression) {
        return objective(Sense.MAXIMIZE, expression);
    }

    public ModelBuilder objective(Sense direction, Linear expression) {
        objective = checked("The objective", expression.toExpr());
        sense = direction;
        return this;
    }

    /** Adds a sentence to {@link Model#warnings}, for a reader that had to choose between two meanings. */
    public ModelBuilder warn(String warning) {
        warnings.add(warning);
        return this;
    }

    public Model build() {
        return new Model(modelName, columns, constraints, List.copyOf(surrogates.values()), sense, objective, warnings);
    }

    private Variable add(String name, double lower, double upper, boolean integer, boolean auxiliary) {
        requireRange("Variable '" + name + "'", lower, upper);
        Variable variable = new Variable(columns.size(), name);
        if (name.isEmpty() || variablesByName.putIfAbsent(name, variable) != null) {
            throw new InvalidInputException(
                    "The variable name '" + name + "' is empty or taken.", "Give each variable a name of its own.");
        }
        columns.add(new Column(variable, lower, upper, integer, auxiliary));
        return variable;
    }

    private static List<Variable> several(String name, int count, Function<String, Variable> make) {
        return IntStream.range(0, count)
                .mapToObj(i -> make.apply(name + "_" + i))
                .toList();
    }

    private LinearExpr checked(String subject, LinearExpr expression) {
        for (int k = 0; k < expression.size(); k++) {
            Variable variable = Model.column(columns, expression.variable(k)).variable();
            if (!Double.isFinite(expression.coefficient(k))) {
                throw notFinite(subject, "the coefficient " + expression.coefficient(k) + " on '" + variable + "'");
            }
        }
        if (!Double.isFinite(expression.constant())) {
            throw notFinite(subject, "the constant " + expression.constant());
        }
        return expression;
    }

    private static InvalidInputException notFinite(String subject, String what) {
        return new InvalidInputException(subject + " has " + what + ".", "Use finite numbers in expressions.");
    }

    /** Crossed bounds pass: they make a model infeasible, which is a result and not an error. */
    private static void requireRange(String subject, double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper) || lower == POSITIVE_INFINITY || upper == NEGATIVE_INFINITY) {
            throw new InvalidInputException(
                    subject + " has the bounds " + lower + " and " + upper + ".",
                    "Use numbers, with -infinity only as a lower bound and +infinity only as an upper bound.");
        }
    }

    private void requireNewSurrogate(String name, Predictor predictor, List<Variable> inputs) {
        if (surrogates.containsKey(name)) {
            throw new InvalidInputException(
                    "There are two surrogates named '" + name + "'.", "Give each surrogate a name of its own.");
        }
        int others = new OneHotInputs(predictor).otherCount();
        if (others < predictor.inputCount() && inputs.size() != others && inputs.size() != predictor.inputCount()) {
            throw new InvalidInputException(
                    "Surrogate '" + name + "' has " + inputs.size() + " input variables, but its network has " + others
                            + " beside the categories of "
                            + predictor.categoricals().stream()
                                    .map(Categorical::name)
                                    .toList() + ".",
                    "List those " + others + " alone, or all " + predictor.inputCount()
                            + " with a variable for each category.");
        }
        requireVariables(name, "input", inputs, inputs.size() == others ? others : predictor.inputCount());
    }

    private void requireOneCategory(Surrogate surrogate, Categorical categorical) {
        List<Variable> indicators =
                categorical.inputs().stream().map(surrogate.inputs()::get).toList();
        List<Column> given =
                indicators.stream().map(each -> Model.column(columns, each)).toList();
        OneHotInputs.requirePossible(surrogate.name(), categorical, given);
        if (given.stream().anyMatch(column -> !column.integer() && column.lower() < column.upper())) {
            warn("Surrogate '" + surrogate.name() + "' takes one category of '" + categorical.name() + "', so "
                    + indicators + " are made binary. Declare them so in the model.");
        }
        for (Column old : given) {
            columns.set(
                    old.variable().index(),
                    new Column(old.variable(), old.lower(), old.upper(), true, old.auxiliary()));
            restrict(old.variable(), 0, 1);
        }
        require(
                surrogate.name() + "." + categorical.name(),
                LinearExpr.sum(indicators).equalTo(1));
    }

    private void requireVariables(String surrogate, String role, List<Variable> variables, int expected) {
        if (variables.size() != expected) {
            throw new InvalidInputException(
                    "Surrogate '" + surrogate + "' has " + variables.size() + " " + role
                            + " variables, but its network has " + expected + ".",
                    "List one variable for each " + role + " of the network, in the network's order.");
        }
        variables.forEach(variable -> Model.column(columns, variable));
    }
}
