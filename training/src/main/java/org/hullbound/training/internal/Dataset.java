package org.hullbound.training.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Interval;

/**
 * A table split into training and validation rows, in its own units.
 *
 * @param domain the range of each input over all rows
 * @param inputScales measured on the training rows alone, as is the target's scale
 */
public record Dataset(
        List<String> inputNames,
        String targetName,
        List<Interval> domain,
        Samples training,
        Samples validation,
        List<Scale> inputScales,
        Scale targetScale) {
    /** Squares of larger values overflow. */
    private static final double LARGEST_VALUE = 1e150;

    public static Dataset split(Table table, String target, double validationShare, SplittableRandom random) {
        String targetName = table.columns().get(Table.indexOf(table.columns(), target));
        List<String> inputNames = table.columns().stream()
                .filter(name -> !name.equals(targetName))
                .toList();
        if (inputNames.isEmpty()) {
            throw new InvalidInputException(
                    "The table has no column but the target '" + targetName + "'.", "Give it an input column.");
        }
        int count = table.rowCount();
        int heldOut = validationShare == 0 ? 0 : (int) Math.max(1, Math.round(validationShare * count));
        if (count - heldOut < 2) {
            throw new InvalidInputException(
                    "Of the table's " + count + " rows, fewer than 2 are left to train on.",
                    "Give more rows, or hold fewer out for validation.");
        }
        range(table, targetName);
        List<Interval> domain =
                inputNames.stream().map(name -> range(table, name)).toList();

        int[] order = IntStream.range(0, count).toArray();
        shuffle(order, random);
        List<double[]> inputs = table.select(inputNames).rows();
        double[] targets = table.column(targetName);
        Samples training = pick(inputs, targets, Arrays.copyOfRange(order, heldOut, count));
        Samples validation = pick(inputs, targets, Arrays.copyOf(order, heldOut));
        List<Scale> scales = IntStream.range(0, inputNames.size())
                .mapToObj(i -> Scale.of(training.column(i)))
                .toList();
        return new Dataset(inputNames, targetName, domain, training, validation, scales, Scale.of(training.targets()));
    }

    static void shuffle(int[] order, SplittableRandom random) {
        for (int i = order.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int moved = order[i];
            order[i] = order[j];
            order[j] = moved;
        }
    }

    public List<Role> roles(List<String> contextColumns) {
        Role[] roles = new Role[inputNames.size()];
        Arrays.fill(roles, Role.DECISION);
        contextColumns.forEach(name -> roles[Table.indexOf(inputNames, name)] = Role.CONTEXT);
        if (!Arrays.asList(roles).contains(Role.DECISION)) {
            throw new InvalidInputException(
                    "Every input is named as context.", "Leave the columns that you decide on out of the context.");
        }
        return List.of(roles);
    }

    public List<String> constantInputs() {
        return IntStream.range(0, inputNames.size())
                .filter(i -> inputScales.get(i).spread() == 0)
                .mapToObj(inputNames::get)
                .toList();
    }

    /** The rows as the optimiser sees them: centred, of unit spread, and with the target times {@code sign}. */
    public Samples scaled(Samples rows, int sign) {
        double[][] inputs = new double[rows.size()][inputNames.size()];
        for (int r = 0; r < inputs.length; r++) {
            double[] row = rows.inputs()[r];
            Arrays.setAll(inputs[r], i -> inputScales.get(i).apply(row[i]));
        }
        return new Samples(
                inputs,
                Arrays.stream(rows.targets())
                        .map(y -> sign * targetScale.apply(y))
                        .toArray());
    }

    private static Samples pick(List<double[]> inputs, double[] targets, int[] rows) {
        return new Samples(
                Arrays.stream(rows).mapToObj(inputs::get).toArray(double[][]::new),
                Arrays.stream(rows).mapToDouble(r -> targets[r]).toArray());
    }

    private static Interval range(Table table, String column) {
        var values = Arrays.stream(table.column(column)).summaryStatistics();
        double extreme = -values.getMin() > values.getMax() ? values.getMin() : values.getMax();
        if (Math.abs(extreme) > LARGEST_VALUE) {
            throw new InvalidInputException(
                    "Column '" + column + "' holds " + extreme + ", which is too large to train on.",
                    "Give the column in larger units, or remove the row if the value stands for a missing one.");
        }
        return new Interval(values.getMin(), values.getMax());
    }
}
