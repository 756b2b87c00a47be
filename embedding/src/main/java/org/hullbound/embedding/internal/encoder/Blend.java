package org.hullbound.embedding.internal.encoder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/**
 * Rows that make a site's inputs a mixture of known points: each input is affine in some share columns, and one row
 * holds those shares, all bounded below, to a total.
 *
 * @param shares the share columns
 * @param sizes each share's positive coefficient in the total
 * @param total the most that the shares add up to
 * @param exact whether they add up to exactly that
 * @param recipes for each input, its coefficient on each share, and then its constant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Blend(int[] shares, double[] sizes, double total, boolean exact, double[][] recipes) {
    /** The first blend that the rows around the site show. */
    static Optional<Blend> find(Site site, Box box, IntFunction<List<Row>> rowsOf) {
        int first = site.input(0);
        return Stream.concat(
                        Stream.of(first),
                        rowsOf.apply(first).stream()
                                .filter(Blend::isEquation)
                                .flatMap(row -> anotherColumn(row, first)))
                .flatMap(column -> rowsOf.apply(column).stream())
                .distinct()
                .flatMap(row -> over(row, site, box, rowsOf).stream())
                .findFirst();
    }

    private static Optional<Blend> over(Row totalRow, Site site, Box box, IntFunction<List<Row>> rowsOf) {
        int count = totalRow.size();
        double sign = Math.signum(totalRow.coefficient(0));
        double total = sign > 0 ? totalRow.upper() : -totalRow.lower();
        int[] shares = IntStream.range(0, count).map(totalRow::column).toArray();
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(k -> sign * totalRow.coefficient(k))
                .toArray();
        if (count < 2
                || !Double.isFinite(total)
                || Arrays.stream(sizes).anyMatch(size -> size <= 0)
                || Arrays.stream(shares).anyMatch(share -> !Double.isFinite(box.lower(share)))) {
            return Optional.empty();
        }
        double[][] recipes = new double[site.inputCount()][];
        for (int i = 0; i < recipes.length; i++) {
            Optional<double[]> recipe = recipe(site.input(i), shares, rowsOf);
            if (recipe.isEmpty()) {
                return Optional.empty();
            }
            recipes[i] = recipe.get();
        }
        return Optional.of(new Blend(shares, sizes, total, isEquation(totalRow), recipes));
    }

    private static Optional<double[]> recipe(int input, int[] shares, IntFunction<List<Row>> rowsOf) {
        int own = Arrays.binarySearch(shares, input);
        if (own >= 0) {
            double[] itself = new double[shares.length + 1];
            itself[own] = 1;
            return Optional.of(itself);
        }
        return rowsOf.apply(input).stream()
                .filter(Blend::isEquation)
                .flatMap(row -> solvedFor(input, row, shares).stream())
                .findFirst();
    }

    private static Optional<double[]> solvedFor(int input, Row row, int[] shares) {
        double[] recipe = new double[shares.length + 1];
        recipe[shares.length] = row.upper();
        double pivot = 0;
        for (int k = 0; k < row.size(); k++) {
            int share = Arrays.binarySearch(shares, row.column(k));
            if (share >= 0) {
                recipe[share] = -row.coefficient(k);
            } else if (row.column(k) == input) {
                pivot = row.coefficient(k);
            } else {
                return Optional.empty();
            }
        }
        double divisor = pivot;
        return Optional.of(Arrays.stream(recipe).map(value -> value / divisor).toArray());
    }

    private static Stream<Integer> anotherColumn(Row row, int column) {
        return IntStream.range(0, row.size())
                .map(row::column)
                .filter(other -> other != column)
                .limit(1)
                .boxed();
    }

    private static boolean isEquation(Row row) {
        return row.lower() == row.upper();
    }
}
