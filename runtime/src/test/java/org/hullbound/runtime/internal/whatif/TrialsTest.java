package org.hullbound.runtime.internal.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.Solver;
import org.junit.jupiter.api.Test;

class TrialsTest {
    @Test
    void aChangedModelIsSolvedWithTheUsersSwitchesAndWithoutTheDebugSolution() {
        List<SolveOptions> given = new ArrayList<>();
        Solver engine = (model, options, listener) -> {
            given.add(options);
            throw new InvalidInputException("No answer.", "None is needed.");
        };
        SolveOptions user = SolveOptions.defaults().without("obbt").withDebugSolution(Map.of("x", 1.0));
        new Trials(engine, user, SolveListener.NONE).solve(Model.builder("changed")::build, options -> options, 600);
        assertThat(given).singleElement().satisfies(options -> {
            assertThat(options.debugSolution()).isEmpty();
            assertThat(options.switchedOff()).containsExactly("obbt");
        });
    }
}
