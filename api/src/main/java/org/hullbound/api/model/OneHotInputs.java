package org.hullbound.api.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.predictor.Predictor;

/** The inputs of a predictor's categoricals, for which a surrogate's author may leave it to us to make variables. */
final class OneHotInputs {
    private final Predictor predictor;

    OneHotInputs(Predictor predictor) {
        this.predictor = predictor;
    }

    /** The number of inputs that belong to no categorical. */
    int otherCount() {
        return predictor.inputCount()
                - predictor.categoricals().stream()
                        .mapToInt(column -> column.inputs().size())
                        .sum();
    }

    /** Variables for all inputs, from those for the others and a maker that takes a name such as "grade=light". */
    List<Variable> complete(List<Variable> others, Function<String, Variable> maker) {
        String[] names = new String[predictor.inputCount()];
        for (Categorical column : predictor.categoricals()) {
            IntStream.range(0, column.inputs().size())
                    .forEach(k -> names[column.inputs().get(k)] =
                            column.name() + "=" + column.categories().get(k));
        }
        Iterator<Variable> next = others.iterator();
        List<Variable> inputs = new ArrayList<>();
        for (String name : names) {
            inputs.add(name == null ? next.next() : maker.apply(name));
        }
        return inputs;
    }

    /** Refuses constants that rule out every category, which is a slip and not a finding about the model. */
    static void requirePossible(String surrogate, Categorical categorical, List<Column> columns) {
        double[] fixed = columns.stream()
                .filter(column -> column.auxiliary() && column.lower() == column.upper())
                .mapToDouble(Column::lower)
                .toArray();
        long ones = IntStream.range(0, fixed.length).filter(k -> fixed[k] == 1).count();
        long zeros = IntStream.range(0, fixed.length).filter(k -> fixed[k] == 0).count();
        if (ones > 1 || ones + zeros < fixed.length || zeros == columns.size()) {
            throw new InvalidInputException(
                    "The numbers that surrogate '" + surrogate + "' has for '" + categorical.name()
                            + "' stand for no category.",
                    "Give 1 for one category and 0 for the others, or leave these inputs out and name the category.");
        }
    }
}
