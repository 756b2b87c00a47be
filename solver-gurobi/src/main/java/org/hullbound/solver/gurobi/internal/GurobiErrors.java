package org.hullbound.solver.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.BackendUnavailableException;

/** Tells the errors that a user must put right from those that a second try may get round. */
public final class GurobiErrors {
    private static final String OTHERWISE = ", or use another backend.";

    private GurobiErrors() {}

    /** Whatever keeps an environment from starting makes Gurobi unavailable. */
    public static BackendUnavailableException atStart(int code, Exception error) {
        String remedy = remedy(code).orElse("Check your licence file, and any gurobi.env in the working directory");
        return new BackendUnavailableException(
                "Gurobi did not start" + detail(code, error) + "\n" + remedy + OTHERWISE);
    }

    public static RuntimeException inCall(int code, Exception error) {
        Optional<String> remedy = remedy(code);
        if (remedy.isEmpty()) {
            return new BackendException("Gurobi failed" + detail(code, error), error);
        }
        String fault = code == GRB.Error.SIZE_LIMIT_EXCEEDED
                ? "The model is too large for this Gurobi licence"
                : "Gurobi cannot go on";
        return new BackendUnavailableException(fault + detail(code, error) + "\n" + remedy.get() + OTHERWISE);
    }

    private static Optional<String> remedy(int code) {
        return Optional.ofNullable(
                switch (code) {
                    case GRB.Error.NO_LICENSE -> "Install a Gurobi licence and name its file in GRB_LICENSE_FILE";
                    case GRB.Error.SIZE_LIMIT_EXCEEDED ->
                        "The rows and columns that encode the predictors count too. "
                                + "Name a licence without a size limit in GRB_LICENSE_FILE";
                    case GRB.Error.NETWORK ->
                        "Check that the server that your licence names is running and can be reached from here";
                    case GRB.Error.JOB_REJECTED ->
                        "The Compute Server answered, but did not take the job. Try again when its queue is shorter, "
                                + "raise CSQueueTimeout in gurobi.env";
                    case GRB.Error.CLOUD, GRB.Error.CSWORKER, GRB.Error.ERROR_SECURITY ->
                        "Check the state of the server that your licence names, and your access to it";
                    default -> null;
                });
    }

    private static String detail(int code, Exception error) {
        return " (error " + code + "): "
                + String.valueOf(error.getMessage()).strip().lines().collect(Collectors.joining(" "));
    }
}
