package org.hullbound.bnb.internal.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowBoundsTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 0.0009765625", "1, 1", "1048576, 0", "1048576, -0.5"})
    void anEquationLeavesAFreeColumnItsTrueValue(double fixed, double value) {
        ModelBuilder model = Model.builder("tie");
        Variable free = model.free("free");
        model.require("tie", free.plus(model.continuous("fixed", fixed, fixed)).equalTo(fixed + value));
        Domain domain = propagated(model);
        assertThat(value).isBetween(domain.lower(free.index()), domain.upper(free.index()));
        assertThat(domain.width(free.index())).isLessThan(1e-12 * fixed);
    }

    @Test
    void aRowWithNoRoomButRoundOffFixesItsColumns() {
        ModelBuilder model = Model.builder("pin");
        Variable small = model.continuous("small", 0.3, 1);
        Variable zero = model.continuous("zero", 0, 1);
        model.require("pin", small.plus(zero).atMost(0.1 + 0.2));
        Domain domain = propagated(model);
        assertThat(domain.upper(small.index())).isEqualTo(0.3);
        assertThat(domain.upper(zero.index())).isZero();
    }

    private static Domain propagated(ModelBuilder model) {
        LinearProgram program = LinearProgram.of(model.build());
        Domain domain = new Domain(program);
        program.rows().forEach(row -> RowBounds.propagate(row, domain));
        return domain;
    }
}
