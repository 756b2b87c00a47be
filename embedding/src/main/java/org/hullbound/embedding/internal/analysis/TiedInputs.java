package org.hullbound.embedding.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/** Tells where equations define most of a site's inputs, so that little of their box may be feasible. */
public final class TiedInputs {
    /** Up to this many inputs, a convex network's corners are worth listing whatever ties them. */
    public static final int FEW = 5;

    private TiedInputs() {}

    public static boolean in(Site site, Box box, IntPredicate isInteger, IntFunction<List<Row>> rowsOf) {
        long inEquations = Arrays.stream(site.inputs())
                .filter(column -> rowsOf.apply(column).stream().anyMatch(row -> row.lower() == row.upper()))
                .count();
        return site.inputCount() > 1
                && inEquations >= site.inputCount() / 2
                && Arrays.stream(site.inputs())
                        .allMatch(column -> !isInteger.test(column) && Double.isFinite(box.width(column)));
    }
}
