package org.hullbound.runtime.internal.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Cause;
import org.hullbound.runtime.internal.whatif.Prose;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirements;

/** The names under which a user knows the parts of a model. */
final class Vocabulary {
    private static final int MOST_TERMS = 4;

    private final Model model;
    private final Map<Bound, Surrogate> domainEnds;

    /** The numbers that a problem file gives as inputs, which have no name of the user's. */
    private final Map<Variable, Surrogate> unnamedInputs = new HashMap<>();

    private final Map<Variable, String> labels = new HashMap<>();

    Vocabulary(Model model) {
        this.model = model;
        this.domainEnds = Requirements.domainEnds(model);
        for (Surrogate surrogate : model.surrogates()) {
            List<String> names = surrogate.predictor().inputNames();
            for (int i = 0; i < surrogate.inputs().size(); i++) {
                Variable input = surrogate.inputs().get(i);
                if (model.isAuxiliary(input) && input.name().startsWith(surrogate.name() + ".input_")) {
                    unnamedInputs.put(input, surrogate);
                    labels.put(input, names.isEmpty() ? "input " + (i + 1) + " of " + surrogate.name() : names.get(i));
                }
            }
        }
    }

    Cause cause(String message, List<Requirement> conflict) {
        Set<Variable> bounded = new HashSet<>();
        Set<Surrogate> surrogates = new HashSet<>();
        for (Requirement requirement : conflict) {
            if (requirement instanceof Prediction prediction) {
                surrogates.add(prediction.surrogate());
            } else if (requirement instanceof Hull hull) {
                surrogates.add(hull.surrogate());
            } else if (Requirements.isOfOneVariable(requirement)) {
                Variable variable = requirement.variables().get(0);
                Optional.ofNullable(unnamedInputs.get(variable))
                        .ifPresentOrElse(surrogates::add, () -> bounded.add(variable));
            }
            if (requirement instanceof Bound bound) {
                domainEndingAt(bound).ifPresent(surrogates::add);
            }
        }
        return new Cause(
                message,
                Requirements.only(Rule.class, conflict).stream()
                        .map(rule -> rule.constraint().name())
                        .toList(),
                model.variables().stream()
                        .filter(bounded::contains)
                        .map(Variable::name)
                        .toList(),
                model.surrogates().stream()
                        .filter(surrogates::contains)
                        .map(Surrogate::name)
                        .toList());
    }

    Optional<Surrogate> domainEndingAt(Bound bound) {
        return Optional.ofNullable(domainEnds.get(bound));
    }

    boolean isFixed(Variable variable) {
        return model.lower(variable) == model.upper(variable);
    }

    String label(Variable variable) {
        return labels.getOrDefault(variable, variable.name());
    }

    /** Such as {@code 2 flow - bought >= 3}. */
    String relation(Rule rule) {
        Row row = rule.row();
        StringBuilder terms = new StringBuilder(row.size() == 0 ? "0" : "");
        int shown = row.size() > MOST_TERMS ? MOST_TERMS - 1 : row.size();
        for (int k = 0; k < shown; k++) {
            double size = Math.abs(row.coefficient(k));
            String minus = k == 0 ? "-" : " - ";
            String plus = k == 0 ? "" : " + ";
            terms.append(row.coefficient(k) < 0 ? minus : plus)
                    .append(size == 1 ? "" : Prose.number(size) + " ")
                    .append(label(rule.variables().get(k)));
        }
        return relation(terms + (shown < row.size() ? " + ..." : ""), row.lower(), row.upper());
    }

    /** A phrase for each member, in which all that is asked of one variable makes one. */
    List<String> phrases(List<Requirement> part) {
        Set<String> phrases = new LinkedHashSet<>();
        Map<Variable, List<Requirement>> byVariable = new LinkedHashMap<>();
        for (Requirement requirement : part) {
            if (requirement instanceof Prediction prediction) {
                phrases.add("surrogate '" + prediction.surrogate().name() + "'");
            } else if (requirement instanceof Hull hull) {
                phrases.add("the trust region of surrogate '" + hull.surrogate().name() + "'");
            } else if (requirement instanceof Rule rule) {
                phrases.add("constraint '" + rule.constraint().name() + "' (" + relation(rule) + ")");
            } else {
                byVariable
                        .computeIfAbsent(requirement.variables().get(0), first -> new ArrayList<>())
                        .add(requirement);
            }
        }
        Map<Surrogate, List<String>> byDomain = new LinkedHashMap<>();
        byVariable.forEach((variable, asked) -> domainBehind(variable, asked)
                .ifPresentOrElse(
                        surrogate -> byDomain.computeIfAbsent(surrogate, first -> new ArrayList<>())
                                .add(phrase(variable, asked)),
                        () -> phrases.add(phrase(variable, asked))));
        byDomain.forEach((surrogate, ranges) -> phrases.add("the domain of surrogate '" + surrogate.name() + "'"
                + (ranges.size() > MOST_TERMS ? "" : " (" + String.join(", ", ranges) + ")")));
        return List.copyOf(phrases);
    }

    /** The surrogate whose domain accounts for all that is asked of a variable. */
    private Optional<Surrogate> domainBehind(Variable variable, List<Requirement> asked) {
        List<Optional<Surrogate>> origins = asked.stream()
                .map(each -> each instanceof Bound bound ? domainEndingAt(bound) : Optional.<Surrogate>empty())
                .distinct()
                .toList();
        return origins.size() == 1 && !isFixed(variable) ? origins.get(0) : Optional.empty();
    }

    private String phrase(Variable variable, List<Requirement> asked) {
        List<Bound> bounds = Requirements.only(Bound.class, asked);
        if (bounds.isEmpty()) {
            return "integer " + label(variable);
        }
        boolean fixed = isFixed(variable);
        double lower = fixed || !bounds.get(0).isUpper() ? model.lower(variable) : Double.NEGATIVE_INFINITY;
        double upper =
                fixed || bounds.get(bounds.size() - 1).isUpper() ? model.upper(variable) : Double.POSITIVE_INFINITY;
        return relation((bounds.size() < asked.size() ? "integer " : "") + label(variable), lower, upper);
    }

    private static String relation(String terms, double lower, double upper) {
        if (lower == upper) {
            return terms + " = " + Prose.number(lower);
        }
        if (!Double.isFinite(upper)) {
            return terms + " >= " + Prose.number(lower);
        }
        return (Double.isFinite(lower) ? Prose.numberBeside(lower, upper) + " <= " : "") + terms + " <= "
                + Prose.numberBeside(upper, lower);
    }
}
