package org.hullbound.runtime.internal.whatif;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirement.Whole;

/** Lists of requirements. Their members are compared by identity, since hashing a row would read all of it. */
public final class Requirements {
    private Requirements() {}

    /** All that a model asks: its surrogates, trust regions, rows, and then each variable's type and bounds. */
    public static List<Requirement> of(Model model) {
        List<Requirement> all = new ArrayList<>();
        model.surrogates().forEach(surrogate -> all.add(new Prediction(surrogate)));
        Set<Constraint> ofHulls = new HashSet<>();
        Set<Variable> weights = new HashSet<>();
        for (Hull hull : hulls(model)) {
            all.add(hull);
            ofHulls.add(hull.mixture());
            if (ofHulls.add(hull.weights())) {
                weights.addAll(variablesOf(model, hull.weights().row()));
            }
        }
        for (Constraint constraint : model.constraints()) {
            if (!ofHulls.contains(constraint)) {
                all.add(new Rule(constraint, variablesOf(model, constraint.row())));
            }
        }
        for (Variable variable : model.variables()) {
            if (model.isInteger(variable)) {
                all.add(new Whole(variable));
            }
            if (!weights.contains(variable) && Double.isFinite(model.lower(variable))) {
                all.add(new Bound(variable, false, model.lower(variable)));
            }
            if (!weights.contains(variable) && Double.isFinite(model.upper(variable))) {
                all.add(new Bound(variable, true, model.upper(variable)));
            }
        }
        return all;
    }

    public static List<Requirement> without(List<Requirement> all, Collection<? extends Requirement> dropped) {
        Set<Requirement> gone = setOf(dropped);
        return all.stream().filter(requirement -> !gone.contains(requirement)).toList();
    }

    public static Set<Requirement> setOf(Collection<? extends Requirement> members) {
        Set<Requirement> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(members);
        return set;
    }

    public static <R extends Requirement> List<R> only(Class<R> kind, List<Requirement> all) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** For each variable, the rows, surrogates and trust regions that it is in, once for each place that it has there. */
    public static Map<Variable, List<Requirement>> usesOfVariables(List<Requirement> all) {
        Map<Variable, List<Requirement>> uses = new HashMap<>();
        for (Requirement requirement : all) {
            if (!isOfOneVariable(requirement)) {
                for (Variable variable : requirement.variables()) {
                    uses.computeIfAbsent(variable, first -> new ArrayList<>()).add(requirement);
                }
            }
        }
        return uses;
    }

    public static boolean isOfOneVariable(Requirement requirement) {
        return requirement instanceof Bound || requirement instanceof Whole;
    }

    /**
     * The bounds that are the end of a surrogate's domain. A model keeps no record of where a bound came from, so a domain
     * counts as imposed where all of the surrogate's inputs are within it.
     */
    public static Map<Bound, Surrogate> domainEnds(Model model) {
        Map<Bound, Surrogate> ends = new HashMap<>();
        for (Surrogate surrogate : model.surrogates()) {
            List<Interval> domain = surrogate.predictor().domain();
            List<Variable> inputs = surrogate.inputs();
            boolean imposed = IntStream.range(0, domain.size())
                    .allMatch(i -> model.lower(inputs.get(i)) >= domain.get(i).lower()
                            && model.upper(inputs.get(i)) <= domain.get(i).upper());
            for (int i = 0; imposed && i < domain.size(); i++) {
                ends.putIfAbsent(new Bound(inputs.get(i), false, domain.get(i).lower()), surrogate);
                ends.putIfAbsent(new Bound(inputs.get(i), true, domain.get(i).upper()), surrogate);
            }
        }
        return ends;
    }

    static List<Variable> variablesOf(Model model, Row row) {
        return IntStream.range(0, row.size())
                .mapToObj(k -> model.variables().get(row.column(k)))
                .toList();
    }

    /** Finds the rows that {@code keepWithinHull} wrote: that of the weights, and after it one for each input. */
    private static List<Hull> hulls(Model model) {
        Map<String, Surrogate> byRowName = new HashMap<>();
        model.surrogates().forEach(surrogate -> byRowName.put(surrogate.name() + ".hull", surrogate));
        List<Constraint> rows = model.constraints();
        List<Hull> hulls = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            Constraint weights = rows.get(r);
            Optional<Surrogate> owner = Optional.ofNullable(byRowName.get(weights.name()))
                    .filter(named -> areWeights(model, weights.row()));
            for (int i = 0; owner.isPresent() && i < owner.get().inputs().size(); i++) {
                hulls.add(new Hull(owner.get(), owner.get().inputs().get(i), rows.get(r + 1 + i), weights));
            }
        }
        return hulls;
    }

    private static boolean areWeights(Model model, Row row) {
        return row.size() > 0
                && variablesOf(model, row).stream()
                        .allMatch(weight -> model.isAuxiliary(weight) && model.lower(weight) < model.upper(weight));
    }
}
