package org.hullbound.training.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;

/**
 * A table split into training and validation rows, in its own units.
 *
 * @param domain the range of each input over all rows
 * @param inputScales measured on the training rows alone, as is the target's scale
 * @param notes what was made of the columns, a sentence each
 */
public record Dataset(
        List<String> inputNames,
        String targetName,
        List<Interval> domain,
        Samples training,
        Samples validation,
        List<Scale> inputScales,
        Scale targetScale,
        List<Integer> integerInputs,
        List<Categorical> categoricals,
        List<String> notes) {
    /** Squares of larger values overflow. */
    private static final double LARGEST_VALUE = 1e150;
    /** Scaling true and false to unit spread would make a rare one huge. A 0 that stays 0 also saves work. */
    private static final Scale BOOLEAN = new Scale(0, 0.5);

    public static Dataset split(Table table, String target, double validationShare, SplittableRandom random) {
        String targetName = targetName(table, target);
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

        Table ordered = table.select(
                Stream.concat(inputNames.stream(), Stream.of(targetName)).toList());
        Dummies dummies = new Dummies(ordered);
        int[] order = IntStream.range(0, count).toArray();
        shuffle(order, random);
        heldOut = releaseUnseenCategories(ordered, dummies.categoricals(), order, heldOut);
        Samples training = new Samples(ordered, Arrays.copyOfRange(order, heldOut, count));
        Samples validation = new Samples(ordered, Arrays.copyOf(order, heldOut));
        List<Scale> scales = IntStream.range(0, inputNames.size())
                .mapToObj(i -> {
                    Scale measured = Scale.of(training.column(i));
                    return ordered.isBoolean(i) && measured.spread() > 0 ? BOOLEAN : measured;
                })
                .toList();
        return new Dataset(
                inputNames,
                targetName,
                domain,
                training,
                validation,
                scales,
                Scale.of(training.targets()),
                dummies.loneBooleans(),
                dummies.categoricals(),
                dummies.notes());
    }

    /** The target as the table spells it. */
    public static String targetName(Table table, String target) {
        for (Categorical text : table.categoricals()) {
            if (text.name().equalsIgnoreCase(target)
                    || text.inputs().stream().map(table.columns()::get).anyMatch(target::equalsIgnoreCase)) {
                throw new InvalidInputException(
                        "The target '" + target + "' is of a column of categories, and a network predicts a number.",
                        "Choose a column of numbers, or of true and false.");
            }
        }
        return table.columns().get(Table.indexOf(table.columns(), target));
    }

    /**
     * Gives training one row of each category that it would otherwise never see, and whose prediction would be left
     * to chance. Returns how many of the first rows of {@code order} are still held out.
     */
    private static int releaseUnseenCategories(Table table, List<Categorical> categoricals, int[] order, int heldOut) {
        int held = heldOut;
        for (Categorical text : categoricals) {
            for (int column : text.inputs()) {
                int last = order.length - 1;
                while (last > 0 && table.get(order[last], column) == 0) {
                    last--;
                }
                if (last < held && held > 1 && table.get(order[last], column) == 1) {
                    held--;
                    int released = order[last];
                    order[last] = order[held];
                    order[held] = released;
                }
            }
        }
        return held;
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
        contextColumns.stream().flatMap(name -> inputsOf(name).stream()).forEach(i -> roles[i] = Role.CONTEXT);
        if (!Arrays.asList(roles).contains(Role.DECISION)) {
            throw new InvalidInputException(
                    "Every input is named as context.", "Leave the columns that you decide on out of the context.");
        }
        return List.of(roles);
    }

    /** A categorical's name stands for all its inputs. */
    private List<Integer> inputsOf(String name) {
        return categoricals.stream()
                .filter(text -> text.name().equalsIgnoreCase(name) && !inputNames.contains(name))
                .findFirst()
                .map(Categorical::inputs)
                .orElseGet(() -> List.of(Table.indexOf(inputNames, name)));
    }

    public List<String> constantInputs() {
        return IntStream.range(0, inputNames.size())
                .filter(i -> inputScales.get(i).spread() == 0)
                .mapToObj(inputNames::get)
                .toList();
    }

    /** The rows as the optimiser sees them: centred, of unit spread, and with the target times {@code sign}. */
    public Samples scaled(Samples rows, int sign) {
        List<Scale> scales =
                Stream.concat(inputScales.stream(), Stream.of(targetScale)).toList();
        double[] factors = scales.stream().mapToDouble(Scale::factor).toArray();
        factors[inputScales.size()] *= sign;
        return rows.scaled(scales.stream().mapToDouble(Scale::centre).toArray(), factors);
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
