package org.hullbound.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.hullbound.api.backend.LinearBackend;
import org.hullbound.testkit.LinearBackendContract;
import org.junit.jupiter.api.Test;

/** Runs on the real Gurobi where there is a licence. Elsewhere each test is skipped with Gurobi's own message. */
class GurobiContractTest extends LinearBackendContract {
    private static final LinearBackend GUROBI = new GurobiBackend();

    @Override
    protected LinearBackend backend() {
        return GUROBI;
    }

    @Test
    void withoutALicenceItSaysWhatToDo() {
        assertThat(GUROBI.version()).isEqualTo("12.0.3");
        assumeTrue(GUROBI.whyUnavailable().isPresent(), "This machine has a licence.");
        assertThat(GUROBI.whyUnavailable().orElseThrow()).contains("error 10009", "GRB_LICENSE_FILE");
    }
}
