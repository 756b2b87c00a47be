package org.hullbound.api.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;

/** Computes a point's outputs anew, and passes each change on through the surrogates and rows that it touches. */
final class Recomputation {
    /** Surrogates that feed each other may never settle, so each step is taken this often on average, at most. */
    private static final int VISITS = 50;

    private final Model model;
    private final double[] point;

    /** A step is a surrogate or a row, and the surrogates are numbered first. These are the steps that read each variable. */
    private final List<List<Integer>> readers;

    /** For each variable, the one step that may set it, or -1. */
    private final int[] setter;

    private final BitSet inputs = new BitSet();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final BitSet queued = new BitSet();

    private Recomputation(Model model, double[] point) {
        this.model = model;
        this.point = point;
        this.readers = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(point.length)
                .toList();
        this.setter = IntStream.range(0, point.length).map(column -> -1).toArray();
        int step = 0;
        for (Surrogate surrogate : model.surrogates()) {
            for (Variable input : surrogate.inputs()) {
                readers.get(input.index()).add(step);
                inputs.set(input.index());
            }
            for (Variable output : surrogate.outputs()) {
                setter[output.index()] = step;
            }
            enqueue(step++);
        }
        for (int r = 0; r < model.constraints().size(); r++) {
            Row row = model.constraints().get(r).row();
            for (int k = 0; k < row.size(); k++) {
                readers.get(row.column(k)).add(step + r);
            }
        }
    }

    /** Changes the point in place. */
    static void apply(Model model, double[] point) {
        Recomputation work = new Recomputation(model, point);
        int surrogates = model.surrogates().size();
        long visits = (long) VISITS * (surrogates + model.constraints().size());
        while (visits-- > 0 && !work.waiting.isEmpty()) {
            int step = work.waiting.remove();
            work.queued.clear(step);
            if (step < surrogates) {
                work.predict(step, model.surrogates().get(step));
            } else {
                work.mend(step, model.constraints().get(step - surrogates).row());
            }
        }
    }

    private void predict(int step, Surrogate surrogate) {
        double[] outputs = surrogate.predictor().evaluate(surrogate.inputsAt(point));
        for (int o = 0; o < outputs.length; o++) {
            set(step, surrogate.output(o).index(), outputs[o]);
        }
    }

    /** Meets a broken row by moving one variable: for choice no input, and one that few others read. */
    private void mend(int step, Row row) {
        double activity = row.activity(point);
        double shift = Math.max(row.lower(), Math.min(row.upper(), activity)) - activity;
        if (Math.abs(shift) <= 0.01 * Tolerances.FEASIBILITY) {
            return;
        }
        IntStream.range(0, row.size())
                .filter(k -> mayMove(step, row, k, shift / row.coefficient(k)))
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(k -> inputs.get(row.column(k)))
                        .thenComparing(k -> setter[row.column(k)] != step)
                        .thenComparing(k -> readers.get(row.column(k)).size()))
                .ifPresent(k -> set(step, row.column(k), point[row.column(k)] + shift / row.coefficient(k)));
    }

    /** An input moves only where an equation ties it to what has changed. */
    private boolean mayMove(int step, Row row, int term, double change) {
        int column = row.column(term);
        Variable variable = model.variables().get(column);
        return (setter[column] < 0 || setter[column] == step)
                && !model.isInteger(variable)
                && (!inputs.get(column) || row.lower() == row.upper())
                && point[column] + change >= model.lower(variable)
                && point[column] + change <= model.upper(variable);
    }

    private void set(int step, int column, double value) {
        if (point[column] != value) {
            point[column] = value;
            setter[column] = step;
            readers.get(column).forEach(this::enqueue);
        }
    }

    private void enqueue(int step) {
        if (!queued.get(step)) {
            queued.set(step);
            // Rows go first, so that a change reaches the end of a chain of surrogates in one sweep.
            if (step < model.surrogates().size()) {
                waiting.addLast(step);
            } else {
                waiting.addFirst(step);
            }
        }
    }
}
