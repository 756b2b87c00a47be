package org.hullbound.testkit;

import static org.hullbound.testkit.Program.INF;
import static org.hullbound.testkit.Program.row;

import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;

/** The models that several tests share. Each is written into an empty program. */
final class Programs {
    private Programs() {}

    /** Two products and three machines. The optimum is -36, at (2, 6), with duals (0, -1.5, -1). */
    static Program workshop(Program empty) {
        return empty.column(0, INF, -3)
                .column(0, INF, -5)
                .add(row(-INF, 4, 1, 0), row(-INF, 12, 0, 2), row(-INF, 18, 3, 2));
    }

    /** Four items. The best choice is worth -21, and the LP relaxation -22. */
    static Program knapsack(Program empty) {
        return empty.column(0, 1, -8)
                .column(0, 1, -11)
                .column(0, 1, -6)
                .column(0, 1, -4)
                .add(row(-INF, 14, 5, 7, 4, 3))
                .integer(0, 1, 2, 3);
    }

    /** A market split with slack: points are easy to find, and a proof takes far longer than any test. */
    static Program endlessMip(Program empty) {
        int splits = 6;
        int items = 60;
        Random random = new Random(1);
        IntStream.range(0, items).forEach(item -> empty.column(0, 1, 0));
        for (int split = 0; split < splits; split++) {
            empty.column(0, INF, 1).column(0, INF, 1);
            Row.Builder row = Row.builder().add(items + 2 * split, 1).add(items + 2 * split + 1, -1);
            int total = 0;
            for (int item = 0; item < items; item++) {
                int weight = random.nextInt(1000);
                row.add(item, weight);
                total += weight;
            }
            empty.add(row.equalTo(total >> 1));
        }
        return empty.integer(IntStream.range(0, items).toArray());
    }

    /** A bounded LP that the origin satisfies, with this many terms in each row. */
    static Program randomLp(Program empty, Random random, int columns, int rows, int terms) {
        for (int j = 0; j < columns; j++) {
            empty.column(-5 * random.nextDouble(), 5 * random.nextDouble(), random.nextGaussian());
        }
        return empty.add(IntStream.range(0, rows)
                .mapToObj(i -> randomRow(random, columns, terms))
                .toArray(Row[]::new));
    }

    /** An LP that takes any solver many seconds. */
    static Program longLp(Program empty) {
        return randomLp(empty, new Random(1), 3000, 3000, 20);
    }

    static Row randomRow(Random random, int columns, int terms) {
        Row.Builder row = Row.builder();
        for (int k = 0; k < terms; k++) {
            row.add(random.nextInt(columns), random.nextGaussian());
        }
        double slack = random.nextDouble();
        return switch (random.nextInt(8)) {
            case 0 -> row.equalTo(0);
            case 1 -> row.between(-slack, slack);
            case 2, 3, 4 -> row.atLeast(-slack);
            default -> row.atMost(slack);
        };
    }
}
