package org.hullbound.bnb.internal.propagation;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.junit.jupiter.api.Test;

/** On {@code x + 2 <= y}, {@code y <= 2 k}, minimising {@code k}, with everything in {@code [0, 10]} and k whole. */
class PropagatorTest {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int K = 2;

    private final Model model = model();
    private final LinearProgram program = LinearProgram.of(model);
    private final Domain domain = new Domain(program);
    private final Propagator propagator = Propagator.ofRows(program, domain);

    @Test
    void aChangePassesAlongRowsAndIsRoundedAtAnInteger() {
        domain.impose(X, 3, 10);
        assertThat(propagator.propagateFrom(0)).isTrue();
        assertThat(domain.upper(X)).isCloseTo(8, within(1e-6));
        assertThat(domain.lower(Y)).isBetween(5 - 1e-6, 5.0);
        assertThat(domain.lower(K)).isEqualTo(3);
    }

    @Test
    void aContradictionEmptiesTheDomainUntilItIsUndone() {
        int mark = domain.mark();
        domain.impose(X, 9, 10);
        assertThat(propagator.propagateFrom(mark)).isFalse();
        domain.undo(mark);
        assertThat(domain.isEmpty()).isFalse();
        assertThat(domain.changedColumns()).isEmpty();
        assertThat(propagator.propagateAll()).isTrue();
    }

    @Test
    void theCutoffLimitsWhatFeedsTheObjective() {
        assertThat(propagator.propagateCutoff(2.5)).isTrue();
        assertThat(domain.upper(K)).isEqualTo(2);
        assertThat(domain.upper(X)).isBetween(2.0, 2 + 1e-6);
        assertThat(propagator.propagateCutoff(0.5)).isFalse();
    }

    @Test
    void anEncodingHearsOfItsColumnsAndRowsHearOfIt() {
        Propagator both = new Propagator(program, squareOfX(0), domain, Meter.detached());
        domain.impose(X, 3 - 1e-3, 10);
        assertThat(both.propagateFrom(0)).isTrue();
        assertThat(domain.lower(K)).isEqualTo(5);
    }

    @Test
    void theDebugSolutionNamesTheEncoderThatExcludesIt() {
        Solution known = Solution.of(model, new double[] {2, 4, 2});
        Domain watched = new Domain(program, DebugSolution.in(program, Optional.of(known)));
        watched.impose(X, 2, 10);
        assertThat(new Propagator(program, squareOfX(0), watched, Meter.detached()).propagateAll())
                .isTrue();
        assertThatThrownBy(new Propagator(program, squareOfX(1e-3), watched, Meter.detached())::propagateAll)
                .isInstanceOf(DebugSolutionException.class)
                .hasMessageContaining("'square' confined 'y'");
    }

    @Test
    void aCycleThatShrinksForEverIsLeft() {
        ModelBuilder cycle = Model.builder("cycle");
        List<Variable> x = cycle.continuous("x", 2, 0, 1);
        cycle.require("first", x.get(0).atMost(x.get(1).times(0.9)));
        cycle.require("second", x.get(1).atMost(x.get(0).times(0.9)));
        LinearProgram rows = LinearProgram.of(cycle.build());
        Domain box = new Domain(rows);
        assertThat(Propagator.ofRows(rows, box).propagateAll()).isTrue();
        assertThat(box.lower(0)).isZero();
        assertThat(box.upper(0)).isBetween(1e-3, 0.5);
    }

    /** Holds {@code y >= x^2 + error}. */
    private static List<Encoded> squareOfX(double error) {
        Encoding square = new Encoding() {
            @Override
            public void propagate(ShrinkingBox box) {
                box.restrict(Y, box.lower(X) * box.lower(X) + error, POSITIVE_INFINITY);
            }
        };
        return List.of(new Encoded(0, "square", square, List.of(X, Y)));
    }

    private static Model model() {
        ModelBuilder model = Model.builder("chain");
        Variable x = model.continuous("x", 0, 10);
        Variable y = model.continuous("y", 0, 10);
        Variable k = model.integer("k", 0, 10);
        return model.require("first", x.plus(2).atMost(y))
                .require("second", y.atMost(k.times(2)))
                .minimize(k)
                .build();
    }
}
