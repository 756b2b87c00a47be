package org.hullbound.bnb.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.embedding.internal.fold.FoldedNet;
import org.hullbound.embedding.internal.fold.InputRanges;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.NetCompiler;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * A whole model as one network of its free variables, under their bounds. The first output is the objective, to be
 * minimised, and each other output must be at most 0. Immutable.
 */
public final class FlatModel {
    /** As for an LP, data must miss by this share of their terms to count as infeasible. */
    private static final double CLEAR_MISS = 2e-10;

    /** The share of a term's largest value that is allowed for round-off in the weights. */
    private static final double CANCELLATION = 1e-12;

    private final LinearProgram program;
    private final int[] columns;
    private final ReluNet net;
    private final double[] tolerances;

    private FlatModel(LinearProgram program, int[] columns, ReluNet net, double[] tolerances) {
        this.program = program;
        this.columns = columns;
        this.net = net;
        this.tolerances = tolerances;
    }

    /**
     * Empty unless every surrogate is a network, its outputs are continuous and follow from the free variables, and those
     * are bounded and at most so many. Copies that share inputs then share their equal neurons too.
     */
    public static Optional<FlatModel> of(Model model, Box box, List<Site> sites, int maxColumns, Runnable mayStop) {
        LinearProgram program = LinearProgram.of(model, box);
        BitSet outputs = new BitSet();
        BitSet used = new BitSet();
        for (Site site : sites) {
            for (int column : site.outputs()) {
                if (outputs.get(column) || program.isInteger(column) || !ReluNet.takes(site.predictor())) {
                    return Optional.empty();
                }
                outputs.set(column);
            }
            Arrays.stream(site.inputs()).forEach(used::set);
        }
        int[] columns = IntStream.range(0, program.columns())
                .filter(j -> !outputs.get(j) && program.width(j) != 0)
                .filter(j -> used.get(j)
                        || program.cost(j) != 0
                        || !program.rowsOf(j).isEmpty())
                .toArray();
        if (columns.length == 0 || columns.length > maxColumns || !program.isBounded(columns)) {
            return Optional.empty();
        }
        NetCompiler compiler = new NetCompiler(columns.length, mayStop);
        Map<Integer, Affine> values = new HashMap<>();
        Affine[] inputs = compiler.inputs();
        for (int j = 0; j < program.columns(); j++) {
            int input = Arrays.binarySearch(columns, j);
            if (!outputs.get(j)) {
                values.put(j, input >= 0 ? inputs[input] : compiler.sum(program.clamp(j, 0)));
            }
        }
        if (!applyInOrder(sites, compiler, values)) {
            return Optional.empty();
        }
        if (!program.isBounded(outputs.stream().toArray())) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(program.rows());
        LinearProgram declared = LinearProgram.of(model);
        outputs.stream().forEach(j -> rows.add(Row.builder().add(j, 1).between(declared.lower(j), declared.upper(j))));
        return Optional.of(of(program, columns, rows, compiler, values));
    }

    private static FlatModel of(
            LinearProgram program, int[] columns, List<Row> rows, NetCompiler compiler, Map<Integer, Affine> values) {
        List<Affine> targets = new ArrayList<>();
        DoubleStream.Builder tolerances = DoubleStream.builder().add(roundOff(program.objectiveRow(), program));
        targets.add(add(compiler, 1, program.objectiveRow(), values).sum(program.offset()));
        for (Row row : rows) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double side = sign > 0 ? row.upper() : row.lower();
                if (Double.isFinite(side)) {
                    targets.add(add(compiler, sign, row, values).sum(-sign * side));
                    tolerances.add(CLEAR_MISS * Math.abs(side) + tolerance(row, program));
                }
            }
        }
        return new FlatModel(
                program,
                columns,
                compiler.build(targets.toArray(Affine[]::new)),
                tolerances.build().toArray());
    }

    /** Each site follows those that feed it. Returns false where they go round in a circle. */
    private static boolean applyInOrder(List<Site> sites, NetCompiler compiler, Map<Integer, Affine> values) {
        List<Site> waiting = sites;
        while (!waiting.isEmpty()) {
            List<Site> later = new ArrayList<>();
            for (Site site : waiting) {
                if (Arrays.stream(site.inputs()).allMatch(values::containsKey)) {
                    Affine[] results = compiler.apply(
                            ReluNet.of(site),
                            Arrays.stream(site.inputs()).mapToObj(values::get).toArray(Affine[]::new));
                    IntStream.range(0, results.length).forEach(o -> values.put(site.output(o), results[o]));
                } else {
                    later.add(site);
                }
            }
            if (later.size() == waiting.size()) {
                return false;
            }
            waiting = later;
        }
        return true;
    }

    private static NetCompiler add(NetCompiler compiler, int sign, Row row, Map<Integer, Affine> values) {
        for (int k = 0; k < row.size(); k++) {
            compiler.add(sign * row.coefficient(k), Objects.requireNonNull(values.get(row.column(k))));
        }
        return compiler;
    }

    /** Terms that became the row's constant, or cancelled on the way, leave round-off that the flat row does not show. */
    private static double tolerance(Row row, Box box) {
        double tolerance = 0;
        for (int k = 0; k < row.size(); k++) {
            int column = row.column(k);
            tolerance += Math.abs(row.coefficient(k))
                    * (CLEAR_MISS * Math.abs(box.clamp(column, 0)) + CANCELLATION * largest(column, box));
        }
        return tolerance;
    }

    /** What adding up the objective's terms can lose where they cancel. It is taken off each bound, so it is not generous. */
    private static double roundOff(Row objective, Box box) {
        double size = 0;
        for (int k = 0; k < objective.size(); k++) {
            size += Math.abs(objective.coefficient(k)) * largest(objective.column(k), box);
        }
        return Math.max(0, objective.size() - 1) * Math.ulp(size);
    }

    private static double largest(int column, Box box) {
        return Math.max(Math.abs(box.lower(column)), Math.abs(box.upper(column)));
    }

    public ReluNet net() {
        return net;
    }

    /** The model's rows and its box. */
    public LinearProgram program() {
        return program;
    }

    /** The column of each input, in rising order. */
    public int[] columns() {
        return columns.clone();
    }

    public boolean hasObjective() {
        return net.sum(net.neurons()).terms() > 0;
    }

    /** The inputs that some neuron reads. */
    public int[] nonlinearInputs() {
        BitSet read = new BitSet();
        for (int j = 0; j < net.neurons(); j++) {
            for (int k = 0; k < net.sum(j).terms(); k++) {
                read.set(net.sum(j).unit(k));
            }
        }
        return read.get(0, columns.length).stream().toArray();
    }

    /** New ranges, at the root's bounds. */
    public InputRanges ranges() {
        boolean[] integer = new boolean[columns.length];
        InputRanges ranges = new InputRanges(integer);
        for (int i = 0; i < columns.length; i++) {
            integer[i] = program.isInteger(columns[i]);
            ranges.set(i, program.lower(columns[i]), program.upper(columns[i]));
        }
        return ranges;
    }

    public FoldedNet fold(Runnable mayStop) {
        return FoldedNet.of(net, ranges(), tolerances, mayStop);
    }

    /** A point of the model with these inputs. Its outputs are still to be computed. */
    public double[] pointAt(double[] inputs) {
        double[] point = new double[program.columns()];
        Arrays.setAll(point, j -> program.clamp(j, 0));
        for (int i = 0; i < columns.length; i++) {
            point[columns[i]] = inputs[i];
        }
        return point;
    }
}
