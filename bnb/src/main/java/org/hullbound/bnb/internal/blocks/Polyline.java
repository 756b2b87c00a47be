package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.net.Curve;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * A block with one degree of freedom: all its networks share one input, and equations tie each other column to that.
 * Any prices are then met best at a vertex, so listing those takes the place of a search. Immutable.
 */
final class Polyline {
    /** A row holds where it is missed by this part of its terms, so that round-off removes no flat piece. */
    private static final double ROUND_OFF = 1e-13;

    /** A piece that misses a row by no more than this still touches it. */
    private static final double NEAR_MISS = 1e-9;

    /** The equation that gives the column of one of its terms, once the earlier ones have given the others. */
    private record Tie(Row row, int term) {}

    private final Block block;
    private final int input;
    private final List<Curve> curves;
    private final List<Tie> ties;
    private final double[] kinks;

    private Polyline(Block block, int input, List<Curve> curves, List<Tie> ties) {
        this.block = block;
        this.input = input;
        this.curves = curves;
        this.ties = ties;
        double[] all = curves.stream()
                .flatMapToDouble(curve -> IntStream.range(0, curve.points()).mapToDouble(curve::x))
                .sorted()
                .toArray();
        this.kinks = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] > all[k - 1])
                .mapToDouble(k -> all[k])
                .toArray();
    }

    static Optional<Polyline> of(Block block) {
        if (block.sites().isEmpty() || block.sites().get(0).inputCount() != 1) {
            return Optional.empty();
        }
        LinearProgram program = block.program();
        int input = block.sites().get(0).input(0);
        BitSet known = new BitSet();
        known.set(input);
        for (Site site : block.sites()) {
            if (site.inputCount() != 1 || site.input(0) != input || !ReluNet.takes(site.predictor())) {
                return Optional.empty();
            }
            for (int output : site.outputs()) {
                if (known.get(output) || program.isInteger(output)) {
                    return Optional.empty();
                }
                known.set(output);
            }
        }
        IntStream.range(0, block.columns()).filter(j -> program.width(j) == 0).forEach(known::set);
        List<Tie> ties = ties(program, known);
        if (known.cardinality() < block.columns()) {
            return Optional.empty();
        }
        List<Curve> curves = block.sites().stream()
                .flatMap(site -> Curve.of(ReluNet.of(site), program.lower(input), program.upper(input)).stream())
                .toList();
        return curves.size() < block.sites().size()
                ? Optional.empty()
                : Optional.of(new Polyline(block, input, curves, ties));
    }

    /** The ends of all that the limits and the rows leave of each piece. */
    List<Proposal> vertices(Limits limits) {
        List<Row> rows = new ArrayList<>(block.rowsWithin(limits));
        ties.forEach(tie -> rows.remove(tie.row()));
        IntStream.range(0, block.columns())
                .filter(j -> j != input)
                .forEach(j -> rows.add(Row.builder().add(j, 1).between(limits.lower(j), limits.upper(j))));
        List<Proposal> vertices = new ArrayList<>();
        double last = Double.NaN;
        for (int k = 0; k < Math.max(1, kinks.length - 1); k++) {
            double next = kinks[Math.min(k + 1, kinks.length - 1)];
            Piece piece = new Piece(0.5 * kinks[k] + 0.5 * next);
            double from = Math.max(kinks[k], limits.lower(input));
            double to = Math.min(next, limits.upper(input));
            if (from <= to && (piece.clip(rows, from, to, ROUND_OFF) || piece.clip(rows, from, to, NEAR_MISS))) {
                if (piece.start != last) {
                    vertices.add(piece.at(piece.start));
                }
                if (piece.end != piece.start) {
                    vertices.add(piece.at(piece.end));
                }
                last = piece.end;
            }
        }
        return vertices;
    }

    private static List<Tie> ties(LinearProgram program, BitSet known) {
        List<Tie> ties = new ArrayList<>();
        for (int before = -1; before < ties.size(); ) {
            before = ties.size();
            for (Row row : program.rows()) {
                int[] unknown = IntStream.range(0, row.size())
                        .filter(k -> !known.get(row.column(k)))
                        .toArray();
                if (row.lower() == row.upper() && unknown.length == 1 && !program.isInteger(row.column(unknown[0]))) {
                    ties.add(new Tie(row, unknown[0]));
                    known.set(row.column(unknown[0]));
                }
            }
        }
        return ties;
    }

    /** A stretch of the input on which every column is affine in it. */
    private final class Piece {
        private final double[] slopes = new double[block.columns()];
        private final double[] intercepts = new double[block.columns()];

        /** The sum of the absolute terms behind each column's value. */
        private final double[] sizes = new double[block.columns()];

        private double start;
        private double end;

        Piece(double inside) {
            LinearProgram program = block.program();
            Arrays.setAll(intercepts, j -> program.width(j) == 0 && j != input ? program.lower(j) : 0);
            slopes[input] = 1;
            for (int s = 0; s < curves.size(); s++) {
                Site site = block.sites().get(s);
                int piece = curves.get(s).pieceAt(inside);
                for (int o = 0; o < site.outputCount(); o++) {
                    slopes[site.output(o)] = curves.get(s).slope(o, piece);
                    intercepts[site.output(o)] = curves.get(s).intercept(o, piece);
                }
            }
            double far = Math.max(Math.abs(program.lower(input)), Math.abs(program.upper(input)));
            Arrays.setAll(sizes, j -> Math.abs(slopes[j]) * far + Math.abs(intercepts[j]));
            for (Tie tie : ties) {
                Row row = tie.row();
                int column = row.column(tie.term());
                double coefficient = row.coefficient(tie.term());
                slopes[column] = -row.activity(slopes) / coefficient;
                intercepts[column] = (row.lower() - row.activity(intercepts)) / coefficient;
                sizes[column] = (Math.abs(row.lower()) + size(row)) / Math.abs(coefficient);
            }
        }

        /** Returns whether anything is left between {@code start} and {@code end}. */
        boolean clip(List<Row> rows, double from, double to, double tolerance) {
            start = from;
            end = to;
            for (Row row : rows) {
                double slope = row.activity(slopes);
                double pad = tolerance * size(row);
                double below = row.lower() - row.activity(intercepts) - pad;
                double above = row.upper() - row.activity(intercepts) + pad;
                if (slope != 0) {
                    start = Math.max(start, (slope > 0 ? below : above) / slope);
                    end = Math.min(end, (slope > 0 ? above : below) / slope);
                } else if (below > Tolerances.FEASIBILITY * tolerance || above < -Tolerances.FEASIBILITY * tolerance) {
                    return false;
                }
            }
            if (block.program().isInteger(input)) {
                start = Math.ceil(start - NEAR_MISS);
                end = Math.floor(end + NEAR_MISS);
            }
            return start <= end;
        }

        Proposal at(double x) {
            double[] values = new double[slopes.length];
            Arrays.setAll(values, j -> slopes[j] * x + intercepts[j]);
            return block.proposal(values);
        }

        private double size(Row row) {
            double size = 0;
            for (int k = 0; k < row.size(); k++) {
                size += Math.abs(row.coefficient(k)) * sizes[row.column(k)];
            }
            return size;
        }
    }
}
