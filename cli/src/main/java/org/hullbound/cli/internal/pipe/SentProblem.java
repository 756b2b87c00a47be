package org.hullbound.cli.internal.pipe;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.solve.Job;
import org.hullbound.formats.Predictors;

/** Builds a problem that came as a message. No file format stands between, so every name arrives as the user gave it. */
final class SentProblem {
    /** Modellers write such a bound for none, as in LP and MPS. */
    private static final double INFINITE = 1e20;

    private final ModelBuilder builder;
    private final List<Predictor> predictors;
    private final Map<KeptOutputs, Predictor> narrowed = new HashMap<>();

    private record KeptOutputs(int predictor, List<Integer> outputs) {}

    private SentProblem(ModelBuilder builder, List<Predictor> predictors) {
        this.builder = builder;
        this.predictors = predictors;
    }

    static Job read(Message problem) {
        String name = problem.get("name").text();
        Job base = problem.optional("file")
                .map(file -> Job.read(Path.of(file.text())))
                .orElseGet(() -> new Job(name, Model.builder(name).build(), List.of()));
        List<Message> sources = problem.get("predictors").items();
        SentProblem sent = new SentProblem(
                base.model().toBuilder(),
                sources.stream().map(SentProblem::predictor).toList());
        sent.addLinearPart(problem);
        problem.get("groups").items().forEach(sent::addCopies);
        List<Path> files = new ArrayList<>(base.inputs());
        sources.forEach(source -> source.optional("file").ifPresent(file -> files.add(Path.of(file.text()))));
        return new Job(name, sent.builder.build(), files);
    }

    /** Reads a predictor from its file, or from the content that such a file would have. */
    static Predictor predictor(Message source) {
        Optional<Message> file = source.optional("file");
        if (file.isPresent()) {
            return Predictors.read(Path.of(file.get().text()));
        }
        byte[] content = Base64.getDecoder().decode(source.get("content").text());
        return Predictors.read(
                new ByteArrayInputStream(content), source.get("name").text());
    }

    private void addLinearPart(Message problem) {
        for (Message variable : problem.get("variables").items()) {
            String name = variable.get("name").text();
            if (variable.get("integer").isTrue()) {
                builder.integer(name, lower(variable), upper(variable));
            } else {
                builder.continuous(name, lower(variable), upper(variable));
            }
        }
        for (Message row : problem.get("rows").items()) {
            builder.require(row.get("name").text(), expression(row).between(lower(row), upper(row)));
        }
        problem.optional("objective")
                .ifPresent(objective -> builder.objective(
                        objective.get("maximize").isTrue() ? Sense.MAXIMIZE : Sense.MINIMIZE, expression(objective)));
    }

    private static double lower(Message range) {
        double lower = range.optional("lower").map(Message::number).orElse(-INFINITE);
        return lower <= -INFINITE ? Double.NEGATIVE_INFINITY : lower;
    }

    private static double upper(Message range) {
        double upper = range.optional("upper").map(Message::number).orElse(INFINITE);
        return upper >= INFINITE ? Double.POSITIVE_INFINITY : upper;
    }

    private LinearExpr expression(Message sum) {
        LinearExpr.Builder expression =
                LinearExpr.builder().add(sum.get("constant").number());
        List<Message> variables = sum.get("variables").items();
        double[] coefficients = sum.get("coefficients").numbers();
        for (int k = 0; k < coefficients.length; k++) {
            expression.add(coefficients[k], variable(variables.get(k)));
        }
        return expression.build();
    }

    /** The surrogates of one group share a predictor, its training data and its choice of categories. */
    private void addCopies(Message group) {
        List<double[]> points = group.optional("points").stream()
                .flatMap(rows -> rows.items().stream())
                .map(Message::numbers)
                .toList();
        for (Message copy : group.get("copies").items()) {
            Surrogate surrogate = addSurrogate(group.get("predictor").index(), copy);
            group.get("categories")
                    .members()
                    .forEach((column, allowed) -> builder.restrictCategory(surrogate, column, allowed.texts()));
            switch (group.optional("within").map(Message::text).orElse("")) {
                case "hull" -> builder.keepWithinHull(surrogate, points);
                case "range" -> keepWithinRange(surrogate, points);
                default -> {}
            }
        }
    }

    /** The points are the two corners of the range. With none, it is the predictor's own domain. */
    private void keepWithinRange(Surrogate surrogate, List<double[]> corners) {
        if (corners.isEmpty()) {
            builder.keepWithinDomain(surrogate);
            return;
        }
        for (int i = 0; i < surrogate.inputs().size(); i++) {
            builder.restrict(surrogate.inputs().get(i), corners.get(0)[i], corners.get(1)[i]);
        }
    }

    private Surrogate addSurrogate(int index, Message copy) {
        String name = copy.get("name").text();
        List<Variable> inputs = new ArrayList<>();
        for (Message input : copy.get("inputs").items()) {
            inputs.add(
                    input.isText()
                            ? variable(input)
                            : builder.constant(name + ".input_" + inputs.size(), input.number()));
        }
        Predictor whole = predictors.get(index);
        List<Message> outputs = copy.get("outputs").items();
        List<Integer> kept = IntStream.range(0, outputs.size())
                .filter(j -> outputs.get(j).isText())
                .boxed()
                .toList();
        if (outputs.size() != whole.outputCount() || kept.isEmpty()) {
            throw new InvalidInputException(
                    "Surrogate '" + name + "' is given " + (kept.isEmpty() ? 0 : outputs.size())
                            + " outputs, but its predictor has " + whole.outputCount() + ".",
                    "List them in order, with None for each that the model does not use. A classifier has one for"
                            + " each class.");
        }
        Predictor predictor = kept.size() == outputs.size()
                ? whole
                : narrowed.computeIfAbsent(
                        new KeptOutputs(index, kept),
                        key -> whole.keepOutputs(
                                kept.stream().mapToInt(Integer::intValue).toArray()));
        return builder.addSurrogate(
                name,
                predictor,
                inputs,
                kept.stream().map(outputs::get).map(this::variable).toList());
    }

    private Variable variable(Message name) {
        return builder.variable(name.text())
                .orElseThrow(() -> new InvalidInputException(
                        "The model has no variable '" + name.text() + "'.",
                        "Use the names as the model file spells them."));
    }
}
