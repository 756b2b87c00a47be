package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Random moves on a {@link Ledger}. Each changes one integer, and then others that mend the hard rows. For one thread. */
final class ChainMoves {
    private static final int MAX_LENGTH = 10;

    /** Violations of the hard rows that differ by less are equal. */
    private static final double ROUND_OFF = 1e-7;

    private final LinearProgram program;
    private final int[] movable;
    private final Ledger ledger;
    private final Random random;
    private final int[] chain = new int[MAX_LENGTH];

    /** The hard rows of the first chain, while a second is made. */
    private final BitSet visited = new BitSet();

    ChainMoves(LinearProgram program, int[] movable, Ledger ledger, Random random) {
        this.program = program;
        this.movable = movable;
        this.ledger = ledger;
        this.random = random;
    }

    /** Keeps a move that mends hard rows, or spares them and either does no other harm or is wanted anyway. */
    boolean tryMove(boolean anyway) {
        double hard = ledger.hardViolation();
        double soft = ledger.softViolation();
        visited.clear();
        int length = hard > ROUND_OFF && random.nextInt(8) > 0 ? mend(brokenRow(), 0) : stepAtRandom();
        length = close(0, length, hard);
        if (length > 1 && ledger.hardViolation() < ROUND_OFF && random.nextBoolean()) {
            length = close(length, stepBeside(length), hard);
        }
        if (length > 0 && ledger.hardViolation() < hard + ROUND_OFF) {
            boolean wanted = anyway || ledger.hardViolation() < hard - ROUND_OFF;
            // What is still to be computed can hardly mend more than was broken before.
            if (ledger.settle(wanted ? POSITIVE_INFINITY : 2 * soft) && (wanted || ledger.softViolation() <= soft)) {
                ledger.keep();
                return true;
            }
        }
        ledger.undo();
        return false;
    }

    /** Mends the rows of each link from the first on, and so of the links that this adds. Returns the chain's length. */
    private int close(int first, int length, double hardBefore) {
        int end = length;
        for (int link = first; link < end && ledger.hardViolation() > hardBefore - ROUND_OFF; link++) {
            for (int row : ledger.rowsOf(chain[link])) {
                end = mend(row, end);
            }
        }
        return end;
    }

    /** Begins a second chain in a row of the first. Two swaps can nearly cancel, and so make a far finer move than one. */
    private int stepBeside(int length) {
        int chosen = -1;
        int ties = 0;
        for (int index : ledger.rowsOf(chain[0])) {
            Row row = ledger.row(index);
            for (int k = 0; ledger.isHard(index) && k < row.size(); k++) {
                int column = row.column(k);
                if (ledger.point()[column] > program.lower(column)
                        && !isInChain(column, length)
                        && random.nextInt(++ties) == 0) {
                    chosen = column;
                }
            }
        }
        for (int link = 0; link < length; link++) {
            for (int row : ledger.rowsOf(chain[link])) {
                visited.set(row, ledger.isHard(row));
            }
        }
        return chosen < 0 || length == MAX_LENGTH ? length : extend(length, chosen, -1);
    }

    /** A tie-break that keeps a second chain in the rows of the first. */
    private double familiarity(int column) {
        int count = 0;
        for (int row : ledger.rowsOf(column)) {
            count += visited.get(row) ? 1 : 0;
        }
        return 10 * ROUND_OFF * count;
    }

    private int brokenRow() {
        int first = random.nextInt(ledger.rows());
        return IntStream.range(first, first + ledger.rows())
                .map(row -> row % ledger.rows())
                .filter(row -> ledger.need(row) != 0)
                .findFirst()
                .orElse(first);
    }

    private int stepAtRandom() {
        int column = movable[random.nextInt(movable.length)];
        double value = ledger.point()[column];
        boolean up = value <= program.lower(column) || (value < program.upper(column) && random.nextBoolean());
        return extend(0, column, up ? 1 : -1);
    }

    /** Takes the step in a broken row that does the hard rows most good, of equals a random one. Returns the chain's length. */
    private int mend(int index, int length) {
        int need = ledger.need(index);
        if (need == 0 || length == MAX_LENGTH) {
            return length;
        }
        Row row = ledger.row(index);
        double[] point = ledger.point();
        int chosen = -1;
        int ties = 0;
        double least = POSITIVE_INFINITY;
        for (int k = 0; k < row.size(); k++) {
            int column = row.column(k);
            int way = row.coefficient(k) > 0 ? need : -need;
            boolean hasRoom = way > 0 ? point[column] < program.upper(column) : point[column] > program.lower(column);
            if (hasRoom && !isInChain(column, length)) {
                double change = ledger.hardChange(column, way) - (visited.isEmpty() ? 0 : familiarity(column));
                if (change < least - ROUND_OFF) {
                    least = change;
                    ties = 0;
                }
                if (change < least + ROUND_OFF && (++ties == 1 || random.nextInt(ties) == 0)) {
                    chosen = k;
                }
            }
        }
        return chosen < 0 ? length : extend(length, row.column(chosen), row.coefficient(chosen) > 0 ? need : -need);
    }

    private int extend(int length, int column, int way) {
        chain[length] = column;
        ledger.set(column, ledger.point()[column] + way);
        return length + 1;
    }

    private boolean isInChain(int column, int length) {
        for (int link = 0; link < length; link++) {
            if (chain[link] == column) {
                return true;
            }
        }
        return false;
    }
}
