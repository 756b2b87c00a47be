package org.hullbound.runtime.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.runtime.internal.whatif.Prose;

/** Warns of variables that stand in one place of a predictor, and bear the name of another. */
final class NameOrder {
    private NameOrder() {}

    static Stream<String> warnings(Surrogate surrogate) {
        return Stream.concat(
                check(
                        surrogate,
                        "input",
                        surrogate.inputs(),
                        surrogate.predictor().inputNames()),
                check(
                        surrogate,
                        "output",
                        surrogate.outputs(),
                        surrogate.predictor().outputNames()));
    }

    private static Stream<String> check(
            Surrogate surrogate, String role, List<Variable> variables, List<String> names) {
        List<String> places = names.stream().map(NameOrder::plain).toList();
        Map<String, Integer> placeByName = new HashMap<>();
        IntStream.range(0, places.size()).forEach(place -> placeByName.putIfAbsent(places.get(place), place));
        placeByName.remove("");
        int[] named = IntStream.range(0, names.size())
                .map(place -> placeNamedBy(variables.get(place).name(), place, places, placeByName))
                .toArray();
        boolean isPermutation =
                Arrays.stream(named).filter(place -> place >= 0).distinct().count() == named.length;
        List<String> misplaced = new ArrayList<>();
        for (int place = 0; place < named.length; place++) {
            int own = named[place];
            // Names that differ in a number alone are often shifted on purpose: x1 for x0, or a window over time.
            if (own >= 0 && named[own] != own && (isPermutation || !differInNumberOnly(places, place, own))) {
                misplaced.add(
                        "'" + variables.get(place).name() + "' stands in the place of '" + names.get(place) + "'");
            }
        }
        if (misplaced.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of("Among the " + role + "s of surrogate '" + surrogate.name() + "', " + Prose.list(misplaced)
                + ". They are matched by position, and the predictor's order is " + Prose.list(names) + ".");
    }

    /** The place that a variable's name points to, with or without its block and its index, or -1. */
    private static int placeNamedBy(String variable, int place, List<String> places, Map<String, Integer> placeByName) {
        String local = variable.substring(variable.lastIndexOf('.') + 1);
        return Stream.of(variable, local, local.replaceFirst("[(\\[].*", ""), local.replaceFirst("[_\\d]++$", ""))
                .map(NameOrder::plain)
                .filter(placeByName::containsKey)
                .map(name -> name.equals(places.get(place)) ? place : placeByName.getOrDefault(name, -1))
                .findFirst()
                .orElse(-1);
    }

    private static boolean differInNumberOnly(List<String> places, int one, int other) {
        return places.get(one).replaceAll("\\d", "").equals(places.get(other).replaceAll("\\d", ""));
    }

    /** Writers of model files and of predictors change case, blanks and punctuation. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
