package org.hullbound.solver.gurobi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.highs.HighsBackend;

/** Starts environments of {@link SimulatedGurobi}, and counts their licences. */
final class SimulatedLibrary implements GurobiLibrary {
    /** What a {@code gurobi.env} file sets. Each model begins with it. */
    final Map<String, Double> parameterFile = new HashMap<>();

    final List<Environment> started = new ArrayList<>();
    SimulatedGurobi lastModel;

    private final Workload workload;

    SimulatedLibrary(Workload workload) {
        this.workload = workload;
    }

    long licencesHeld() {
        return started.stream().filter(environment -> !environment.disposed).count();
    }

    @Override
    public String version() {
        return "simulated";
    }

    @Override
    public GurobiEnvironment start() {
        Environment environment = new Environment();
        started.add(environment);
        return environment;
    }

    final class Environment implements GurobiEnvironment {
        boolean failed;
        private boolean disposed;

        @Override
        public GurobiModel newModel() {
            if (disposed || failed) {
                throw new AssertionError("This environment is of no more use.");
            }
            lastModel = new SimulatedGurobi(new HighsBackend().open(workload));
            lastModel.parameters.putAll(parameterFile);
            return lastModel;
        }

        @Override
        public boolean hasFailed() {
            return failed;
        }

        @Override
        public void dispose() {
            disposed = true;
        }
    }
}
