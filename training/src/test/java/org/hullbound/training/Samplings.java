package org.hullbound.training;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.hullbound.api.data.Table;

/** Tables of known functions. */
final class Samplings {
    private Samplings() {}

    /** Columns x and y from -1 to 1, and z. */
    static Table of(int rows, DoubleBinaryOperator function) {
        SplittableRandom random = new SplittableRandom(7);
        List<double[]> samples = new ArrayList<>();
        for (int r = 0; r < rows; r++) {
            double x = random.nextDouble(-1, 1);
            double y = random.nextDouble(-1, 1);
            samples.add(new double[] {x, y, function.applyAsDouble(x, y)});
        }
        return Table.of(List.of("x", "y", "z"), samples);
    }
}
