package org.hullbound.api.network;

import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;

/**
 * A one-hot encoded column: of its inputs, the one for the category that holds is 1, and the others are 0.
 *
 * @param name the column's name, such as {@code grade}
 * @param categories the values that the column can hold, such as {@code light} and {@code heavy}
 * @param inputs for each category, the index of its input
 */
public record Categorical(String name, List<String> categories, List<Integer> inputs) {
    public Categorical {
        categories = List.copyOf(categories);
        inputs = List.copyOf(inputs);
        if (categories.isEmpty() || categories.size() != inputs.size()) {
            throw new InvalidInputException(
                    "'" + name + "' has " + categories.size() + " categories and " + inputs.size() + " inputs.",
                    "Give one category at least, and one input for each.");
        }
        if (Set.copyOf(categories).size() < categories.size()) {
            throw new InvalidInputException("'" + name + "' has a category twice.", "List each category once.");
        }
    }
}
