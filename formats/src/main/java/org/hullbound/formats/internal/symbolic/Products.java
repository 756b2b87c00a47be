package org.hullbound.formats.internal.symbolic;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.formats.internal.symbolic.Circuit.Neuron;

/** Knows the gated activations in the products by which exporters spell them out, such as {@code x * sigmoid(x)}. */
public final class Products {
    private static final double GELU_SCALE = Math.sqrt(2 / Math.PI);
    private static final double GELU_CUBIC = 0.044715;

    /** Files hold the constants of a formula as floats. */
    private static final double FLOAT_ERROR = 1e-6;

    private final Circuit circuit;

    public Products(Circuit circuit) {
        this.circuit = circuit;
    }

    /** The product of two values that depend on the input. Empty where no network computes it. */
    public Optional<Affine> of(Affine a, Affine b) {
        circuit.budget().work(4L * (a.units.length + b.units.length));
        return gated(a, b).or(() -> gated(b, a)).or(() -> {
            OptionalDouble ratio = b.ratioTo(a);
            return ratio.isPresent()
                    ? Optional.of(circuit.times(ratio.getAsDouble(), circuit.curved(Curve.SQUARE, a)))
                    : Optional.empty();
        });
    }

    private Optional<Affine> gated(Affine x, Affine gate) {
        if (gate.units.length != 1 || circuit.isInput(gate.units[0])) {
            return Optional.empty();
        }
        Neuron neuron = circuit.neuron(gate.units[0]);
        Affine sum = neuron.sum();
        return switch (neuron.curve()) {
            case SIGMOID -> withFactor(x, gate, Curve.SILU, sum, false);
            case SQUARE -> withFactor(x, gate, Curve.CUBE, sum, false);
            case ERF -> withFactor(x, gate, Curve.GELU, circuit.times(Math.sqrt(2), sum), true);
            case TANH -> underCubic(sum).flatMap(inner -> withFactor(x, gate, Curve.GELU_TANH, inner, true));
            default -> Optional.empty();
        };
    }

    /** The curve is its argument times a share. The gate's unit is that share, or if it is signed, twice that less 1. */
    private Optional<Affine> withFactor(Affine x, Affine gate, Curve curve, Affine argument, boolean signed) {
        OptionalDouble ratio = x.ratioTo(argument);
        if (ratio.isEmpty()) {
            return Optional.empty();
        }
        double weight = gate.weights[0];
        Affine unit = circuit.curved(curve, argument);
        return Optional.of(circuit.sum()
                .add(signed ? gate.constant - weight : gate.constant, x)
                .add((signed ? 2 : 1) * weight * ratio.getAsDouble(), unit)
                .take());
    }

    /** The t for which the sum is the cubic of {@link Curve#GELU_TANH}. */
    private Optional<Affine> underCubic(Affine sum) {
        int last = sum.units.length - 1;
        if (circuit.isInput(sum.units[last]) || circuit.neuron(sum.units[last]).curve() != Curve.CUBE) {
            return Optional.empty();
        }
        Affine base = circuit.neuron(sum.units[last]).sum();
        double scale = circuit.withoutLast(sum).ratioTo(base).orElse(0) / GELU_SCALE;
        double expected = GELU_SCALE * GELU_CUBIC * scale * scale * scale;
        return Math.abs(sum.weights[last] - expected) <= FLOAT_ERROR * Math.abs(expected)
                ? Optional.of(circuit.times(scale, base))
                : Optional.empty();
    }
}
