package org.hullbound.api.solve;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;

/** A way to solve a model. */
public enum Method {
    /** The fastest exact route for the problem's structure. */
    AUTO,
    /** One tree over integers, network inputs and neurons, with LPs only. */
    BRANCH_AND_CUT,
    /** Algorithm 1 of Liu, Kronqvist and Oliveira. Its points are within tau of the networks. */
    ICNN_BB,
    /** Big-M for convex and concave networks, solved by the backend. */
    ICNN_MIP,
    /** Big-M for any network, solved by the backend. */
    FNN_MIP,
    /** The epigraph alone, which is exact only where nothing gains from leaving the network. */
    EPIGRAPH;

    /** The name on the command line and in result files, such as {@code "branch-and-cut"}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Method fromId(String id) {
        return Arrays.stream(values())
                .filter(method -> method.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no method '" + id + "'.",
                        Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", ", "Use one of ", "."))));
    }
}
