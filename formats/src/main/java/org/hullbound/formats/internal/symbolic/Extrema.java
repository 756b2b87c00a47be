package org.hullbound.formats.internal.symbolic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hullbound.api.network.Shape;

/** Writes maxima and minima as neurons, each in the form whose signs still show convexity. */
public final class Extrema {
    /** Exporters write the largest float for a missing limit. */
    private static final double NO_LIMIT = 3e38;

    /** From here on, {@code c + relu(x - c)} would lose digits of {@code x} that matter. */
    private static final double HUGE = 1e9;

    private static final int MOST_PIECES = 16;

    private final Circuit circuit;

    public Extrema(Circuit circuit) {
        this.circuit = circuit;
    }

    public Affine max(Affine a, Affine b) {
        if (a.isConstant() && b.isConstant()) {
            return Affine.of(Math.max(a.constant, b.constant));
        }
        if (isNoLimit(a) || isNoLimit(b)) {
            return isNoLimit(a) ? b : a;
        }
        OptionalDouble ratio = a.isConstant() ? OptionalDouble.empty() : b.ratioTo(a);
        if (ratio.isPresent()) {
            double slope = ratio.getAsDouble();
            return Math.abs(slope) <= 1 ? circuit.leaky(a, slope) : circuit.leaky(b, 1 / slope);
        }
        if (Math.max(Math.abs(a.constant), Math.abs(b.constant)) > HUGE) {
            return Math.abs(a.constant) < Math.abs(b.constant) ? raise(a, b) : raise(b, a);
        }
        Shape difference = circuit.shape(circuit.minus(a, b));
        if (difference == Shape.CONVEX || difference == Shape.CONCAVE) {
            return difference == Shape.CONVEX ? raise(b, a) : raise(a, b);
        }
        if (difference == Shape.GENERAL
                && circuit.shape(a).isConvex()
                && circuit.shape(b).isConvex()) {
            Optional<Affine> convex = maxByPieces(a, b).or(() -> maxByPieces(b, a));
            if (convex.isPresent()) {
                return convex.get();
            }
        }
        return a.units.length < b.units.length ? raise(a, b) : raise(b, a);
    }

    /** Of one value or more. A rising activation that all of them share is taken out, which saves a neuron for each. */
    public Affine max(List<Affine> values) {
        List<Circuit.Neuron> neurons =
                values.stream().flatMap(x -> circuit.asNeuron(x).stream()).toList();
        if (neurons.size() < values.size() || !neurons.stream().allMatch(other -> risesAlike(neurons.get(0), other))) {
            return inTurn(values);
        }
        Circuit.Neuron shared = neurons.get(0);
        Affine sum = inTurn(neurons.stream().map(Circuit.Neuron::sum).toList());
        return shared.curve() == Curve.KINK ? circuit.leaky(sum, shared.slope()) : circuit.curved(shared.curve(), sum);
    }

    private static boolean risesAlike(Circuit.Neuron one, Circuit.Neuron other) {
        return one.curve() == other.curve()
                && one.slope() == other.slope()
                && (one.curve() == Curve.KINK ? one.slope() >= 0 : one.curve().isRising());
    }

    /** One after another keeps convexity, and by halves keeps a long list shallow. */
    private Affine inTurn(List<Affine> values) {
        int half = values.size() / 2;
        return values.size() <= MOST_PIECES
                ? values.stream().reduce(this::max).orElseThrow()
                : max(inTurn(values.subList(0, half)), inTurn(values.subList(half, values.size())));
    }

    public Affine min(Affine a, Affine b) {
        return negated(max(negated(a), negated(b)));
    }

    public Affine clip(Affine x, Affine lower, Affine upper) {
        boolean plain = lower.isConstant()
                && upper.isConstant()
                && -HUGE < lower.constant
                && lower.constant < upper.constant
                && upper.constant < HUGE;
        // Side by side, the two kinks take one layer and not two.
        return plain
                ? circuit.minus(raise(lower, x), circuit.leaky(circuit.minus(x, upper), 0))
                : min(max(x, lower), upper);
    }

    /** {@code base + relu(other - base)} */
    private Affine raise(Affine base, Affine other) {
        return circuit.plus(circuit.leaky(circuit.minus(other, base), 0), base);
    }

    /**
     * The difference of two convex values has no shape. But a small one is the maximum of a few affine pieces, and
     * taking those in one at a time keeps every step convex.
     */
    private Optional<Affine> maxByPieces(Affine whole, Affine split) {
        Deque<Affine> open = new ArrayDeque<>(List.of(split));
        Set<Affine> pieces = new LinkedHashSet<>();
        for (int steps = 1; !open.isEmpty(); steps++) {
            if (steps >= 2 * MOST_PIECES) {
                return Optional.empty();
            }
            Affine x = open.pop();
            int last = x.units.length - 1;
            if (last < 0 || circuit.isInput(x.units[last])) {
                pieces.add(x);
                continue;
            }
            Circuit.Neuron neuron = circuit.neuron(x.units[last]);
            if (neuron.curve() != Curve.KINK) {
                return Optional.empty();
            }
            double weight = x.weights[last];
            Affine rest = circuit.withoutLast(x);
            open.push(circuit.sum().add(1, rest).add(weight, neuron.sum()).take());
            open.push(circuit.sum()
                    .add(1, rest)
                    .add(weight * neuron.slope(), neuron.sum())
                    .take());
        }
        Affine max = whole;
        for (Affine piece : pieces) {
            max = raise(piece, max);
        }
        return Optional.of(max);
    }

    private Affine negated(Affine x) {
        return circuit.times(-1, x);
    }

    private static boolean isNoLimit(Affine x) {
        return x.isConstant() && x.constant < -NO_LIMIT;
    }
}
