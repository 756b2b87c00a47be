package org.hullbound.runtime.internal.whatif;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;

/** One thing that a model asks of a point, and that can be left out by itself. */
public sealed interface Requirement {
    /** The variables that it speaks of, without the weights of a trust region. */
    List<Variable> variables();

    /** A row that the user wrote, with the variable of each term. */
    record Rule(Constraint constraint, List<Variable> variables) implements Requirement {
        public Row row() {
            return constraint.row();
        }
    }

    /** One finite bound of a variable. */
    record Bound(Variable variable, boolean isUpper, double value) implements Requirement {
        @Override
        public List<Variable> variables() {
            return List.of(variable);
        }
    }

    /** That a variable is a whole number. */
    record Whole(Variable variable) implements Requirement {
        @Override
        public List<Variable> variables() {
            return List.of(variable);
        }
    }

    /** That a surrogate's outputs are what its predictor gives. */
    record Prediction(Surrogate surrogate) implements Requirement {
        @Override
        public List<Variable> variables() {
            return Stream.concat(surrogate.inputs().stream(), surrogate.outputs().stream())
                    .toList();
        }
    }

    /** That an input is a mixture of a trust region's points. All inputs of a surrogate share the row of the weights. */
    record Hull(Surrogate surrogate, Variable input, Constraint mixture, Constraint weights) implements Requirement {
        @Override
        public List<Variable> variables() {
            return List.of(input);
        }

        /** The least and the most that the points have for this input. */
        public Interval range() {
            Row row = mixture.row();
            var values = IntStream.range(0, row.size())
                    .filter(k -> row.column(k) != input.index())
                    .mapToDouble(row::coefficient)
                    .summaryStatistics();
            if (values.getCount() < weights.row().size()) {
                // A row holds no zeros.
                values.accept(0);
            }
            return new Interval(values.getMin(), values.getMax());
        }
    }
}
