package org.hullbound.solver.highs;

import org.hullbound.api.backend.LinearBackend;
import org.hullbound.testkit.LinearBackendContract;

class HighsContractTest extends LinearBackendContract {
    @Override
    protected LinearBackend backend() {
        return new HighsBackend();
    }
}
