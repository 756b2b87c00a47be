package org.hullbound.embedding.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A network of one input over a finite range, as the exact piecewise linear curve that it is. Each piece keeps its own
 * slope and intercept, so that a kink is placed accurately however far away the ends are. Immutable.
 */
public final class Curve {
    /** Depth can double the pieces with every layer. Past this many, or this much work, listing them no longer pays. */
    private static final int MAX_PIECES = 4096;

    private static final long MAX_WORK = 200_000_000;

    /** From {@code start} to the next piece, unit u is {@code slopes[u] * x + intercepts[u]}. */
    private static final class Piece {
        final double start;
        final double[] slopes;
        final double[] intercepts;

        Piece(double start, double[] slopes, double[] intercepts) {
            this.start = start;
            this.slopes = slopes;
            this.intercepts = intercepts;
        }

        void setUnit(int unit, boolean on, double slope, double intercept) {
            slopes[unit] = on ? slope : 0;
            intercepts[unit] = on ? intercept : 0;
        }
    }

    private final double[] xs;
    private final double[][] slopes;
    private final double[][] intercepts;

    private Curve(ReluNet net, List<Piece> pieces, double end) {
        this.xs = DoubleStream.concat(pieces.stream().mapToDouble(piece -> piece.start), DoubleStream.of(end))
                .toArray();
        this.slopes = new double[net.outputs()][];
        this.intercepts = new double[net.outputs()][];
        for (int o = 0; o < net.outputs(); o++) {
            int sum = net.neurons + o;
            slopes[o] = pieces.stream()
                    .mapToDouble(piece -> net.sum(sum).dot(piece.slopes))
                    .toArray();
            intercepts[o] = pieces.stream()
                    .mapToDouble(piece -> net.sum(sum).valueAt(piece.intercepts))
                    .toArray();
        }
    }

    /** Empty where there are too many pieces. */
    public static Optional<Curve> of(ReluNet net, double lower, double upper) {
        Piece whole = new Piece(lower, new double[net.units()], new double[net.units()]);
        whole.slopes[0] = 1;
        List<Piece> pieces = List.of(whole);
        long work = 0;
        for (int neuron = 0; neuron < net.neurons; neuron++) {
            pieces = withNeuron(net, neuron, pieces, upper);
            work += 2L * pieces.size() * net.sum(neuron).terms();
            if (pieces.size() > MAX_PIECES || work > MAX_WORK) {
                return Optional.empty();
            }
        }
        return Optional.of(new Curve(net, pieces, upper));
    }

    private static List<Piece> withNeuron(ReluNet net, int neuron, List<Piece> pieces, double upper) {
        List<Piece> refined = new ArrayList<>();
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            double end = k + 1 < pieces.size() ? pieces.get(k + 1).start : upper;
            double slope = net.sum(neuron).dot(piece.slopes);
            double intercept = net.sum(neuron).valueAt(piece.intercepts);
            double kink = -intercept / slope;
            refined.add(piece);
            if (piece.start < kink && kink < end) {
                Piece rest = new Piece(kink, piece.slopes.clone(), piece.intercepts.clone());
                piece.setUnit(1 + neuron, slope < 0, slope, intercept);
                rest.setUnit(1 + neuron, slope > 0, slope, intercept);
                refined.add(rest);
            } else {
                piece.setUnit(1 + neuron, slope * (0.5 * piece.start + 0.5 * end) + intercept > 0, slope, intercept);
            }
        }
        return refined;
    }

    public int points() {
        return xs.length;
    }

    public double x(int point) {
        return xs[point];
    }

    /** The piece that holds x. Piece k runs from point k to point k + 1. */
    public int pieceAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.max(0, Math.min(xs.length - 2, found < 0 ? -found - 2 : found));
    }

    public double slope(int output, int piece) {
        return slopes[output][piece];
    }

    public double intercept(int output, int piece) {
        return intercepts[output][piece];
    }

    public double valueOn(int output, int piece, double x) {
        return slopes[output][piece] * x + intercepts[output][piece];
    }

    public double valueAt(int output, double x) {
        return valueOn(output, pieceAt(x), x);
    }
}
