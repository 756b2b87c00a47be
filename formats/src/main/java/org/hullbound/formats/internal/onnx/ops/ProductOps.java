package org.hullbound.formats.internal.onnx.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.hullbound.formats.internal.symbolic.Accumulator;

/** Matrix products in all their spellings. Each is a sum over labelled axes, as in Einstein's notation. */
final class ProductOps {
    /** Labels for the axes that broadcast, apart from the letters of an equation. */
    private static final String BATCH_LABELS = "0123456789!#$%&*";

    private ProductOps() {}

    static void register(Operators ops) {
        ops.add("Gemm", ProductOps::gemm);
        ops.add("MatMul", call -> matMul(call, call.input(0), call.input(1)));
        ops.add("Einsum", call -> einsum(call, call.text("equation", "").replace(" ", ""), call.all()));
    }

    static Tensor matMul(Call call, Tensor a, Tensor b) {
        String left = a.rank() == 1 ? "k" : "...mk";
        String right = b.rank() == 1 ? "k" : "...kn";
        if (a.rank() == 0 || b.rank() == 0 || a.dim(a.rank() - 1) != b.dim(Math.max(0, b.rank() - 2))) {
            throw Dims.mismatch(a.dims, b.dims);
        }
        String result = "..." + (a.rank() == 1 ? "" : "m") + (b.rank() == 1 ? "" : "n");
        return einsum(call, left + "," + right + "->" + result, List.of(a, b));
    }

    private static Tensor gemm(Call call) {
        Tensor a = call.input(0);
        Tensor b = call.input(1);
        Dims.require(a.rank() == 2 && b.rank() == 2, "Gemm takes two matrices");
        Tensor product = matMul(
                call,
                call.integer("transA", 0) == 0 ? a : a.transposed(1, 0),
                call.integer("transB", 0) == 0 ? b : b.transposed(1, 0));
        Tensor scaled = ArithmeticOps.times(call, product, Tensor.scalar(call.real("alpha", 1)));
        return call.optional(2)
                .map(bias -> ArithmeticOps.times(call, bias, Tensor.scalar(call.real("beta", 1))))
                .map(bias -> ArithmeticOps.plus(call, scaled, bias))
                .orElse(scaled);
    }

    private static Tensor einsum(Call call, String equation, List<Tensor> operands) {
        String[] sides = equation.split("->", -1);
        String[] terms = sides[0].split(",", -1);
        Dims.require(
                equation.length() < 200 && sides.length <= 2 && terms.length == operands.size(),
                "the equation does not fit the inputs");
        List<String> labels = new ArrayList<>();
        int batchRank = 0;
        for (int i = 0; i < terms.length; i++) {
            int unnamed = terms[i].contains("...") ? operands.get(i).rank() - (terms[i].length() - 3) : 0;
            labels.add(terms[i].replace("...", batchLabels(unnamed)));
            Dims.require(labels.get(i).length() == operands.get(i).rank(), "the equation does not fit the inputs");
            batchRank = Math.max(batchRank, unnamed);
        }
        String result = (sides.length == 2 ? sides[1] : "..." + lettersUsedOnce(sides[0]))
                .replace("...", batchLabels(batchRank));

        Tensor product = Tensor.scalar(1).typed(operands.get(0).type);
        String held = "";
        int next = 0;
        if (operands.size() > 1) {
            product = operands.get(0);
            held = labels.get(next++);
        }
        for (; next < operands.size(); next++) {
            String later = result + String.join("", labels.subList(next + 1, labels.size()));
            String kept =
                    next == operands.size() - 1 ? result : filter(held + labels.get(next), c -> later.indexOf(c) >= 0);
            product =
                    contract(call, new Operand(product, held), new Operand(operands.get(next), labels.get(next)), kept);
            held = kept;
        }
        return product.typed(operands.get(0).type);
    }

    /** A tensor with a label for each axis. */
    private record Operand(Tensor tensor, String labels) {
        int[] dims(String wanted) {
            return wanted.chars()
                    .map(labels::indexOf)
                    .map(axis -> axis < 0 ? 1 : tensor.dim(axis))
                    .toArray();
        }

        int[] offsets(String wanted, int[] dims) {
            int[] own = Dims.strides(tensor.dims);
            int[] strides = new int[dims.length];
            for (int axis = 0; axis < own.length; axis++) {
                int position = wanted.indexOf(labels.charAt(axis));
                if (position >= 0 && tensor.dim(axis) != 1) {
                    Dims.require(tensor.dim(axis) == dims[position], "axes with one label differ in length");
                    strides[position] += own[axis];
                }
            }
            return Dims.offsets(dims, strides);
        }
    }

    private static Tensor contract(Call call, Operand a, Operand b, String kept) {
        a.tensor().requireContinuous();
        b.tensor().requireContinuous();
        if (!a.tensor().isConstant() && !b.tensor().isConstant()) {
            throw Call.noActivation();
        }
        if (!a.tensor().isConstant()) {
            return contract(call, b, a, kept);
        }
        String summed = filter(a.labels() + b.labels(), c -> kept.indexOf(c) < 0);
        int[] dims = Dims.broadcast(a.dims(kept), b.dims(kept));
        int[] innerDims = Dims.broadcast(a.dims(summed), b.dims(summed));
        call.circuit().budget().work((long) Dims.size(dims) * Dims.size(innerDims));
        int[] aOuter = a.offsets(kept, dims);
        int[] bOuter = b.offsets(kept, dims);
        int[] aInner = a.offsets(summed, innerDims);
        int[] bInner = b.offsets(summed, innerDims);
        if (a.tensor().holdsIntegers() && b.tensor().holdsIntegers()) {
            return Tensor.ofIntegers(dims, b.tensor().type, i -> {
                long sum = 0;
                for (int k = 0; k < aInner.length; k++) {
                    sum += a.tensor().integer(aOuter[i] + aInner[k])
                            * b.tensor().integer(bOuter[i] + bInner[k]);
                }
                return sum;
            });
        }
        double[] factors = a.tensor().numbers();
        if (b.tensor().isConstant()) {
            double[] others = b.tensor().numbers();
            double[] numbers = new double[aOuter.length];
            for (int i = 0; i < numbers.length; i++) {
                for (int k = 0; k < aInner.length; k++) {
                    numbers[i] += factors[aOuter[i] + aInner[k]] * others[bOuter[i] + bInner[k]];
                }
            }
            return Tensor.of(dims, b.tensor().type, numbers);
        }
        Accumulator sum = call.circuit().sum();
        return Tensor.of(dims, b.tensor().type, i -> {
            for (int k = 0; k < aInner.length; k++) {
                sum.add(factors[aOuter[i] + aInner[k]], b.tensor().get(bOuter[i] + bInner[k]));
            }
            return sum.take();
        });
    }

    private static String batchLabels(int count) {
        Dims.require(count >= 0, "the equation does not fit the inputs");
        return BATCH_LABELS.substring(BATCH_LABELS.length() - count);
    }

    private static String lettersUsedOnce(String terms) {
        char[] letters = filter(terms, c -> Character.isLetter(c) && terms.indexOf(c) == terms.lastIndexOf(c))
                .toCharArray();
        Arrays.sort(letters);
        return new String(letters);
    }

    private static String filter(String labels, IntPredicate wanted) {
        return labels.chars()
                .distinct()
                .filter(wanted)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
