package org.hullbound.formats.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Shape;
import org.hullbound.formats.internal.SizeLimits;

/**
 * The units of a network as it is being discovered: first the inputs, then one neuron for each kink. Affine maps make
 * no units, so they fold into the next neuron's weights.
 */
public final class Circuit {
    /** A batch is traced with two rows, and some neurons reach no output, so a circuit outgrows its network. */
    private static final int WEIGHT_SLACK = 32;

    private final int inputCount;
    private final Budget budget;
    private final boolean mergesMirrors;
    private final Accumulator accumulator;
    private final List<Neuron> neurons = new ArrayList<>();
    private final Map<Kink, Integer> unitByKink = new HashMap<>();
    private final IntegerRanges integers = new IntegerRanges(this);
    private final int[] unitsAtDepth = new int[SizeLimits.LAYERS + 1];
    private long denseWeights;
    private boolean hasMirrors;

    /** A sum, and the slope that it gets where it is negative. */
    record Kink(Affine sum, double slope) {}

    /** Its depth is 1 where it reads only inputs. */
    record Neuron(Affine sum, double slope, int depth, Shape shape) {}

    /** Where it merges mirrors, {@code relu(x)} and {@code relu(-x)} share one neuron, as they differ by {@code x}. */
    public Circuit(int inputCount, Budget budget, boolean mergesMirrors) {
        this.inputCount = inputCount;
        this.budget = budget;
        this.mergesMirrors = mergesMirrors;
        this.accumulator = new Accumulator(budget);
        this.unitsAtDepth[0] = inputCount;
    }

    public Affine input(int index) {
        return Affine.unit(index);
    }

    public IntegerRanges integers() {
        return integers;
    }

    public Budget budget() {
        return budget;
    }

    /** The one accumulator. Take its sum before any other arithmetic. */
    public Accumulator sum() {
        return accumulator;
    }

    /** Whether merging mirrors would have merged any. */
    public boolean hasMirrors() {
        return hasMirrors;
    }

    public Affine plus(Affine a, Affine b) {
        return b.isConstant()
                ? a.withConstant(a.constant + b.constant)
                : sum().add(1, a).add(1, b).take();
    }

    public Affine minus(Affine a, Affine b) {
        return b.isConstant()
                ? a.withConstant(a.constant - b.constant)
                : sum().add(1, a).add(-1, b).take();
    }

    public Affine times(double factor, Affine a) {
        return factor == 1 ? a : sum().add(factor, a).take();
    }

    /** {@code x} where it is positive, and {@code slope * x} elsewhere. */
    public Affine leaky(Affine x, double slope) {
        requireFinite(x.isFinite() && Double.isFinite(slope));
        budget.work(x.units.length);
        if (slope == 1 || hasSign(x, 1)) {
            return x;
        }
        if (hasSign(x, -1)) {
            return times(slope, x);
        }
        if (slope == 0) {
            Affine mirror = times(-1, x);
            boolean mirrored = unitByKink.containsKey(new Kink(mirror, 0));
            hasMirrors |= mirrored;
            if (mergesMirrors && (mirrored || shape(x) == Shape.CONCAVE)) {
                return plus(x, neuron(mirror, 0));
            }
        }
        return neuron(x, slope + 0.0);
    }

    public static void requireFinite(boolean finite) {
        if (!finite) {
            throw new InvalidInputException(
                    "A weight is NaN or infinite.",
                    "Every number in a network must be finite. If training diverged, train again.");
        }
    }

    /** What the signs prove, by the same rules as {@link Network#shape}. */
    Shape shape(Affine x) {
        Shape shape = Shape.AFFINE;
        for (int k = 0; k < x.units.length; k++) {
            if (!isInput(x.units[k])) {
                shape = shape.plus(neuron(x.units[k]).shape().times(x.weights[k]));
            }
        }
        return shape;
    }

    int inputCount() {
        return inputCount;
    }

    int unitCount() {
        return inputCount + neurons.size();
    }

    boolean isInput(int unit) {
        return unit < inputCount;
    }

    Neuron neuron(int unit) {
        return neurons.get(unit - inputCount);
    }

    int depth(int unit) {
        return isInput(unit) ? 0 : neuron(unit).depth();
    }

    private Affine neuron(Affine sum, double slope) {
        return Affine.unit(unitByKink.computeIfAbsent(new Kink(sum, slope), kink -> {
            int depth = countIn(sum);
            Shape inner = shape(sum);
            Shape outer = slope < 1 ? Shape.CONVEX : Shape.CONCAVE;
            boolean composes = inner == Shape.AFFINE || (slope >= 0 && inner == outer);
            neurons.add(new Neuron(sum, slope, depth, composes ? outer : Shape.GENERAL));
            return inputCount + neurons.size() - 1;
        }));
    }

    /**
     * Counts a new neuron against the limits, and returns its depth. A network's layers are dense, so it has a weight
     * for each unit of the layer before. That shows a graph to be too large long before all of it is traced.
     */
    private int countIn(Affine sum) {
        int deepest = 0;
        for (int unit : sum.units) {
            deepest = Math.max(deepest, depth(unit));
        }
        denseWeights += unitsAtDepth[deepest];
        budget.requireNetworkSize(deepest + 1L, neurons.size() + 1L, denseWeights / WEIGHT_SLACK);
        unitsAtDepth[deepest + 1]++;
        return deepest + 1;
    }

    /** Whether {@code sign * x} is never negative, as a sum of neurons that are not. */
    private boolean hasSign(Affine x, int sign) {
        for (int k = 0; k < x.units.length; k++) {
            if (isInput(x.units[k]) || neuron(x.units[k]).slope() > 0 || sign * x.weights[k] < 0) {
                return false;
            }
        }
        return sign * x.constant >= 0;
    }
}
