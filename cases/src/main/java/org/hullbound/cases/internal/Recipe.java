package org.hullbound.cases.internal;

import java.util.function.Supplier;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Shape;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.training.Trainer;
import org.hullbound.training.TrainingOptions;
import org.hullbound.training.TrainingResult;

/**
 * How one of the cases' networks is trained.
 *
 * @param name tells it from the others
 * @param table read or sampled only when it is needed. The last column is the target.
 * @param options those of the ICNN. The FNN differs in its shape alone.
 */
public record Recipe(String name, Supplier<Table> table, TrainingOptions options) {
    TrainingOptions options(SurrogateKind kind) {
        return kind == SurrogateKind.ICNN ? options : options.withShape(Shape.GENERAL);
    }

    TrainingResult train(Table rows, SurrogateKind kind) {
        return new Trainer(options(kind))
                .train(rows, rows.columns().get(rows.columns().size() - 1));
    }

    String bundleName(SurrogateKind kind) {
        return name + "." + kind.id() + ".json.gz";
    }
}
