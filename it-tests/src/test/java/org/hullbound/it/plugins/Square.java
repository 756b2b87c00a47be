package org.hullbound.it.plugins;

import java.util.List;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.Predictor;

/** A predictor that is no network: {@code y = x^2}. */
record Square() implements Predictor {
    @Override
    public int inputCount() {
        return 1;
    }

    @Override
    public int outputCount() {
        return 1;
    }

    @Override
    public double[] evaluate(double... input) {
        return new double[] {input[0] * input[0]};
    }

    /** Three squares of numbers in [0, 2] that add up to 3. Their sum is 3 at least, and 5 at most. */
    static ModelBuilder model(Sense sense) {
        ModelBuilder model = Model.builder("squares");
        List<Variable> x = model.continuous("x", 3, 0, 2);
        List<Variable> squares = x.stream()
                .map(input -> model.addSurrogate("y" + input.index(), new Square(), List.of(input))
                        .output(0))
                .toList();
        return model.require("sum", LinearExpr.sum(x).equalTo(3)).objective(sense, LinearExpr.sum(squares));
    }
}
