package org.hullbound.cases.internal.bench;

import java.util.Optional;
import java.util.function.Supplier;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;

/**
 * One problem of a benchmark. Its models are made when they are needed.
 *
 * @param name unique in its suite
 * @param family instances of one family share a table and a plot
 * @param size its place in the family. Where empty, the number of neurons stands in.
 * @param model the problem
 * @param ordinaryTwin the same problem with ordinary networks, which {@code fnn-mip} solves instead, as in the paper
 */
public record Instance(
        String name,
        String family,
        Optional<Size> size,
        Supplier<Model> model,
        Optional<Supplier<Model>> ordinaryTwin) {
    /** Such as 6 "wells". */
    public record Size(int count, String unit) {}

    /** Its family is its name without the numbers. */
    public static Instance of(String name, Supplier<Model> model) {
        String family = name.replaceAll("[-_ ]*\\d+", "");
        return new Instance(name, family.isEmpty() ? "problems" : family, Optional.empty(), model, Optional.empty());
    }

    public Instance withSize(int count, String unit) {
        return new Instance(name, family, Optional.of(new Size(count, unit)), model, ordinaryTwin);
    }

    public Instance withOrdinaryTwin(Supplier<Model> twin) {
        return new Instance(name, family, size, model, Optional.of(twin));
    }

    boolean usesTwin(Method method) {
        return method == Method.FNN_MIP && ordinaryTwin.isPresent();
    }
}
