package org.hullbound.formats.internal.symbolic;

import java.util.Optional;
import java.util.OptionalDouble;

/** {@code test > 0 ? above : below}, where the two meet as the test passes 0. */
public final class Selection {
    /** From here on, a softplus is its argument to a float's precision. */
    private static final double SHORTCUT = 15;

    private final Affine test;
    private final Affine above;
    private final Affine below;

    /** The factor that turns the test into {@code above - below}. */
    private final double rise;

    private Selection(Affine test, Affine above, Affine below, double rise) {
        this.test = test;
        this.above = above;
        this.below = below;
        this.rise = rise;
    }

    /** Empty where the value jumps, be it only to the value {@code at} where the test is 0. Makes no neuron. */
    public static Optional<Selection> of(Circuit circuit, Affine test, Affine above, Affine at, Affine below) {
        if (test.isConstant() || (above.equals(at) && below.equals(at))) {
            return Optional.of(new Selection(test, at, at, 0));
        }
        if (isSoftplusWithShortcut(circuit, test, above, below) && (at.equals(above) || at.equals(below))) {
            return Optional.of(new Selection(test, below, below, 0));
        }
        return meeting(circuit, test, above, at, below)
                .or(() -> meeting(
                        circuit,
                        test,
                        onSide(circuit, above, test, 1),
                        onSide(circuit, at, test, 1),
                        onSide(circuit, below, test, -1)));
    }

    public Affine asNeurons(Circuit circuit) {
        if (rise == 0) {
            return above;
        }
        OptionalDouble slope = below.ratioTo(above);
        if (slope.isPresent() && above.ratioTo(test).orElse(0) > 0) {
            return circuit.leaky(above, slope.getAsDouble());
        }
        Extrema extrema = new Extrema(circuit);
        return rise > 0 ? extrema.max(above, below) : extrema.min(above, below);
    }

    /** PyTorch takes a softplus to be its argument from a threshold on, where no float could tell them apart. */
    private static boolean isSoftplusWithShortcut(Circuit circuit, Affine test, Affine above, Affine below) {
        if (below.units.length != 1 || below.constant != 0 || circuit.isInput(below.units[0])) {
            return false;
        }
        Circuit.Neuron neuron = circuit.neuron(below.units[0]);
        double scale =
                neuron.sum().withConstant(0).ratioTo(test.withConstant(0)).orElse(0);
        return neuron.curve() == Curve.SOFTPLUS
                && scale > 0
                && neuron.sum().constant - scale * test.constant >= SHORTCUT
                && Math.abs(above.ratioTo(neuron.sum()).orElse(0) / below.weights[0] - 1) < 1e-7;
    }

    private static Optional<Selection> meeting(Circuit circuit, Affine test, Affine above, Affine at, Affine below) {
        OptionalDouble rise = circuit.minus(above, below).ratioTo(test);
        boolean meet = rise.isPresent()
                && (at.equals(above)
                        || at.equals(below)
                        || circuit.minus(at, below).ratioTo(test).isPresent());
        return meet ? Optional.of(new Selection(test, above, below, rise.getAsDouble())) : Optional.empty();
    }

    /** On one side of the test, the neurons that have their kink at it are affine. */
    private static Affine onSide(Circuit circuit, Affine value, Affine test, int side) {
        Accumulator sum = circuit.sum().add(1, Affine.of(value.constant));
        for (int k = 0; k < value.units.length; k++) {
            int unit = value.units[k];
            double ratio = circuit.isInput(unit) || circuit.neuron(unit).curve() != Curve.KINK
                    ? 0
                    : circuit.neuron(unit).sum().ratioTo(test).orElse(0);
            if (ratio == 0) {
                sum.add(value.weights[k], Affine.unit(unit));
            } else {
                Circuit.Neuron neuron = circuit.neuron(unit);
                sum.add(value.weights[k] * (ratio * side > 0 ? 1 : neuron.slope()), neuron.sum());
            }
        }
        return sum.take();
    }
}
