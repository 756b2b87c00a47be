package org.hullbound.runtime.internal.whatif;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirement.Whole;

/** Builds the model that asks only some of what another asks. It has only the variables that it needs, by their names. */
public final class Submodel {
    private final Model whole;
    private final ModelBuilder builder;
    private final Map<Variable, Variable> copies = new HashMap<>();
    private final Set<Constraint> weightRows = new HashSet<>();

    private Submodel(Model whole) {
        this.whole = whole;
        this.builder = Model.builder(whole.name());
    }

    /** With no objective. */
    public static Model of(Model whole, List<Requirement> part) {
        return of(whole, part, Sense.MINIMIZE, LinearExpr.of(0));
    }

    /** The objective is over the variables of the whole. */
    public static Model of(Model whole, List<Requirement> part, Sense sense, LinearExpr objective) {
        Submodel submodel = new Submodel(whole);
        for (Whole integer : Requirements.only(Whole.class, part)) {
            Variable variable = integer.variable();
            submodel.copies.put(
                    variable, submodel.builder.integer(variable.name(), NEGATIVE_INFINITY, POSITIVE_INFINITY));
        }
        part.forEach(submodel::add);
        LinearExpr.Builder copied = LinearExpr.builder().add(objective.constant());
        for (int k = 0; k < objective.size(); k++) {
            copied.add(objective.coefficient(k), submodel.copy(objective.variable(k)));
        }
        return submodel.builder.objective(sense, copied.build()).build();
    }

    private void add(Requirement requirement) {
        if (requirement instanceof Rule rule) {
            add(rule.constraint());
        } else if (requirement instanceof Bound bound) {
            builder.restrict(
                    copy(bound.variable()),
                    bound.isUpper() ? NEGATIVE_INFINITY : bound.value(),
                    bound.isUpper() ? bound.value() : POSITIVE_INFINITY);
        } else if (requirement instanceof Prediction prediction) {
            Surrogate surrogate = prediction.surrogate();
            builder.addSurrogate(
                    surrogate.name(),
                    surrogate.predictor(),
                    surrogate.inputs().stream().map(this::copy).toList(),
                    surrogate.outputs().stream().map(this::copy).toList());
        } else if (requirement instanceof Hull hull) {
            if (weightRows.add(hull.weights())) {
                Requirements.variablesOf(whole, hull.weights().row())
                        .forEach(weight -> builder.restrict(copy(weight), whole.lower(weight), whole.upper(weight)));
                add(hull.weights());
            }
            add(hull.mixture());
        }
    }

    private void add(Constraint constraint) {
        Row row = constraint.row();
        LinearExpr.Builder terms = LinearExpr.builder();
        for (int k = 0; k < row.size(); k++) {
            terms.add(row.coefficient(k), copy(whole.variables().get(row.column(k))));
        }
        builder.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
    }

    private Variable copy(Variable variable) {
        return copies.computeIfAbsent(variable, original -> builder.free(original.name()));
    }
}
