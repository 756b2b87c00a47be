package org.hullbound.cases.internal.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.Method;
import org.hullbound.cases.Cases;

/**
 * Instances, with the methods and the time limit that suit them.
 *
 * @param name what reports call it
 * @param instances in the order in which they run
 * @param methods the methods to compare, unless others are chosen
 * @param timeLimit for each run, unless another is chosen
 */
public record Suite(String name, List<Instance> instances, List<Method> methods, Duration timeLimit) {
    private static final List<Method> METHODS = List.of(Method.AUTO, Method.ICNN_BB, Method.ICNN_MIP, Method.FNN_MIP);
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

    public Suite {
        instances = List.copyOf(instances);
        methods = List.copyOf(methods);
    }

    /** Small instances of every family. On one backend, the time limits of all runs add up to four minutes. */
    public static Suite standard(Cases cases) {
        String names = "food_2_10 food_2_50 oil_2_2 oil_2_3 oil_2_4 oil_2_6 oil_2_8"
                + " wine_1_5 wine_2_10 plants_4_10 peak_6 peak_12";
        return new Suite("default", instances(cases, List.of(names.split(" "))), METHODS, Duration.ofSeconds(5));
    }

    /** Every experiment of the paper with its limit of an hour, and {@code auto} beside the paper's three methods. */
    public static Suite paper(Cases cases) {
        List<String> names = new ArrayList<>();
        IntStream.of(10, 50, 100).forEach(width -> names.addAll(List.of("food_2_" + width, "food_3_" + width)));
        IntStream.rangeClosed(6, 12).forEach(wells -> names.add("oil_2_" + wells));
        IntStream.rangeClosed(1, 5).forEach(blends -> names.add("wine_" + blends + "_" + 5 * blends));
        return new Suite("paper", instances(cases, names), METHODS, Duration.ofHours(1));
    }

    /** Cases by the names that {@link Cases#model} takes. */
    public static Suite ofCases(Cases cases, List<String> names) {
        return new Suite(String.join(", ", names), instances(cases, names), METHODS, USUAL_LIMIT);
    }

    /** Problem files, and folders, which stand for the JSON problem files directly in them. */
    public static Suite ofFiles(List<Path> paths) {
        String name = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
        return new Suite(name, FileInstances.of(paths), METHODS, USUAL_LIMIT);
    }

    /** The instances whose names match one of the patterns, in which {@code *} stands for any text. */
    public Suite only(List<String> patterns) {
        String expression = patterns.stream()
                .map(pattern -> Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|"));
        List<Instance> kept = instances.stream()
                .filter(instance -> instance.name().matches(expression))
                .toList();
        if (kept.isEmpty()) {
            throw new InvalidInputException(
                    "No instance matches " + String.join(" or ", patterns) + ".",
                    instances.stream()
                            .map(Instance::name)
                            .collect(Collectors.joining(", ", "The instances are ", ".")));
        }
        return new Suite(name, kept, methods, timeLimit);
    }

    private static List<Instance> instances(Cases cases, List<String> names) {
        return names.stream()
                .distinct()
                .map(name -> CaseInstances.of(cases, name))
                .toList();
    }
}
