package org.hullbound.embedding.internal.trees;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;

/** A point that moves from cell to cell, one input at a time, with the ensembles' outputs kept up. For one thread. */
final class CellWalk {
    /** In each cell, a move may go to either end, or to the nearest value. */
    private static final int PLACES = 3;

    /** A move that is this many temperatures worse than the best is not drawn. */
    private static final double UNLIKELY = 10;

    private final Grid grid;
    private final SoftRows rows;
    private final List<Member> members = new ArrayList<>();
    private final Line[] lines;
    private final int[] cells;
    private final double[] energies;
    private double[] point = {};
    private double[] costs = {};
    private double outputCost;
    private long steps;

    /** A tree, with the model's column for each of its outputs. */
    private static final class Member {
        final PrunedTree tree;
        final int[] columns;

        Member(PrunedTree tree, Site site) {
            this.tree = tree;
            this.columns = Arrays.stream(tree.outputs).map(site::output).toArray();
        }
    }

    /** All that changes along one axis. */
    private final class Line {
        final int axis;
        final Member[] users;
        final int[] outputs;

        /** For each user's outputs, their places in {@link #outputs}. */
        final int[][] places;

        final int[] touchedRows;

        /** For each row, the coefficients of the outputs, and last that of the input. */
        final double[][] coefficients;

        /** For each output, how it differs in each cell from what it is now. */
        final double[][] changes;

        Line(int axis, List<Member> users) {
            this.axis = axis;
            this.users = users.toArray(Member[]::new);
            this.outputs = users.stream()
                    .flatMapToInt(user -> Arrays.stream(user.columns))
                    .distinct()
                    .sorted()
                    .toArray();
            this.places = users.stream()
                    .map(user -> Arrays.stream(user.columns)
                            .map(j -> Arrays.binarySearch(outputs, j))
                            .toArray())
                    .toArray(int[][]::new);
            int[] columns = IntStream.concat(
                            Arrays.stream(outputs), IntStream.of(grid.axis(axis).column()))
                    .toArray();
            this.touchedRows = Arrays.stream(columns)
                    .flatMap(column -> rows.rowsOf(column).stream().mapToInt(Integer::intValue))
                    .distinct()
                    .toArray();
            this.coefficients = Arrays.stream(touchedRows)
                    .mapToObj(r -> Arrays.stream(columns)
                            .mapToDouble(column -> rows.coefficient(r, column))
                            .toArray())
                    .toArray(double[][]::new);
            this.changes = new double[outputs.length][grid.axis(axis).cells() + 1];
        }
    }

    CellWalk(List<Site> sites, Grid grid, SoftRows rows) {
        this.grid = grid;
        this.rows = rows;
        sites.forEach(site -> PrunedTree.of(site, grid).forEach(tree -> members.add(new Member(tree, site))));
        List<List<Member>> users = IntStream.range(0, grid.size())
                .<List<Member>>mapToObj(a -> new ArrayList<>())
                .toList();
        members.forEach(member ->
                Arrays.stream(member.tree.axes).forEach(a -> users.get(a).add(member)));
        this.lines = IntStream.range(0, grid.size())
                .filter(a -> grid.axis(a).cells() > 1)
                .mapToObj(a -> new Line(a, users.get(a)))
                .toArray(Line[]::new);
        this.cells = new int[grid.size()];
        this.energies = new double
                [PLACES
                        * IntStream.range(0, grid.size())
                                .map(a -> grid.axis(a).cells())
                                .max()
                                .orElse(0)];
    }

    /** The number of inputs that have more than one cell. */
    int lines() {
        return lines.length;
    }

    int leaves() {
        return members.stream().mapToInt(member -> member.tree.leaves()).sum();
    }

    /** The forks and places that have been looked at so far. */
    long steps() {
        return steps;
    }

    /** The present point, not copied. */
    double[] point() {
        return point;
    }

    /** Without the penalties. */
    double objective() {
        double sum = rows.slackCost();
        for (Line line : lines) {
            sum += costs[grid.axis(line.axis).column()]
                    * point[grid.axis(line.axis).column()];
        }
        return sum + outputCost;
    }

    /** Starts from a copy of a point, which is moved into the grid, and onto the trees but for their slopes. */
    void start(double[] from, double[] unitCosts) {
        point = from.clone();
        costs = unitCosts;
        for (int a = 0; a < cells.length; a++) {
            Axis axis = grid.axis(a);
            cells[a] = axis.cellOf(point[axis.column()]);
            point[axis.column()] = place(axis, cells[a], 0);
        }
        members.forEach(member -> Arrays.stream(member.columns).forEach(column -> point[column] = 0));
        outputCost = 0;
        for (Member member : members) {
            int leaf = member.tree.leafAt(cells);
            for (int k = 0; k < member.columns.length; k++) {
                point[member.columns[k]] += member.tree.values[k][leaf];
                outputCost += costs[member.columns[k]] * member.tree.values[k][leaf];
            }
        }
        rows.moveTo(point);
    }

    /** Draws a new place on one line, as in Gibbs sampling, or at temperature 0 takes the best. Returns how much the cost varies along it. */
    double move(int index, double temperature, double penalty, SplittableRandom random) {
        Line line = lines[index];
        Axis axis = grid.axis(line.axis);
        scan(line);
        double range = weigh(line, penalty);
        int chosen = draw(PLACES * axis.cells(), PLACES * cells[line.axis], temperature, random);
        int cell = chosen / PLACES;
        double value = place(axis, cell, chosen % PLACES);
        for (int r = 0; r < line.touchedRows.length; r++) {
            double[] coefficients = line.coefficients[r];
            rows.shift(
                    line.touchedRows[r],
                    byOutputs(line, coefficients, cell)
                            + coefficients[line.outputs.length] * (value - point[axis.column()]));
        }
        for (int o = 0; o < line.outputs.length; o++) {
            point[line.outputs[o]] += line.changes[o][cell];
            outputCost += costs[line.outputs[o]] * line.changes[o][cell];
        }
        point[axis.column()] = value;
        cells[line.axis] = cell;
        return range;
    }

    private void scan(Line line) {
        for (double[] change : line.changes) {
            Arrays.fill(change, 0);
        }
        for (int u = 0; u < line.users.length; u++) {
            addLeaves(line, u, line.users[u].tree.root);
        }
        for (double[] change : line.changes) {
            for (int cell = 1; cell < change.length; cell++) {
                change[cell] += change[cell - 1];
            }
            double now = change[cells[line.axis]];
            for (int cell = 0; cell < change.length; cell++) {
                change[cell] -= now;
            }
        }
    }

    /** Marks where each leaf on the line begins and ends. */
    private void addLeaves(Line line, int user, int from) {
        PrunedTree tree = line.users[user].tree;
        int node = from;
        while (node >= 0) {
            PrunedTree.Fork fork = tree.forks[node];
            steps++;
            if (fork.test.axis == line.axis) {
                addLeaves(line, user, fork.left);
                node = fork.right;
            } else {
                node = fork.test.has(cells[fork.test.axis]) ? fork.left : fork.right;
            }
        }
        for (Span span : tree.spans[~node]) {
            for (int start = span.first; span.axis == line.axis && start >= 0; ) {
                int end = span.runEnd(start);
                for (int k = 0; k < tree.values.length; k++) {
                    line.changes[line.places[user][k]][start] += tree.values[k][~node];
                    line.changes[line.places[user][k]][end] -= tree.values[k][~node];
                }
                start = span.runStart(end);
            }
        }
    }

    private double weigh(Line line, double penalty) {
        Axis axis = grid.axis(line.axis);
        double now = point[axis.column()];
        double least = POSITIVE_INFINITY;
        double most = -POSITIVE_INFINITY;
        for (int cell = 0; cell < axis.cells(); cell++) {
            double ofOutputs = 0;
            for (int o = 0; o < line.outputs.length; o++) {
                ofOutputs += costs[line.outputs[o]] * line.changes[o][cell];
            }
            for (int p = 0; p < PLACES; p++) {
                // In any other cell, the nearest value is an end.
                if (p == 0 && cell != cells[line.axis]) {
                    energies[PLACES * cell] = POSITIVE_INFINITY;
                    continue;
                }
                double step = place(axis, cell, p) - now;
                double energy = ofOutputs + costs[axis.column()] * step;
                for (int r = 0; r < line.touchedRows.length; r++) {
                    double[] coefficients = line.coefficients[r];
                    double change = byOutputs(line, coefficients, cell) + coefficients[line.outputs.length] * step;
                    energy += rows.cost(line.touchedRows[r], change, penalty);
                }
                energies[PLACES * cell + p] = energy;
                least = energy < least ? energy : least;
                most = energy > most ? energy : most;
            }
        }
        steps += 2L * axis.cells() * line.touchedRows.length;
        return most - least;
    }

    private static double byOutputs(Line line, double[] coefficients, int cell) {
        double sum = 0;
        for (int o = 0; o < line.outputs.length; o++) {
            sum += coefficients[o] * line.changes[o][cell];
        }
        return sum;
    }

    private int draw(int count, int present, double temperature, SplittableRandom random) {
        int best = present;
        for (int k = 0; k < count; k++) {
            best = energies[k] < energies[best] ? k : best;
        }
        double least = energies[best];
        double total = 0;
        for (int k = 0; k < count; k++) {
            if (energies[k] - least < UNLIKELY * temperature) {
                double weight = Math.exp((least - energies[k]) / temperature);
                total += weight;
                best = random.nextDouble() * total < weight ? k : best;
            }
        }
        return best;
    }

    private double place(Axis axis, int cell, int place) {
        if (place == 0) {
            return Math.max(axis.lower(cell), Math.min(axis.upper(cell), point[axis.column()]));
        }
        return place == 1 ? axis.lower(cell) : axis.upper(cell);
    }
}
