package org.hullbound.solver.gurobi.internal.binding;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.model.Row;
import org.hullbound.solver.gurobi.internal.GurobiModel;

/** The seam's calls, made on a real {@code GRBModel}. */
final class JavaModel implements GurobiModel {
    private interface Query<T> {
        T get() throws GRBException;
    }

    private interface Action {
        void run() throws GRBException;
    }

    private final JavaEnvironment environment;
    private final GRBModel model;
    private final List<GRBVar> variables = new ArrayList<>();
    private final List<GRBConstr> constraints = new ArrayList<>();

    /** Whether constraints wait in Gurobi's queue of changes, from which they cannot be removed. */
    private boolean queued;

    JavaModel(JavaEnvironment environment, GRBModel model) {
        this.environment = environment;
        this.model = model;
    }

    @Override
    public void addVariables(double[] lower, double[] upper, double[] costs) {
        if (costs.length > 0) {
            char[] types = types(costs.length, GRB.CONTINUOUS);
            run(() -> Collections.addAll(variables, model.addVars(lower, upper, costs, types, null)));
        }
    }

    @Override
    public void addConstraints(List<Inequality> added) {
        for (Inequality constraint : added) {
            Row terms = constraint.terms();
            GRBLinExpr sum = new GRBLinExpr();
            for (int k = 0; k < terms.size(); k++) {
                sum.addTerm(constraint.scale() * terms.coefficient(k), variables.get(terms.column(k)));
            }
            run(() -> constraints.add(model.addConstr(sum, constraint.sense(), constraint.rightSide(), "")));
        }
        queued = true;
    }

    @Override
    public void removeConstraints(int[] positions) {
        run(() -> {
            if (queued && positions.length > 0) {
                update();
            }
            for (int k = positions.length - 1; k >= 0; k--) {
                model.remove(constraints.remove(positions[k]));
            }
        });
    }

    @Override
    public void setBounds(int[] positions, double[] lower, double[] upper) {
        set(GRB.DoubleAttr.LB, positions, lower);
        set(GRB.DoubleAttr.UB, positions, upper);
    }

    @Override
    public void setCosts(int[] positions, double[] costs) {
        set(GRB.DoubleAttr.Obj, positions, costs);
    }

    @Override
    public void setRightSide(int constraint, double value) {
        run(() -> constraints.get(constraint).set(GRB.DoubleAttr.RHS, value));
    }

    @Override
    public void makeInteger(int[] positions) {
        if (positions.length > 0) {
            run(() -> model.set(GRB.CharAttr.VType, select(positions), types(positions.length, GRB.INTEGER)));
        }
    }

    @Override
    public void setInt(String parameter, int value) {
        run(() -> model.set(GRB.IntParam.valueOf(parameter), value));
    }

    @Override
    public void setDouble(String parameter, double value) {
        run(() -> model.set(GRB.DoubleParam.valueOf(parameter), value));
    }

    @Override
    public int optimize(double seconds, double nodes, MipObserver observer) {
        try {
            model.set(GRB.DoubleParam.TimeLimit, seconds);
            model.set(GRB.DoubleParam.NodeLimit, nodes);
            if (observer.equals(MipObserver.NONE)) {
                model.optimize();
            } else {
                ObserverCallback callback = new ObserverCallback(environment, observer, allVariables());
                model.setCallback(callback);
                model.optimize();
                model.setCallback(null);
                callback.rethrowFailure();
            }
            queued = false;
            return model.get(GRB.IntAttr.Status);
        } catch (GRBException e) {
            throw environment.failure(e);
        }
    }

    @Override
    public OptionalDouble get(Figure figure) {
        return query(() -> switch (figure) {
                    case OBJ_VAL -> model.get(GRB.DoubleAttr.ObjVal);
                    case OBJ_BOUND -> model.get(GRB.DoubleAttr.ObjBound);
                    case NODE_COUNT -> model.get(GRB.DoubleAttr.NodeCount);
                    case ITER_COUNT -> model.get(GRB.DoubleAttr.IterCount);
                    case SOL_COUNT -> (double) model.get(GRB.IntAttr.SolCount);
                })
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    @Override
    public Optional<double[]> x() {
        return query(() -> model.get(GRB.DoubleAttr.X, allVariables()));
    }

    @Override
    public Optional<double[]> pi() {
        return ofConstraints(GRB.DoubleAttr.Pi);
    }

    @Override
    public Optional<double[]> farkasDual() {
        return ofConstraints(GRB.DoubleAttr.FarkasDual);
    }

    @Override
    public Optional<int[]> vBasis() {
        return query(() -> variables.isEmpty() ? new int[0] : model.get(GRB.IntAttr.VBasis, allVariables()));
    }

    @Override
    public Optional<int[]> cBasis() {
        return query(() -> constraints.isEmpty() ? new int[0] : model.get(GRB.IntAttr.CBasis, allConstraints()));
    }

    @Override
    public void setBasis(int[] vBasis, int[] cBasis) {
        if (vBasis.length > 0 && cBasis.length > 0) {
            run(() -> {
                // Statuses must cover the model as it is after all queued changes.
                update();
                model.set(GRB.IntAttr.VBasis, allVariables(), vBasis);
                model.set(GRB.IntAttr.CBasis, allConstraints(), cBasis);
            });
        }
    }

    @Override
    public void reset() {
        run(model::reset);
    }

    @Override
    public void terminate() {
        model.terminate();
    }

    @Override
    public void dispose() {
        model.dispose();
    }

    private void update() throws GRBException {
        model.update();
        queued = false;
    }

    private void set(GRB.DoubleAttr attribute, int[] positions, double[] values) {
        if (positions.length > 0) {
            run(() -> model.set(attribute, select(positions), values));
        }
    }

    private Optional<double[]> ofConstraints(GRB.DoubleAttr attribute) {
        return query(() -> constraints.isEmpty() ? new double[0] : model.get(attribute, allConstraints()));
    }

    private GRBVar[] select(int[] positions) {
        return Arrays.stream(positions).mapToObj(variables::get).toArray(GRBVar[]::new);
    }

    private GRBVar[] allVariables() {
        return variables.toArray(GRBVar[]::new);
    }

    private GRBConstr[] allConstraints() {
        return constraints.toArray(GRBConstr[]::new);
    }

    private static char[] types(int count, char type) {
        char[] types = new char[count];
        Arrays.fill(types, type);
        return types;
    }

    private void run(Action action) {
        try {
            action.run();
        } catch (GRBException e) {
            throw environment.failure(e);
        }
    }

    private <T> Optional<T> query(Query<T> query) {
        try {
            return Optional.of(query.get());
        } catch (GRBException e) {
            if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
                return Optional.empty();
            }
            throw environment.failure(e);
        }
    }
}
