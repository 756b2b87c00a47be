package org.hullbound.bnb.internal.propagation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.LinearProgram;

/** The bounds of all columns at a node, with a trail by which changes are undone. For one thread. */
public final class Domain implements ShrinkingBox {
    /** Bounds that cross by less than this share of their size are taken to meet. */
    private static final double CROSSING = 1e-7;

    /** A derived bound must take this share off the width to be worth keeping. */
    private static final double WORTH_KEEPING = 1e-3;

    /** A derived bound beyond this would only harm the LP. */
    private static final double TOO_LARGE = 1e15;

    private final double[] rootLower;
    private final double[] rootUpper;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;
    private double worthKeeping = WORTH_KEEPING;
    private final DebugSolution debugSolution;
    private final ShrinkingBox restorer = new Restorer();
    private int[] trailColumns = new int[256];
    private double[] trailBounds = new double[512];
    private int trailSize;
    private boolean empty;
    private String deducer = "";

    public Domain(LinearProgram program) {
        this(program, DebugSolution.NONE);
    }

    /** One that keeps even tiny gains, for a caller that wants values from propagation and not just bounds. */
    public static Domain fine(LinearProgram program) {
        Domain domain = new Domain(program);
        domain.worthKeeping = 1e-7;
        return domain;
    }

    /** Every derived bound is held against the debug solution. */
    public Domain(LinearProgram program, DebugSolution debugSolution) {
        this.debugSolution = debugSolution;
        int columns = program.columns();
        this.rootLower = IntStream.range(0, columns).mapToDouble(program::lower).toArray();
        this.rootUpper = IntStream.range(0, columns).mapToDouble(program::upper).toArray();
        this.lower = rootLower.clone();
        this.upper = rootUpper.clone();
        this.integer = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            integer[column] = program.isInteger(column);
            empty |= lower[column] > upper[column];
        }
    }

    @Override
    public double lower(int column) {
        return lower[column];
    }

    @Override
    public double upper(int column) {
        return upper[column];
    }

    public int columns() {
        return lower.length;
    }

    public boolean isInteger(int column) {
        return integer[column];
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    /** Whether the column has just two values left. */
    public boolean isBinary(int column) {
        return integer[column] && upper[column] - lower[column] == 1;
    }

    public boolean isEmpty() {
        return empty;
    }

    void makeEmpty() {
        debugSolution.checkObjective(this, POSITIVE_INFINITY, deducer);
        empty = true;
    }

    public DebugSolution debugSolution() {
        return debugSolution;
    }

    /**
     * Runs a technique that narrows this domain, unless it is switched off. Its time and its bounds are counted, and it
     * answers for them to the debug solution. Returns the technique's word on whether any point is left.
     */
    public boolean reduceBy(Meter.Part technique, BooleanSupplier reduction) {
        if (!technique.isOn()) {
            return true;
        }
        String outer = deduceAs(technique.name());
        int mark = trailSize;
        technique.enter();
        try {
            boolean open = reduction.getAsBoolean();
            technique.achieved(trailSize - mark + (open ? 0 : 1));
            return open;
        } finally {
            technique.leave();
            deduceAs(outer);
        }
    }

    /** Names who derives the bounds that follow, and returns the name before. */
    String deduceAs(String name) {
        String before = deducer;
        deducer = name;
        return before;
    }

    /** Takes a derived bound, unless it gains too little. */
    @Override
    public void restrict(int column, double newLower, double newUpper) {
        double oldLower = lower[column];
        double oldUpper = upper[column];
        if (!(newLower > oldLower) && !(newUpper < oldUpper)) {
            return;
        }
        debugSolution.checkBounds(this, column, newLower, newUpper, deducer);
        if (integer[column]) {
            impose(
                    column,
                    isOfUse(newLower, oldUpper) ? Math.ceil(newLower - Tolerances.FEASIBILITY) : oldLower,
                    isOfUse(-newUpper, -oldLower) ? Math.floor(newUpper + Tolerances.FEASIBILITY) : oldUpper);
            return;
        }
        double width = oldUpper - oldLower;
        double size = Math.min(Math.abs(oldLower), Math.abs(oldUpper));
        double step =
                Double.isFinite(width) ? worthKeeping * width : Double.isFinite(size) ? worthKeeping * (1 + size) : 0;
        impose(
                column,
                newLower > oldLower + step && isOfUse(newLower, oldUpper) ? newLower : oldLower,
                newUpper < oldUpper - step && isOfUse(-newUpper, -oldLower) ? newUpper : oldUpper);
    }

    /** In an infeasible model, a bound with nothing opposite it can run away for ever. */
    private static boolean isOfUse(double newLower, double upper) {
        return newLower > -TOO_LARGE && (newLower < TOO_LARGE || upper < POSITIVE_INFINITY);
    }

    /** Takes a bound however little it gains, as a branch must. */
    public void impose(int column, double newLower, double newUpper) {
        double low = newLower > lower[column] ? newLower : lower[column];
        double high = newUpper < upper[column] ? newUpper : upper[column];
        if (low > high) {
            if (integer[column] || low - high > CROSSING * (1 + Math.abs(low))) {
                empty = true;
                return;
            }
            low = Math.min(low, upper[column]);
            high = low;
        }
        if (low != lower[column] || high != upper[column]) {
            remember(column);
            lower[column] = low;
            upper[column] = high;
        }
    }

    /** The present position on the trail. */
    public int mark() {
        return trailSize;
    }

    /** The column of a change on the trail. */
    public int changedAt(int position) {
        return trailColumns[position];
    }

    /** That column's width before the change. */
    double widthBefore(int position) {
        return trailBounds[2 * position + 1] - trailBounds[2 * position];
    }

    /** Goes back to a mark, at which the domain was not empty. */
    public void undo(int mark) {
        while (trailSize > mark) {
            trailSize--;
            lower[trailColumns[trailSize]] = trailBounds[2 * trailSize];
            upper[trailColumns[trailSize]] = trailBounds[2 * trailSize + 1];
        }
        empty = false;
    }

    /** Takes on a node's bounds, with an empty trail. */
    public void moveTo(BoundChanges bounds) {
        System.arraycopy(rootLower, 0, lower, 0, lower.length);
        System.arraycopy(rootUpper, 0, upper, 0, upper.length);
        bounds.applyTo(restorer);
        trailSize = 0;
        empty = false;
        for (int column = 0; column < lower.length; column++) {
            empty |= lower[column] > upper[column];
        }
    }

    /** The columns that are on the trail, each once. */
    public int[] changedColumns() {
        BitSet changed = new BitSet(lower.length);
        for (int position = 0; position < trailSize; position++) {
            changed.set(trailColumns[position]);
        }
        return changed.stream().toArray();
    }

    private void remember(int column) {
        if (trailSize == trailColumns.length) {
            trailColumns = Arrays.copyOf(trailColumns, 2 * trailSize);
            trailBounds = Arrays.copyOf(trailBounds, 4 * trailSize);
        }
        trailColumns[trailSize] = column;
        trailBounds[2 * trailSize] = lower[column];
        trailBounds[2 * trailSize + 1] = upper[column];
        trailSize++;
    }

    /** Writes bounds with no trail and no second thoughts. */
    private final class Restorer implements ShrinkingBox {
        @Override
        public double lower(int column) {
            return lower[column];
        }

        @Override
        public double upper(int column) {
            return upper[column];
        }

        @Override
        public void restrict(int column, double newLower, double newUpper) {
            lower[column] = Math.max(lower[column], newLower);
            upper[column] = Math.min(upper[column], newUpper);
        }
    }
}
