package org.hullbound.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWritingTest {
    @TempDir
    Path folder;

    private Model throughFile(Model model, String name) {
        Models.write(model, folder.resolve(name));
        return Models.read(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.lp", "m.mps", "m.lp.gz", "M.MPS.GZ"})
    void keepsEveryKindOfBoundAndRow(String name) {
        ModelBuilder builder = Model.builder("two words");
        Variable a = builder.continuous("a", NEGATIVE_INFINITY, -1);
        Variable b = builder.integer("b", 0, POSITIVE_INFINITY);
        builder.continuous("crossed", 0, -2);
        builder.free("unused");
        builder.integer("fixed", 3, 3);
        builder.require("obj", a.plus(b.times(0.1 + 0.2)).between(-1e-9, 1e17));
        builder.require("none", a.between(NEGATIVE_INFINITY, POSITIVE_INFINITY));
        builder.require("empty", LinearExpr.of(0).equalTo(1));

        Model back = throughFile(builder.maximize(a.minus(b).plus(7)).build(), name);

        assertThat(Fixtures.listing(back).split(" \\| "))
                .containsExactly(
                        "max 1 a + -1 b + 7",
                        "obj_lower: -1.0e-9 <= 1 a + 0.30000000000000004 b <= inf",
                        "obj_upper: -inf <= 1 a + 0.30000000000000004 b <= 1.0e17",
                        "empty: 1 <=  <= 1",
                        "a -inf..-1",
                        "b int 0..inf",
                        "crossed 0..-2",
                        "unused -inf..inf",
                        "fixed int 3..3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.lp", "m.mps"})
    void namesStayNames(String name) {
        ModelBuilder builder = Model.builder("m\nENDATA");
        List<Variable> variables = Stream.of(
                        "x[1]", "x(1)", "End", "inflow", "e1", "2x", "a >= 1\nEnd", "größe", "甲", "乙")
                .map(each -> builder.integer(each, 0, 5))
                .toList();
        builder.require("c: \\", LinearExpr.sum(variables).atMost(3));
        builder.require("c: \\", LinearExpr.sum(variables).atLeast(1));

        Model back = throughFile(builder.minimize(LinearExpr.sum(variables)).build(), name);

        assertThat(back.variables())
                .allMatch(back::isInteger)
                .map(Variable::name)
                .containsExactly("x(1)_2", "x(1)", "_End", "_inflow", "_e1", "_2x", "a____1_End", "gro_e", "_", "__2");
        assertThat(back.constraints()).map(Constraint::name).containsExactly("c___", "c____2");
    }

    @Test
    void refusesToDropSurrogatesOrToGuessTheFormat() {
        ModelBuilder builder = Model.builder("m");
        assertThatThrownBy(() -> throughFile(builder.build(), "m.txt")).hasMessageContaining(".mps");
        Network network = Networks.read(Fixtures.write(folder, "abs.json", Fixtures.ABS));
        builder.addSurrogate("f", network, List.of(builder.free("x")));
        assertThatThrownBy(() -> throughFile(builder.build(), "m.lp")).hasMessageContaining("surrogates");
    }
}
