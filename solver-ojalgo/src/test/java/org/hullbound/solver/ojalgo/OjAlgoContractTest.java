package org.hullbound.solver.ojalgo;

import org.hullbound.api.backend.LinearBackend;
import org.hullbound.testkit.LinearBackendContract;

class OjAlgoContractTest extends LinearBackendContract {
    @Override
    protected LinearBackend backend() {
        return new OjAlgoBackend();
    }
}
