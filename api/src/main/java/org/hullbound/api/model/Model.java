package org.hullbound.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;

/**
 * An immutable linear or mixed-integer model with embedded networks.
 *
 * <pre>{@code
 * ModelBuilder blend = Model.builder("blend");
 * List<Variable> feed = blend.continuous("feed", 3, 0, 1);
 * blend.require("mix", LinearExpr.sum(feed).equalTo(1));
 * Surrogate cost = blend.addSurrogate("cost", network, feed);
 * Model model = blend.minimize(cost.output(0).plus(feed.get(0).times(2.5))).build();
 * }</pre>
 */
public final class Model {
    private final String name;
    private final List<Column> columns;
    private final List<Variable> variables;
    private final Map<String, Variable> variablesByName;
    private final List<Constraint> constraints;
    private final List<Surrogate> surrogates;
    private final Sense sense;
    private final LinearExpr objective;
    private final List<String> warnings;

    Model(
            String name,
            List<Column> columns,
            List<Constraint> constraints,
            List<Surrogate> surrogates,
            Sense sense,
            LinearExpr objective,
            List<String> warnings) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.variables = columns.stream().map(Column::variable).toList();
        this.variablesByName = variables.stream().collect(Collectors.toMap(Variable::name, variable -> variable));
        this.constraints = List.copyOf(constraints);
        this.surrogates = List.copyOf(surrogates);
        this.sense = sense;
        this.objective = objective;
        this.warnings = List.copyOf(warnings);
    }

    public static ModelBuilder builder(String name) {
        return new ModelBuilder(name, List.of(), List.of(), List.of());
    }

    /** A builder that starts as this model. The variables of this model are valid in it, and in what it builds. */
    public ModelBuilder toBuilder() {
        ModelBuilder builder = new ModelBuilder(name, columns, constraints, surrogates).objective(sense, objective);
        warnings.forEach(builder::warn);
        return builder;
    }

    public String name() {
        return name;
    }

    public List<Variable> variables() {
        return variables;
    }

    public Optional<Variable> variable(String variableName) {
        return Optional.ofNullable(variablesByName.get(variableName));
    }

    /** Refuses a variable of another model, whose index would mean something else here. */
    public void requireOwn(Variable variable) {
        column(columns, variable);
    }

    public double lower(Variable variable) {
        return column(columns, variable).lower();
    }

    public double upper(Variable variable) {
        return column(columns, variable).upper();
    }

    public boolean isInteger(Variable variable) {
        return column(columns, variable).integer();
    }

    /**
     * Whether hullbound made the variable for its own purposes: a constant input, or a weight of a trust region.
     * Listings leave it out, and where a saved point has no value for it, it is at its lower bound.
     */
    public boolean isAuxiliary(Variable variable) {
        return column(columns, variable).auxiliary();
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    public List<Surrogate> surrogates() {
        return surrogates;
    }

    public Sense sense() {
        return sense;
    }

    public LinearExpr objective() {
        return objective;
    }

    /** Doubts about what the model means, such as a line of its file that reads two ways. Each result repeats them. */
    public List<String> warnings() {
        return warnings;
    }

    static Column column(List<Column> columns, Variable variable) {
        if (variable.index() >= columns.size()
                || !columns.get(variable.index()).variable().equals(variable)) {
            throw new InvalidInputException(
                    "Variable '" + variable.name() + "' belongs to another model.",
                    "Use only variables that this model's builder made.");
        }
        return columns.get(variable.index());
    }

    @Override
    public String toString() {
        return "Model[" + name + ": " + variables.size() + " variables, " + constraints.size() + " constraints, "
                + surrogates.size() + " surrogates]";
    }
}
