package org.hullbound.runtime.internal.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;

/** A user's model as the engine sees it, with no {@link LinkedPredictor}, and the way back. Immutable. */
public final class Unlinked {
    private final Model user;
    private final Model model;
    private final List<Scores> allScores;
    private final BitSet dropped;

    private Unlinked(Model user, Model model, List<Scores> allScores, BitSet dropped) {
        this.user = user;
        this.model = model;
        this.allScores = allScores;
        this.dropped = dropped;
    }

    public static Unlinked of(Model user) {
        if (user.surrogates().stream().noneMatch(surrogate -> surrogate.predictor() instanceof LinkedPredictor)) {
            return new Unlinked(user, user, List.of(), new BitSet());
        }
        Unlinking unlinking = new Unlinking(user);
        return new Unlinked(user, unlinking.model(), unlinking.scores(), unlinking.dropped());
    }

    /** The user's variables and surrogates keep their places in it. */
    public Model model() {
        return model;
    }

    /** The options, with their points in the engine's model. */
    public SolveOptions options(SolveOptions options) {
        return allScores.isEmpty()
                ? options
                : options.withStart(lifted(options.start())).withDebugSolution(lifted(options.debugSolution()));
    }

    /** Has the engine solve its model. Each point that comes back is checked on the user's own. */
    public SolveResult solve(Solver engine, SolveOptions options, SolveListener listener) {
        if (allScores.isEmpty()) {
            return engine.solve(model, options, listener);
        }
        SolveResult result;
        try {
            result = engine.solve(model, options(options), new Relay(listener));
        } catch (InvalidInputException refusal) {
            throw inTheUsersTerms(refusal);
        }
        Optional<Solution> solution = result.solution().flatMap(this::restored);
        boolean lost = solution.isEmpty() && result.solution().isPresent();
        List<String> warnings = new ArrayList<>(result.warnings());
        if (lost) {
            warnings.add("The best point holds for the raw scores, but round-off in a link function makes it fail.");
        }
        Progress last = result.progress();
        return new SolveResult(
                lost && result.status() == Status.OPTIMAL ? Status.NUMERICAL_TROUBLE : result.status(),
                solution,
                result.route(),
                lost
                        ? new Progress(
                                last.nodes(), last.openNodes(), last.bound(), OptionalDouble.empty(), last.elapsed())
                        : last,
                warnings,
                result.statistics(),
                result.boundVerified(),
                result.cause());
    }

    /** A model that was exported from the engine's, without the outputs that were dropped, and with a word on them. */
    public Model withoutDropped(Model exported) {
        if (dropped.isEmpty()) {
            return exported;
        }
        ModelBuilder plain = Model.builder(exported.name());
        Variable[] copies = new Variable[exported.variables().size()];
        for (Variable old : exported.variables()) {
            if (!dropped.get(old.index())) {
                copies[old.index()] = exported.isInteger(old)
                        ? plain.integer(old.name(), exported.lower(old), exported.upper(old))
                        : plain.continuous(old.name(), exported.lower(old), exported.upper(old));
            }
        }
        for (Constraint constraint : exported.constraints()) {
            Row row = constraint.row();
            LinearExpr.Builder terms = LinearExpr.builder();
            for (int k = 0; k < row.size(); k++) {
                terms.add(row.coefficient(k), copies[row.column(k)]);
            }
            plain.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
        }
        LinearExpr objective = exported.objective();
        LinearExpr.Builder costs = LinearExpr.builder().add(objective.constant());
        for (int k = 0; k < objective.size(); k++) {
            costs.add(objective.coefficient(k), copies[objective.variable(k).index()]);
        }
        exported.warnings().forEach(plain::warn);
        String names = dropped.stream()
                .limit(4)
                .mapToObj(column -> "'" + user.variables().get(column) + "'")
                .collect(Collectors.joining(", ", "", dropped.cardinality() > 4 ? " and others" : ""));
        return plain.objective(exported.sense(), costs.build())
                .warn("A MIP cannot state a link function, so it lacks " + names
                        + ". Their rows hold exactly, as rows on" + " raw scores such as '"
                        + allScores.get(0).variables().get(0) + "'.")
                .build();
    }

    /** The engine may ask for a bound on a score, which is no variable of the user's. */
    private InvalidInputException inTheUsersTerms(InvalidInputException refusal) {
        return allScores.stream()
                .filter(scores -> scores.variables().stream()
                        .anyMatch(score -> refusal.remedy().contains("'" + score.name() + "'")))
                .findFirst()
                .map(scores -> new InvalidInputException(
                        "The link function of surrogate '" + scores.surrogate().name()
                                + "' needs bounds on its scores, and the model's bounds and rows imply none.",
                        "Bound each input of the surrogate in the model.",
                        refusal))
                .orElse(refusal);
    }

    private Map<String, Double> lifted(Map<String, Double> values) {
        if (values.isEmpty()) {
            return values;
        }
        double[] point = Arrays.copyOf(
                Solution.of(user, values).toArray(), model.variables().size());
        for (Scores scores : allScores) {
            double[] raw =
                    scores.predictor().scores().evaluate(scores.surrogate().inputsAt(point));
            for (int s = 0; s < raw.length; s++) {
                point[scores.variables().get(s).index()] = raw[s];
            }
        }
        dropped.stream().forEach(column -> point[column] = 0);
        return Solution.of(model, point).toMap();
    }

    private Optional<Solution> restored(Solution found) {
        double[] point = found.toArray();
        for (Scores scores : allScores) {
            Surrogate surrogate = scores.surrogate();
            double[] outputs = scores.predictor().evaluate(surrogate.inputsAt(point));
            for (int o = 0; o < outputs.length; o++) {
                if (dropped.get(surrogate.output(o).index())) {
                    point[surrogate.output(o).index()] = outputs[o];
                }
            }
        }
        return Optional.of(Solution.of(user, point)).filter(Solution::isFeasible);
    }

    private final class Relay implements SolveListener {
        private final SolveListener listener;

        Relay(SolveListener listener) {
            this.listener = listener;
        }

        @Override
        public void onStart(Route route) {
            listener.onStart(route);
        }

        @Override
        public void onProgress(Progress progress) {
            listener.onProgress(progress);
        }

        @Override
        public void onSolution(Solution solution, Progress progress) {
            restored(solution).ifPresent(own -> listener.onSolution(own, progress));
        }

        @Override
        public boolean shouldStop() {
            return listener.shouldStop();
        }
    }
}
