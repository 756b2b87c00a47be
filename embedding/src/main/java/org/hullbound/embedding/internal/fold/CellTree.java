package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.hullbound.embedding.internal.net.Chord;
import org.jspecify.annotations.Nullable;

/**
 * A network's box, halved again and again into cells, each with a plane below and above every output. Cells are made
 * when a question first needs them, and then answer later ones without any pass through the network. For one thread.
 */
final class CellTree {
    /** One question may make this many cells, and open this many. Its answer holds wherever it stops. */
    private static final int MAX_NEW = 24;

    private static final int MAX_OPENED = 200;

    /** The multiply-adds after which a question makes no more cells, since nothing here looks at the time limit. */
    private static final double MAX_WORK = 2e8;

    private static final class Cell {
        final double[] lower;
        final double[] upper;

        /** For output o, plane 2o is above it, and plane 2o + 1 is above its negative. */
        final double[][] planes;

        /** Kept until the halves are made. Null too where the planes are exact. */
        @Nullable
        FoldedNet net;

        int axis;

        Cell @Nullable [] halves;

        Cell(InputRanges box, int outputs) {
            this.lower = box.lower.clone();
            this.upper = box.upper.clone();
            this.planes = new double[2 * outputs][];
        }
    }

    private record Open(Cell cell, double bound) {}

    private final int n;
    private final Folder folder;
    private final Backward backward;
    private final InputRanges scratch;
    private final double[] scores;
    private final double[] blame;
    private final Cell root;
    private final PriorityQueue<Open> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound(), a.bound()));
    private final CellSupport support;
    private long bytes;

    CellTree(FoldedNet net, InputRanges box) {
        this.n = net.inputs;
        this.folder = new Folder(net, () -> {});
        this.backward = new Backward(net);
        this.scratch = new InputRanges(new boolean[n]);
        this.scores = new double[net.neurons];
        this.blame = new double[n];
        this.support = new CellSupport(n);
        for (int i = 0; i < n; i++) {
            scratch.set(i, box.lower[i], box.upper[i]);
        }
        this.root = newCell(net);
    }

    long bytes() {
        return bytes;
    }

    /**
     * An upper bound on {@code height - slopes * x} over the points that the question allows, or negative infinity
     * where there are none. It is sought until it is known within the tolerance, or a share of its distance from the mark.
     */
    double highest(Question question, double mark, double tolerance) {
        open.clear();
        offer(root, question);
        double work = 0;
        for (int opened = 0, made = 0; !open.isEmpty(); opened++) {
            Open top = open.remove();
            Cell cell = top.cell();
            support.intersect(cell.lower, cell.upper, question);
            double thickness = support.thickness(cell.planes[question.side], cell.planes[question.side ^ 1]);
            boolean fine = thickness <= Math.max(tolerance, 0.25 * Math.abs(top.bound() - mark));
            if (!fine && cell.net != null && made < MAX_NEW && work < MAX_WORK) {
                work += (double) cell.net.size() * cell.net.neurons;
                halve(cell, cell.net);
                made += 2;
            }
            if (fine || cell.halves == null || opened >= MAX_OPENED) {
                return top.bound();
            }
            offer(cell.halves[0], question);
            offer(cell.halves[1], question);
        }
        return NEGATIVE_INFINITY;
    }

    /** Goes straight down while the question's box lies in one half. */
    private void offer(Cell start, Question question) {
        Cell cell = start;
        while (cell.halves != null) {
            double middle = cell.halves[0].upper[cell.axis];
            if (question.box.lower[cell.axis] < middle && middle < question.box.upper[cell.axis]) {
                break;
            }
            cell = cell.halves[question.box.lower[cell.axis] < middle ? 0 : 1];
        }
        if (support.intersect(cell.lower, cell.upper, question)) {
            double bound = support.bound(cell.planes[question.side], cell.planes[question.side ^ 1], question);
            if (bound != NEGATIVE_INFINITY) {
                open.add(new Open(cell, Double.isNaN(bound) ? POSITIVE_INFINITY : bound));
            }
        }
    }

    private void halve(Cell cell, FoldedNet net) {
        double middle = 0.5 * (cell.lower[cell.axis] + cell.upper[cell.axis]);
        Cell[] halves = new Cell[2];
        for (int half = 0; half < 2; half++) {
            for (int i = 0; i < n; i++) {
                scratch.set(i, cell.lower[i], cell.upper[i]);
            }
            (half == 0 ? scratch.upper : scratch.lower)[cell.axis] = middle;
            halves[half] = newCell(net);
        }
        cell.halves = halves;
        cell.net = null;
        bytes -= net.bytes();
    }

    private Cell newCell(FoldedNet parent) {
        FoldedNet net = folder.fold(parent, scratch);
        Cell cell = new Cell(scratch, net.targets());
        Arrays.fill(scores, 0, net.neurons, 0);
        for (int side = 0; side < cell.planes.length; side++) {
            backward.below(net, side / 2, side % 2 == 0 ? -1 : 1, null);
            double[] plane = new double[n + 1];
            Arrays.setAll(plane, i -> -backward.plane[i]);
            plane[n] += backward.error;
            cell.planes[side] = plane;
            for (int k = 0; k < net.neurons; k++) {
                scores[k] += Math.abs(backward.plane[n + 1 + k]) * Chord.offset(net.lower[k], net.upper[k]);
            }
        }
        folder.blameInputs(scores, scratch, blame);
        for (int i = 1; i < n; i++) {
            cell.axis = blame[i] > blame[cell.axis] ? i : cell.axis;
        }
        if (blame[cell.axis] > 0 && scratch.isDivisible(cell.axis)) {
            cell.net = net;
            bytes += net.bytes();
        }
        bytes += 64 + (2L + cell.planes.length) * (8L * n + 28);
        return cell;
    }
}
