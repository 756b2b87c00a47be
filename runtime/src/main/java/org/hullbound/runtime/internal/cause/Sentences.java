package org.hullbound.runtime.internal.cause;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.runtime.internal.whatif.Prose;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirements;

/** Puts a conflict into one sentence. */
final class Sentences {
    private final Model model;
    private final Vocabulary words;

    Sentences(Model model, Vocabulary words) {
        this.model = model;
        this.words = words;
    }

    /** For two bounds that leave their variable no value. */
    String emptyRange(Bound lower, Bound upper) {
        Variable variable = lower.variable();
        String name = "'" + words.label(variable) + "'";
        String least = Prose.numberBeside(lower.value(), upper.value());
        String most = Prose.numberBeside(upper.value(), lower.value());
        if (lower.value() <= upper.value()) {
            return "Variable " + name + " is an integer, and there is no whole number from "
                    + Prose.numberBeside(lower.value(), Math.rint(lower.value())) + " to "
                    + Prose.numberBeside(upper.value(), Math.rint(upper.value())) + ".";
        }
        Optional<String> starts = words.domainEndingAt(lower).map(surrogate -> domainOf(surrogate) + " starts");
        Optional<String> ends = words.domainEndingAt(upper).map(surrogate -> domainOf(surrogate) + " ends");
        boolean constant = model.isAuxiliary(variable);
        if (starts.isPresent() && ends.isPresent()) {
            return "For " + name + ", " + starts.get() + " at " + least + ", but " + ends.get() + " at " + most + ".";
        }
        if (ends.isPresent()) {
            return "Input " + name + (constant ? " is fixed at " : " must be at least ") + least + ", but " + ends.get()
                    + " at " + most + ".";
        }
        if (lower.value() == 0 && !constant) {
            return "Variable " + name + " has an upper bound of " + most
                    + ", below its lower bound of 0, which is the default in LP and MPS files"
                    + starts.map(domain -> " and is where " + domain).orElse("") + ".";
        }
        if (starts.isPresent()) {
            return "Input " + name + (constant ? " is fixed at " : " must be at most ") + most + ", but " + starts.get()
                    + " at " + least + ".";
        }
        return "Variable " + name + " has a lower bound of " + least + " and an upper bound of " + most + ".";
    }

    String impossibleRow(Rule rule) {
        return asks(rule) + ", which cannot hold.";
    }

    String shortfall(Shortfall shortfall, List<Requirement> conflict) {
        List<Requirement> others = Requirements.without(conflict, List.of(shortfall.demand()));
        String demand =
                shortfall.demand() instanceof Rule rule ? asks(rule) : asks((Bound) shortfall.demand(), shortfall);
        String reach = Prose.numberBeside(shortfall.reach(), shortfall.asked());
        String limit = (shortfall.isCeiling() ? "at most " : "at least ") + reach;
        LinearExpr terms = shortfall.expression();
        if (terms.size() == 1 && terms.coefficient(0) == 1) {
            if (others.size() == 1 && others.get(0) instanceof Hull hull) {
                return demand + ", but no point in the trust region of surrogate '"
                        + hull.surrogate().name() + "' is " + (shortfall.isCeiling() ? "above " : "below ") + reach
                        + ".";
            }
            if (others.size() == 1 && others.get(0) instanceof Bound bound) {
                return demand + ", but '" + words.label(bound.variable()) + "' " + describe(bound, shortfall.asked())
                        + ".";
            }
            for (Prediction source : Requirements.only(Prediction.class, others)) {
                if (source.surrogate().outputs().contains(terms.variable(0))) {
                    return demand + ", but surrogate '" + source.surrogate().name() + "' gives " + limit
                            + given(Requirements.without(others, List.of(source)));
                }
            }
        }
        return demand + ", but " + (shortfall.demand() instanceof Rule ? "that" : "it") + " can only be " + reach
                + (shortfall.isCeiling() ? " or less" : " or more") + given(others);
    }

    /** For a conflict in which no one member was measured against the others. */
    String listing(List<Requirement> conflict, boolean isShrunk) {
        return "No point meets all of " + Prose.list(words.phrases(conflict))
                + (isShrunk ? "." : "; there was no time to rule out that fewer of them conflict.");
    }

    private String asks(Rule rule) {
        return "Constraint '" + rule.constraint().name() + "' asks for " + words.relation(rule);
    }

    private String asks(Bound bound, Shortfall shortfall) {
        return (model.isAuxiliary(bound.variable()) ? "Input '" : "Variable '") + words.label(bound.variable()) + "' "
                + describe(bound, shortfall.reach());
    }

    private String describe(Bound bound, double rival) {
        String value = Prose.numberBeside(bound.value(), rival);
        if (words.isFixed(bound.variable())) {
            return "is fixed at " + value;
        }
        String origin = words.domainEndingAt(bound)
                .map(surrogate -> " (where " + domainOf(surrogate) + (bound.isUpper() ? " ends)" : " starts)"))
                .orElse(bound.value() == 0 && !bound.isUpper() ? " (the default in LP and MPS files)" : "");
        return "has " + (bound.isUpper() ? "an upper" : "a lower") + " bound of " + value + origin;
    }

    private String given(List<Requirement> others) {
        return others.isEmpty() ? "." : ", given " + Prose.list(words.phrases(others)) + ".";
    }

    private static String domainOf(Surrogate surrogate) {
        return "the domain of surrogate '" + surrogate.name() + "'";
    }
}
