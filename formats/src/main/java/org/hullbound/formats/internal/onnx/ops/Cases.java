package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.symbolic.Affine;
import org.hullbound.formats.internal.symbolic.Circuit;
import org.hullbound.formats.internal.symbolic.Selection;

/**
 * A tensor whose elements each take one of three values, by the sign of a test: a comparison, a mask, and whatever is
 * computed from them. Arithmetic goes case by case, until the cases meet where the test is 0 and so make a kink.
 *
 * @param tests constant where the three values are the same
 * @param above the values where the test is positive
 * @param at the values where it is 0
 * @param below the values where it is negative
 * @param maker how messages name the node that made it
 */
record Cases(Tensor tests, Tensor above, Tensor at, Tensor below, String maker) {
    private static final String UNNAMED = "a step of this node";

    /** A function of the sign of each test, which gives it as -1, 0 or 1. */
    static Tensor bySign(Tensor tests, UnaryOperator<Tensor> ofSigns) {
        Function<Integer, Tensor> where = sign -> ofSigns.apply(Tensor.of(tests.dims, DataType.DOUBLE, i -> {
            Affine test = tests.get(i);
            return Affine.of(test.isConstant() ? Math.signum(test.constant()) : sign);
        }));
        return Tensor.of(new Cases(tests, where.apply(1), where.apply(0), where.apply(-1), UNNAMED));
    }

    /** Applies an element-wise function case by case. Elements that meet must have one test, up to a factor. */
    static Tensor apply(List<Tensor> operands, Function<List<Tensor>, Tensor> function) {
        int[] dims = operands.stream().map(operand -> operand.dims).reduce(new int[0], Dims::broadcast);
        Affine[] tests = new Affine[Dims.size(dims)];
        Arrays.fill(tests, Affine.ZERO);
        List<Cases> aligned = new ArrayList<>();
        for (Tensor operand : operands) {
            Cases cases = of(operand.broadcastTo(dims));
            aligned.add(operand.jumps() ? cases.alignedWith(tests) : cases);
        }
        Function<Function<Cases, Tensor>, Tensor> inCase = side -> {
            Tensor values = function.apply(aligned.stream().map(side).toList());
            values.requireContinuous();
            return values;
        };
        return Tensor.of(new Cases(
                Tensor.of(dims, DataType.DOUBLE, i -> tests[i]),
                inCase.apply(Cases::above),
                inCase.apply(Cases::at),
                inCase.apply(Cases::below),
                UNNAMED));
    }

    static Cases joined(List<Tensor> parts, Function<List<Tensor>, Tensor> join) {
        List<Cases> all = parts.stream().map(Cases::of).toList();
        Function<Function<Cases, Tensor>, Tensor> joined =
                side -> join.apply(all.stream().map(side).toList());
        return new Cases(
                joined.apply(Cases::tests),
                joined.apply(Cases::above),
                joined.apply(Cases::at),
                joined.apply(Cases::below),
                UNNAMED);
    }

    Cases rearranged(UnaryOperator<Tensor> move) {
        return new Cases(move.apply(tests), move.apply(above), move.apply(at), move.apply(below), maker);
    }

    Cases madeBy(String node) {
        return new Cases(tests, above, at, below, node);
    }

    Stream<Tensor> values() {
        return Stream.of(above, at, below);
    }

    /** The tensor without cases, where no element jumps. */
    Optional<Tensor> continuous(Circuit circuit) {
        circuit.budget().store(4L * at.size());
        if (values().allMatch(Tensor::holdsIntegers)) {
            return Optional.of(at)
                    .filter(values -> IntStream.range(0, at.size())
                            .allMatch(i -> above.integer(i) == at.integer(i) && below.integer(i) == at.integer(i)));
        }
        List<Selection> selections = new ArrayList<>();
        for (int i = 0; i < at.size(); i++) {
            Optional<Selection> selection = Selection.of(circuit, tests.get(i), above.get(i), at.get(i), below.get(i));
            if (selection.isEmpty()) {
                return Optional.empty();
            }
            selections.add(selection.get());
        }
        return Optional.of(Tensor.of(at.dims, at.type, i -> selections.get(i).asNeurons(circuit)));
    }

    InvalidInputException refusal() {
        return Call.unsupported("The result of " + maker + " is not continuous: it jumps where a comparison of values"
                + " that depend on the input changes.");
    }

    private static Cases of(Tensor tensor) {
        return tensor.cases()
                .orElseGet(() -> new Cases(Tensor.scalar(0).broadcastTo(tensor.dims), tensor, tensor, tensor, UNNAMED));
    }

    /** The same values for these tests, of which it fills in those that are still constant. */
    private Cases alignedWith(Affine[] shared) {
        BitSet reversed = new BitSet();
        for (int i = 0; i < shared.length; i++) {
            Affine own = tests.get(i);
            if (shared[i].isConstant()) {
                shared[i] = own;
            } else if (!own.isConstant()) {
                reversed.set(i, own.ratioTo(shared[i]).orElseThrow(this::refusal) < 0);
            }
        }
        return reversed.isEmpty()
                ? this
                : new Cases(tests, below.orElse(reversed::get, above), at, above.orElse(reversed::get, below), maker);
    }
}
