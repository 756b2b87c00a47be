package org.hullbound.formats.internal.json;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;

/**
 * The key {@code categories} of a surrogate. For each column it has the one category that holds, a list of those that
 * may, or an object that ties categories to variables of the model.
 */
final class CategoryChoices {
    private CategoryChoices() {}

    /** The names of the variables that a surrogate ties to categories. */
    static Stream<Json> references(Json entry) {
        return columns(entry).values().stream()
                .filter(Json::isObject)
                .flatMap(ties -> ties.members().values().stream());
    }

    static void apply(Json entry, Surrogate surrogate, ModelBuilder builder, VariableNames variables) {
        columns(entry).forEach((column, choice) -> {
            if (choice.isObject()) {
                choice.members().forEach((category, reference) -> {
                    Variable indicator = reference.placing(() -> surrogate.indicator(column, category));
                    builder.require(
                            surrogate.name() + "." + column + "." + category,
                            indicator.equalTo(variables.get(reference)));
                });
            } else {
                List<String> allowed = choice.isList() ? choice.strings() : List.of(choice.string());
                choice.placing(() -> builder.restrictCategory(surrogate, column, allowed));
            }
        });
    }

    private static Map<String, Json> columns(Json entry) {
        return entry.optional("categories").map(Json::members).orElse(Map.of());
    }
}
