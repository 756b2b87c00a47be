package org.hullbound.formats.onnx;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Random graphs of steps on rows of three. In a step, {@code A} and {@code B} are earlier results, {@code Y} is its own,
 * {@code T1} and so on are its temporaries, and {@code (a|b)} is a choice.
 */
final class RandomGraphs {
    private static final Pattern CHOICE = Pattern.compile("\\(([^()]*)\\)");
    private static final String ORDER = "(Less|LessOrEqual|Greater|GreaterOrEqual)";

    private static final List<String> CONTINUOUS = List.of(
            "Y = Gemm A (w|p):3x3 (w:3|B|_) alpha=(1.0|-0.5) beta=(1.0|0.5) transB=(0|1)",
            "Y = (Relu|Abs|Neg|HardSigmoid|Identity|Dropout) A",
            "Y = LeakyRelu A alpha=(1.5|0.25|-0.5|-2.0)",
            "Y = (PRelu|Mul|Add) A w:3",
            "Y = Div A float{2,-4,0.5}",
            "Y = (Add|Sub|Max|Min) A (B|0.0|0.5)",
            "Y = (Max|Min|Sum|Mean) A B w:3",
            "Y = Clip A (_|-0.5|2.0) (_|1.0)",
            "Y = BatchNormalization A w:3 w:3 w:3 p:3",
            "Y = Einsum A w:3x3 equation=(bi,ij->bj|bi,ji->bj|...i,ii->...i|bi,jk->bk)",
            "Y = Gather A [(0|-1),(0|1),(2|-2)] axis=1",
            "T1 = (ReduceSum|ReduceMean|ReduceMax|ReduceMin|ReduceL1) A [(1|-1)]; Y = Sub B T1",
            "Y = Pad A ([0,-1,0,1]|[0,2,0,-2]|[0,1,0,-1]) (_|0.5)",
            "Y = Pad A ([0,-1,0,1]|[0,1,0,-1]) mode=(edge|reflect)",
            "T1 = Pad A [0,2,0,1] mode=(edge|reflect|wrap); Y = Pad T1 ([0,-3,0,0]|[0,-1,0,-2]|[0,0,0,-3])",
            "T1 = Concat A B axis=(1|-1); Y = Slice T1 ([0] [99] [1] [2]|[-1] [-99] [-1] [-2]|[4] [1] [1] [-1])",
            "T1 = Tile A [1,2]; T2 = Reshape T1 [0,(3|-1),2]; Y = ReduceMax T2 [2] keepdims=0",
            "T1 = Unsqueeze A [1]; T2 = Expand T1 [1,3,3]; T3 = Transpose T2 perm=[0,2,1]; Y = MatMul T3 w:3",
            "T1,T2 = Split A axis=1 num_outputs=2; Y = Concat T2 T1 axis=1",
            "T1 = Cast A to=double; T2 = Neg T1; Y = CastLike T2 B",
            "T1 = " + ORDER + " A B; Y = Where T1 (A B|B A)",
            "T1 = " + ORDER + " A 0.0; T2 = Cast T1 to=float; T3 = Sub (1.0|0.5) T2; Y = Mul (A T3|T3 A)",
            "T1 = " + ORDER + " A 0.5; T2 = Cast T1 to=float; T3 = Sub 1.0 T2; T4 = Mul A T2; T5 = Mul T3 0.5;"
                    + " Y = Add T4 T5",
            "T1 = Sign A; T2 = (Add|Mul|Max) T1 0.5; Y = Mul T2 A");

    /** {@code x} and what these steps make of it are exact in a float, so that both readers see the same ties. */
    private static final List<String> MASKED = List.of(
            "T1 = (" + ORDER + "|Equal) (x|x|A) (0.0|0.0|0.5); Y = Cast T1 to=float",
            "T1 = " + ORDER + " x 0.0; T2 = (Equal|Less) (0.0 x|x 0.0); T3 = (And|Or|Xor) T1 T2; T4 = Not T3;"
                    + " Y = Where (T3|T4) (A|1.0) (B|0.0)",
            "T1 = Cast (x|A) to=bool; Y = Cast T1 to=float",
            "Y = (Sign|Relu|Abs|Neg) (x|A)",
            "Y = (Add|Sub|Mul|Max|Min) (A B|1.0 A|A 0.5)",
            "Y = Mul A x",
            "T1 = Concat A B axis=1; Y = Gather T1 ([0,4,2]|[3,1,5]|[1,0,2]) axis=1",
            "Y = ThresholdedRelu A alpha=(0.0|0.5)");

    /** ONNX Runtime 1.22 gets Max, Min and Clip of int64 wrong beyond 2^31, so they are taken of int32. */
    private static final List<String> INTEGER = List.of(
            "T1 = Cast A to=(int32|int32|int64|int16|int8|uint8|uint32|uint64); Y = Cast T1 to=int64",
            "T1 = Cast A to=int32; T2 = (Add|Mul|Sub) T1 int32{(3|-700|90000)}; Y = Cast T2 to=int64",
            "Y = (Add|Sub) A (B|[7]|[-200])",
            "Y = (Neg|Abs) A",
            "Y = (Mul|Div) A [(-1|2|1000)]",
            "T1 = " + ORDER + " A B; Y = Where T1 A B",
            "T1 = Cast A to=int32; T2 = (Max|Min) T1 int32{(0|-100|300)}; Y = Cast T2 to=int64",
            "T1 = Squeeze int32{(0|-100)}; T2 = Squeeze int32{(100|300)}; T3 = Cast A to=int32; T4 = Clip T3 T1 T2;"
                    + " Y = Cast T4 to=int64",
            "T1 = ReduceSum A [1]; Y = Add T1 B");

    private RandomGraphs() {}

    static OnnxGraph continuous(Random random) {
        return new OnnxGraph(19, random.nextBoolean() ? "0x3" : "2x3", steps(CONTINUOUS, 8, random) + "y = Add v7 v8");
    }

    static OnnxGraph masked(Random random) {
        return new OnnxGraph(19, "0x3", steps(MASKED, 3, random) + chosen("y = (Mul v3 x|Add v3 v2)", random));
    }

    static OnnxGraph ofIntegers(Random random) {
        return new OnnxGraph(19, "0x3", steps(INTEGER, 3, random) + "y = Cast v3 to=double")
                .taking(DataType.INT64)
                .giving(DataType.DOUBLE);
    }

    /** Makes every choice in a text, the innermost first. */
    static String chosen(String text, Random random) {
        String next = CHOICE.matcher(text).replaceAll(choice -> {
            String[] options = choice.group(1).split("\\|", -1);
            return options[random.nextInt(options.length)];
        });
        return next.equals(text) ? text : chosen(next, random);
    }

    private static String steps(List<String> steps, int count, Random random) {
        StringBuilder program = new StringBuilder("v0 = Identity x; ");
        for (int k = 1; k <= count; k++) {
            program.append(chosen(steps.get(random.nextInt(steps.size())), random)
                            .replaceAll("\\bA\\b", "v" + Math.max(0, k - 1 - random.nextInt(4) / 3))
                            .replaceAll("\\bB\\b", "v" + random.nextInt(k))
                            .replaceAll("\\bT(\\d)", "t" + k + "_$1")
                            .replaceAll("\\bY\\b", "v" + k))
                    .append("; ");
        }
        return program.toString();
    }
}
