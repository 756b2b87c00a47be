package org.hullbound.runtime.internal.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Relation;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.LinkedPredictor;

/**
 * Writes a model anew, with each linked surrogate as one for its scores and one for its link. Rows on outputs become rows
 * on scores where that is exact, and an output that nothing needs after that is dropped: it is held at 0, in no row.
 */
final class Unlinking {
    private final Model user;
    private final ModelBuilder builder;
    private final List<Variable> copies = new ArrayList<>();
    private final List<Scores> allScores = new ArrayList<>();

    /** By column, the scores behind an output that stands nowhere else in a surrogate. */
    private final Map<Integer, Scores> owners = new HashMap<>();

    private final BitSet dropped = new BitSet();

    Unlinking(Model user) {
        this.user = user;
        this.builder = Model.builder(user.name());
        user.variables().forEach(variable -> copies.add(unbounded(variable)));
        addPredictors();
        findOwners();
        user.constraints().forEach(this::addRow);
        LinearExpr objective = user.objective();
        LinearExpr.Builder copied = LinearExpr.builder().add(objective.constant());
        for (int k = 0; k < objective.size(); k++) {
            copied.add(objective.coefficient(k), needed(objective.variable(k).index()));
        }
        builder.objective(user.sense(), copied.build());
        user.variables().forEach(this::addBounds);
        allScores.forEach(this::addLink);
    }

    /** The user's variables and surrogates come first, in their order. */
    Model model() {
        return builder.build();
    }

    List<Scores> scores() {
        return allScores;
    }

    BitSet dropped() {
        return dropped;
    }

    private Variable unbounded(Variable variable) {
        return user.isInteger(variable)
                ? builder.integer(variable.name(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : builder.free(variable.name());
    }

    private void addPredictors() {
        for (Surrogate surrogate : user.surrogates()) {
            if (surrogate.predictor() instanceof LinkedPredictor linked) {
                List<Variable> scores = IntStream.range(0, linked.scores().outputCount())
                        .mapToObj(s -> newVariable(surrogate.name() + ".score_" + s))
                        .toList();
                allScores.add(new Scores(surrogate, linked, scores));
                builder.addSurrogate(surrogate.name(), linked.scores(), copies(surrogate.inputs()), scores);
            } else {
                builder.addSurrogate(
                        surrogate.name(),
                        surrogate.predictor(),
                        copies(surrogate.inputs()),
                        copies(surrogate.outputs()));
            }
        }
    }

    private void findOwners() {
        int[] uses = new int[copies.size()];
        for (Surrogate surrogate : user.surrogates()) {
            surrogate.inputs().forEach(input -> uses[input.index()]++);
            surrogate.outputs().forEach(output -> uses[output.index()]++);
        }
        for (Scores scores : allScores) {
            for (Variable output : scores.surrogate().outputs()) {
                if (uses[output.index()] == 1 && !user.isInteger(output)) {
                    owners.put(output.index(), scores);
                    dropped.set(output.index());
                }
            }
        }
    }

    private void addRow(Constraint constraint) {
        Row row = constraint.row();
        Optional<Relation> onScores = translated(row);
        if (onScores.isPresent()) {
            require(constraint.name(), onScores.get());
            return;
        }
        LinearExpr.Builder terms = LinearExpr.builder();
        for (int k = 0; k < row.size(); k++) {
            terms.add(row.coefficient(k), needed(row.column(k)));
        }
        builder.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
    }

    private void addBounds(Variable variable) {
        int column = variable.index();
        Optional<Relation> onScores = dropped.get(column)
                ? translated(Row.builder().add(column, 1).between(user.lower(variable), user.upper(variable)))
                : Optional.empty();
        if (onScores.isPresent()) {
            require(variable.name() + ".bounds", onScores.get());
            builder.restrict(copies.get(column), 0, 0);
        } else {
            builder.restrict(needed(column), user.lower(variable), user.upper(variable));
        }
    }

    private Optional<Relation> translated(Row row) {
        Scores owner = row.size() == 0 ? null : owners.get(row.column(0));
        return owner != null && IntStream.range(1, row.size()).allMatch(k -> owner.equals(owners.get(row.column(k))))
                ? owner.translate(row)
                : Optional.empty();
    }

    private void require(String name, Relation onScores) {
        if (Double.isFinite(onScores.lower()) || Double.isFinite(onScores.upper())) {
            builder.require(name, onScores);
        }
    }

    private void addLink(Scores scores) {
        Surrogate surrogate = scores.surrogate();
        List<Integer> kept = IntStream.range(0, surrogate.outputs().size())
                .filter(o -> !dropped.get(surrogate.output(o).index()))
                .boxed()
                .toList();
        if (kept.isEmpty()) {
            return;
        }
        List<Integer> ofLink =
                kept.stream().map(scores.predictor().keptOutputs()::get).toList();
        List<Variable> outputs = copies(kept.stream().map(surrogate::output).toList());
        Set<String> taken = new HashSet<>();
        user.surrogates().forEach(other -> taken.add(other.name()));
        String name = surrogate.name() + ".link";
        while (taken.contains(name)) {
            name += "_";
        }
        builder.addSurrogate(
                name,
                LinkNetwork.of(scores.predictor().link(), scores.variables().size(), ofLink),
                scores.variables(),
                outputs);
        if (scores.hasClasses() && kept.size() > 1 && Set.copyOf(ofLink).size() == kept.size()) {
            builder.require(name, LinearExpr.sum(outputs).between(kept.size() == scores.classCount() ? 1 : 0, 1));
        }
    }

    private Variable needed(int column) {
        dropped.clear(column);
        return copies.get(column);
    }

    private List<Variable> copies(List<Variable> variables) {
        return variables.stream().map(variable -> copies.get(variable.index())).toList();
    }

    private Variable newVariable(String wanted) {
        String name = wanted;
        while (builder.variable(name).isPresent()) {
            name += "_";
        }
        return builder.free(name);
    }
}
