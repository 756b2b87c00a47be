package org.hullbound.formats.internal.json;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.model.ModelFile;

/** Finds the variables that a problem's surrogates name, and refuses all that the model lacks in one error. */
final class VariableNames {
    private static final int MOST_LISTED = 50;

    /** Each suggestion looks at every variable of the model. */
    private static final int MOST_SUGGESTED = 5;

    private final ModelFile file;

    /** A name in a surrogate's inputs or outputs. */
    private record Use(Json surrogate, Json reference, boolean input) {
        String name() {
            return reference.string();
        }
    }

    VariableNames(ModelFile file) {
        this.file = file;
    }

    static Set<String> usedBy(List<Json> surrogates) {
        return surrogates.stream().flatMap(VariableNames::uses).map(Use::name).collect(Collectors.toSet());
    }

    void requireAll(List<Json> surrogates) {
        Map<String, Use> missing = new LinkedHashMap<>();
        surrogates.stream()
                .flatMap(VariableNames::uses)
                .filter(use -> find(use.name()).isEmpty())
                .forEach(use -> missing.putIfAbsent(use.name(), use));
        if (!missing.isEmpty()) {
            throw refusal(List.copyOf(missing.values()));
        }
    }

    /** The variable for a name that has passed {@link #requireAll}. */
    Variable get(Json reference) {
        return find(reference.string()).orElseThrow();
    }

    private static Stream<Use> uses(Json surrogate) {
        return Stream.concat(
                Stream.concat(surrogate.get("inputs").items().stream(), CategoryChoices.references(surrogate))
                        .filter(input -> !input.isNumber())
                        .map(input -> new Use(surrogate, input, true)),
                surrogate.get("outputs").items().stream()
                        .filter(output -> !output.isNull())
                        .map(output -> new Use(surrogate, output, false)));
    }

    /** An accented letter has two spellings in Unicode that look the same, so either one finds the variable. */
    private Optional<Variable> find(String name) {
        Model model = file.model();
        return model.variable(name)
                .or(() -> model.variable(Normalizer.normalize(name, Normalizer.Form.NFC)))
                .or(() -> model.variable(Normalizer.normalize(name, Normalizer.Form.NFD)));
    }

    private InvalidInputException refusal(List<Use> missing) {
        String listed = missing.stream()
                .limit(MOST_LISTED)
                .map(use -> Hints.quote(use.name()))
                .collect(Collectors.joining(", "));
        String more = missing.size() > MOST_LISTED ? " and " + (missing.size() - MOST_LISTED) + " more" : "";
        return missing.get(0)
                .reference()
                .error(
                        "The model " + file.name() + " has no variable" + (missing.size() > 1 ? "s " : " ") + listed
                                + more + ".",
                        file.renaming().orElseGet(() -> remedy(missing)));
    }

    private String remedy(List<Use> missing) {
        StringBuilder remedy = new StringBuilder();
        for (Use use : missing.subList(0, Math.min(missing.size(), MOST_SUGGESTED))) {
            String question = Hints.didYouMean(use.name(), candidates(use));
            if (!question.isEmpty()) {
                remedy.append(missing.size() > 1 ? "For " + Hints.quote(use.name()) + ": " + question : question);
            }
        }
        remedy.append("Use the names as the model file spells them. Writers leave out a variable that is fixed, or"
                + " that is in no row and has no cost.");
        missing.stream()
                .filter(Use::input)
                .findFirst()
                .ifPresent(use -> remedy.append(" Put a fixed input into \"inputs\" as a number. Any other input has"
                        + " lost its bounds: give it a row before you write the model, or add the bounds "
                        + file.howToAdd(use.name()) + "."));
        if (missing.stream().anyMatch(use -> !use.input())) {
            remedy.append(" For an output that the model does not use, put null into \"outputs\".");
        }
        return remedy.toString();
    }

    /** Leaves out what the surrogate has already, and the other members of an indexed variable. */
    private List<String> candidates(Use use) {
        Set<String> taken = usedBy(List.of(use.surrogate()));
        String index = digits(use.name());
        List<String> candidates = new ArrayList<>();
        for (Variable variable : file.model().variables()) {
            String other = digits(variable.name());
            if (!taken.contains(variable.name()) && (index.isEmpty() || other.isEmpty() || index.equals(other))) {
                candidates.add(variable.name());
            }
        }
        return candidates;
    }

    private static String digits(String name) {
        StringBuilder digits = new StringBuilder();
        name.chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        return digits.toString();
    }
}
