package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.hullbound.embedding.internal.net.Chord;

/**
 * A network's box, halved again and again into cells, each with a plane below and above every output. Cells are made
 * when a question first needs them, and then answer later ones without any pass through the network. For one thread,
 * though the cells are shared.
 */
final class CellTree {
    /** One question may make this many cells, and open this many. Its answer holds wherever it stops. */
    private static final int MAX_NEW = 24;

    private static final int MAX_OPENED = 200;

    /** The multiply-adds after which a question makes no more cells, since nothing here looks at the time limit. */
    private static final double MAX_WORK = 2e8;

    private record Open(Cell cell, double bound) {}

    private final int n;
    private final Folder folder;
    private final Backward backward;
    private final InputRanges scratch;
    private final double[] scores;
    private final double[] blame;
    private final CellStore store;
    private final PriorityQueue<Open> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound(), a.bound()));
    private final CellSupport support;

    CellTree(CellStore store) {
        FoldedNet net = store.folded();
        this.store = store;
        this.n = net.inputs;
        this.folder = new Folder(net, () -> {});
        this.backward = new Backward(net);
        this.scratch = new InputRanges(new boolean[n]);
        this.scores = new double[net.neurons];
        this.blame = new double[n];
        this.support = new CellSupport(n);
    }

    /**
     * An upper bound on {@code height - slopes * x} over the points that the question allows, or negative infinity
     * where there are none. It is sought until it is known within the tolerance, or a share of its distance from the mark.
     */
    double highest(Question question, double mark, double tolerance) {
        open.clear();
        offer(store.root(this::newRoot), question);
        double work = 0;
        for (int opened = 0, made = 0; !open.isEmpty(); opened++) {
            Open top = open.remove();
            Cell cell = top.cell();
            support.intersect(cell.lower, cell.upper, question);
            double thickness = support.thickness(cell.planes[question.side], cell.planes[question.side ^ 1]);
            boolean fine = thickness <= Math.max(tolerance, 0.25 * Math.abs(top.bound() - mark));
            FoldedNet net = cell.net;
            if (!fine && net != null && made < MAX_NEW && work < MAX_WORK) {
                work += (double) net.size() * net.neurons;
                halve(cell, net);
                made += 2;
            }
            Cell[] halves = cell.halves;
            if (fine || halves == null || opened >= MAX_OPENED) {
                return top.bound();
            }
            offer(halves[0], question);
            offer(halves[1], question);
        }
        return NEGATIVE_INFINITY;
    }

    /** Goes straight down while the question's box lies in one half. */
    private void offer(Cell start, Question question) {
        Cell cell = start;
        for (Cell[] halves = cell.halves; halves != null; halves = cell.halves) {
            double middle = halves[0].upper[cell.axis];
            if (question.box.lower[cell.axis] < middle && middle < question.box.upper[cell.axis]) {
                break;
            }
            cell = halves[question.box.lower[cell.axis] < middle ? 0 : 1];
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
        store.bytes.addAndGet(-net.bytes());
    }

    private Cell newRoot() {
        for (int i = 0; i < n; i++) {
            scratch.set(i, store.box.lower[i], store.box.upper[i]);
        }
        return newCell(store.folded());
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
            store.bytes.addAndGet(net.bytes());
        }
        store.bytes.addAndGet(64 + (2L + cell.planes.length) * (8L * n + 28));
        return cell;
    }
}
