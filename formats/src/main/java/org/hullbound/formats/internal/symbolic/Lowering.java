package org.hullbound.formats.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Matrix;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.formats.internal.SizeLimits;

/** Sorts the neurons that some outputs depend on into layers, by depth and then by activation. */
public final class Lowering {
    /** What an empty row of a sparse matrix takes, in weights. */
    private static final int ROW_COST = 4;

    private final Circuit circuit;
    private final int firstInput;
    private final int inputCount;

    /** The units of each layer, after the inputs. */
    private final List<List<Integer>> groups = new ArrayList<>();

    private final int[] groupOf;
    private final int[] positions;
    private final BitSet used = new BitSet();
    private long weightCount;

    /** The network's inputs are {@code inputCount} of the circuit's, from {@code firstInput} on. */
    public Lowering(Circuit circuit, int firstInput, int inputCount) {
        this.circuit = circuit;
        this.firstInput = firstInput;
        this.inputCount = inputCount;
        this.groupOf = new int[circuit.unitCount()];
        this.positions = new int[circuit.unitCount()];
    }

    /** Call once. Empty where the outputs depend on any other input. */
    public Optional<Lowered> lower(List<Affine> outputs) {
        Head head = Head.of(circuit, outputs);
        if (!markAll(head.scores())) {
            return Optional.empty();
        }
        addGroup(IntStream.range(firstInput, firstInput + inputCount).boxed().toList());
        Map<Integer, List<Integer>> alike = new TreeMap<>(Comparator.comparingInt(circuit::depth)
                .thenComparing(unit -> circuit.neuron(unit).curve()));
        used.stream()
                .filter(unit -> !circuit.isInput(unit))
                .forEach(unit ->
                        alike.computeIfAbsent(unit, first -> new ArrayList<>()).add(unit));
        NetworkBuilder builder = Network.builder(inputCount);
        Map<Integer, Activation> activations = new HashMap<>();
        for (List<Integer> units : alike.values()) {
            circuit.neuron(units.get(0))
                    .curve()
                    .activation()
                    .ifPresent(smooth -> activations.put(groups.size() - 1, smooth));
            addLayer(
                    builder,
                    units.stream().map(unit -> circuit.neuron(unit).sum()).toList(),
                    units.stream()
                            .mapToDouble(unit -> circuit.neuron(unit).slope())
                            .toArray());
            addGroup(units);
        }
        List<Affine> deepest =
                groups.get(groups.size() - 1).stream().map(Affine::unit).toList();
        if (alike.isEmpty() || !head.scores().equals(deepest)) {
            addLayer(
                    builder,
                    head.scores(),
                    head.scores().stream().mapToDouble(score -> 1).toArray());
        }
        return Optional.of(new Lowered(builder.build(), activations, head.link(), head.keptOutputs()));
    }

    /** Returns whether they depend on the network's inputs alone. */
    private boolean markAll(List<Affine> outputs) {
        outputs.forEach(this::markUsed);
        for (int unit = used.length() - 1; unit >= 0; unit = used.previousSetBit(unit - 1)) {
            if (!circuit.isInput(unit)) {
                circuit.requireActivation(unit);
                markUsed(circuit.neuron(unit).sum());
            } else if (unit < firstInput || unit >= firstInput + inputCount) {
                return false;
            }
        }
        return true;
    }

    private void markUsed(Affine sum) {
        Circuit.requireFinite(sum.isFinite());
        circuit.budget().work(sum.units.length);
        for (int unit : sum.units) {
            used.set(unit);
        }
    }

    private void addGroup(List<Integer> units) {
        for (int position = 0; position < units.size(); position++) {
            groupOf[units.get(position)] = groups.size();
            positions[units.get(position)] = position;
        }
        groups.add(units);
    }

    private void addLayer(NetworkBuilder builder, List<Affine> sums, double[] slopes) {
        builder.leaky(sums.stream().mapToDouble(Affine::constant).toArray(), slopes);
        BitSet sources = new BitSet();
        sums.forEach(sum -> Arrays.stream(sum.units).forEach(unit -> sources.set(groupOf[unit])));
        if (sources.isEmpty()) {
            sources.set(0);
        }
        sources.stream().forEach(group -> builder.from(new Link(group - 1, matrix(sums, group))));
    }

    private Matrix matrix(List<Affine> sums, int group) {
        int[][] places = new int[sums.size()][];
        double[][] weights = new double[sums.size()][];
        for (int j = 0; j < places.length; j++) {
            Affine sum = sums.get(j);
            circuit.budget().work(sum.units.length);
            int[] terms = IntStream.range(0, sum.units.length)
                    .filter(k -> groupOf[sum.units[k]] == group)
                    .toArray();
            weightCount += Math.max(terms.length, ROW_COST);
            SizeLimits.requireNetworkSize(groups.size(), sums.size(), weightCount);
            circuit.budget().store(Math.max(terms.length, ROW_COST));
            places[j] = Arrays.stream(terms).map(k -> positions[sum.units[k]]).toArray();
            weights[j] = Arrays.stream(terms).mapToDouble(k -> sum.weights[k]).toArray();
        }
        return Matrix.sparse(groups.get(group).size(), places, weights);
    }
}
