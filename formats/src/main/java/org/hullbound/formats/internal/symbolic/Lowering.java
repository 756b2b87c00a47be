package org.hullbound.formats.internal.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.formats.internal.SizeLimits;

/** Sorts the neurons that some outputs depend on into layers by depth. */
public final class Lowering {
    private final Circuit circuit;
    private final int firstInput;
    private final int inputCount;
    private final List<List<Integer>> unitsByDepth = new ArrayList<>();
    private final int[] positions;
    private final BitSet used = new BitSet();
    private long weightCount;

    /** The network's inputs are {@code inputCount} of the circuit's, from {@code firstInput} on. */
    public Lowering(Circuit circuit, int firstInput, int inputCount) {
        this.circuit = circuit;
        this.firstInput = firstInput;
        this.inputCount = inputCount;
        this.positions = new int[circuit.unitCount()];
    }

    /** Call once. Empty where the outputs depend on any other input. */
    public Optional<Network> lower(List<Affine> outputs) {
        outputs.forEach(this::markUsed);
        for (int unit = used.length() - 1; unit >= 0; unit = used.previousSetBit(unit - 1)) {
            if (!circuit.isInput(unit)) {
                markUsed(circuit.neuron(unit).sum());
            } else if (unit < firstInput || unit >= firstInput + inputCount) {
                return Optional.empty();
            }
        }
        IntStream.range(firstInput, firstInput + inputCount).forEach(this::place);
        used.stream().filter(unit -> !circuit.isInput(unit)).forEach(this::place);

        NetworkBuilder builder = Network.builder(inputCount);
        for (List<Integer> units : unitsByDepth.subList(1, unitsByDepth.size())) {
            addLayer(
                    builder,
                    units.stream().map(unit -> circuit.neuron(unit).sum()).toList(),
                    units.stream()
                            .mapToDouble(unit -> circuit.neuron(unit).slope())
                            .toArray());
        }
        List<Integer> deepest = unitsByDepth.get(unitsByDepth.size() - 1);
        if (unitsByDepth.size() == 1
                || !outputs.equals(deepest.stream().map(Affine::unit).toList())) {
            addLayer(builder, outputs, outputs.stream().mapToDouble(output -> 1).toArray());
        }
        return Optional.of(builder.build());
    }

    private void markUsed(Affine sum) {
        Circuit.requireFinite(sum.isFinite());
        circuit.budget().work(sum.units.length);
        for (int unit : sum.units) {
            used.set(unit);
        }
    }

    private void place(int unit) {
        if (circuit.depth(unit) == unitsByDepth.size()) {
            unitsByDepth.add(new ArrayList<>());
        }
        List<Integer> layer = unitsByDepth.get(circuit.depth(unit));
        positions[unit] = layer.size();
        layer.add(unit);
    }

    private void addLayer(NetworkBuilder builder, List<Affine> sums, double[] slopes) {
        builder.leaky(sums.stream().mapToDouble(Affine::constant).toArray(), slopes);
        Map<Integer, double[][]> weightsByDepth = new TreeMap<>();
        for (int j = 0; j < sums.size(); j++) {
            Affine sum = sums.get(j);
            for (int k = 0; k < sum.units.length; k++) {
                double[][] weights = weightsByDepth.computeIfAbsent(
                        circuit.depth(sum.units[k]), depth -> matrix(sums.size(), depth));
                weights[j][positions[sum.units[k]]] = sum.weights[k];
            }
        }
        if (weightsByDepth.isEmpty()) {
            builder.fromInput(matrix(sums.size(), 0));
        }
        weightsByDepth.forEach((depth, weights) -> {
            if (depth == 0) {
                builder.fromInput(weights);
            } else {
                builder.fromLayer(depth - 1, weights);
            }
        });
    }

    private double[][] matrix(int rows, int depth) {
        int columns = unitsByDepth.get(depth).size();
        weightCount += (long) rows * columns;
        SizeLimits.requireNetworkSize(unitsByDepth.size(), rows, weightCount);
        circuit.budget().store((long) rows * columns);
        return new double[rows][columns];
    }
}
