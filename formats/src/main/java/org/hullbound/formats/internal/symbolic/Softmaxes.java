package org.hullbound.formats.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.symbolic.Circuit.Neuron;
import org.jspecify.annotations.Nullable;

/**
 * Writes a softmax as neurons: each share is the sigmoid of a score's lead over the log-sum-exp of the others. It
 * remembers the scores, so that a softmax at the outputs can become a link function.
 */
public final class Softmaxes {
    /** Scores, and the share of each. */
    record Softmax(List<Affine> scores, List<Affine> shares) {}

    private final Circuit circuit;
    private final Map<List<Affine>, Softmax> byScores = new HashMap<>();
    private final Map<Affine, Softmax> byShare = new HashMap<>();

    Softmaxes(Circuit circuit) {
        this.circuit = circuit;
    }

    public List<Affine> shares(List<Affine> scores) {
        if (scores.size() == 1) {
            return List.of(Affine.of(1));
        }
        circuit.budget().work(scores.stream().mapToLong(s -> 1 + s.units.length).sum());
        return byScores.computeIfAbsent(scores, unused -> {
                    List<Affine> shares = new ArrayList<>();
                    addShares(scores, null, shares);
                    Softmax softmax = new Softmax(scores, shares);
                    shares.forEach(share -> byShare.put(share, softmax));
                    return softmax;
                })
                .shares();
    }

    public Affine logSumExp(List<Affine> scores) {
        int half = scores.size() / 2;
        return half == 0
                ? scores.get(0)
                : logSumExp(logSumExp(scores.subList(0, half)), logSumExp(scores.subList(half, scores.size())));
    }

    /** Of a sigmoid, or of a sum of such and of exponentials. Empty for anything else. */
    public Optional<Affine> log(Affine x) {
        return logsOfTerms(x).map(this::logSumExp);
    }

    /** One term of such a sum over the whole, as where probabilities are normalised. */
    public Optional<Affine> quotient(Affine part, Affine whole) {
        if (isOne(whole)) {
            return Optional.of(circuit.times(1 / whole.weights[0], part));
        }
        int term = part.isConstant() ? whole.units.length : Arrays.binarySearch(whole.units, part.units[0]);
        if (part.isConstant() ? whole.constant == 0 : term < 0 || part.units.length > 1 || part.constant != 0) {
            return Optional.empty();
        }
        double factor = part.isConstant() ? part.constant / whole.constant : part.weights[0] / whole.weights[term];
        return logsOfTerms(whole).map(logs -> circuit.times(factor, shares(logs).get(term)));
    }

    Optional<Softmax> of(Affine share) {
        return Optional.ofNullable(byShare.get(share));
    }

    /** Whether these are {@code sigmoid(-s)} and {@code sigmoid(s)}, in any spelling. */
    boolean areTwoClasses(Affine first, Affine second) {
        return circuit.sumUnder(Curve.SIGMOID, second)
                .filter(score -> circuit.plus(first, second).equals(Affine.of(1))
                        || circuit.sumUnder(Curve.SIGMOID, first).equals(Optional.of(circuit.times(-1, score))))
                .isPresent();
    }

    /** Whether it is a multiple of the sum of all classes' probabilities. */
    private boolean isOne(Affine sum) {
        List<Affine> units = Arrays.stream(sum.units).mapToObj(Affine::unit).toList();
        circuit.budget().work(10L * units.size());
        return sum.constant == 0
                && Arrays.stream(sum.weights).allMatch(weight -> weight == sum.weights[0])
                && ((units.size() == 2 && areTwoClasses(units.get(0), units.get(1)))
                        || of(units.get(0))
                                .filter(all -> all.shares().equals(units))
                                .isPresent());
    }

    /** The constant's comes last. */
    private Optional<List<Affine>> logsOfTerms(Affine x) {
        boolean positive = x.constant >= 0
                && IntStream.range(0, x.units.length)
                        .allMatch(k -> x.weights[k] > 0
                                && !circuit.isInput(x.units[k])
                                && List.of(Curve.EXP, Curve.SIGMOID)
                                        .contains(circuit.neuron(x.units[k]).curve()));
        if (!positive) {
            return Optional.empty();
        }
        List<Affine> logs = new ArrayList<>();
        for (int k = 0; k < x.units.length; k++) {
            Neuron neuron = circuit.neuron(x.units[k]);
            Affine log = neuron.curve() == Curve.EXP
                    ? neuron.sum()
                    : circuit.times(-1, circuit.curved(Curve.SOFTPLUS, circuit.times(-1, neuron.sum())));
            logs.add(circuit.plus(log, Affine.of(Math.log(x.weights[k]))));
        }
        if (x.constant > 0) {
            logs.add(Affine.of(Math.log(x.constant)));
        }
        return Optional.of(logs);
    }

    /** By halves, given the log-sum-exp of the scores outside these. */
    private void addShares(List<Affine> scores, @Nullable Affine outside, List<Affine> shares) {
        if (scores.size() == 1 && outside != null) {
            shares.add(circuit.curved(Curve.SIGMOID, circuit.minus(scores.get(0), outside)));
            return;
        }
        List<Affine> left = scores.subList(0, scores.size() / 2);
        List<Affine> right = scores.subList(scores.size() / 2, scores.size());
        addShares(left, outside == null ? logSumExp(right) : logSumExp(outside, logSumExp(right)), shares);
        addShares(right, outside == null ? logSumExp(left) : logSumExp(outside, logSumExp(left)), shares);
    }

    private Affine logSumExp(Affine a, Affine b) {
        return b.isConstant() && !a.isConstant()
                ? logSumExp(b, a)
                : circuit.plus(circuit.curved(Curve.SOFTPLUS, circuit.minus(b, a)), a);
    }
}
