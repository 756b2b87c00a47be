package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnxruntime.OrtException;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs in the styles of many exporters, against ONNX Runtime. */
class OperatorsTest {
    /** Makes {@code c}, three convex values that can be negative. */
    private static final String CONVEX = "a = Gemm x w:3x4 w:4; r = Relu a; c = Gemm r p:4x3 -1.0; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13 | 3x1   | AFFINE  | y = Gemm x w:2x3 w:1x2 transA=1 transB=1 alpha=0.5 beta=-2.0
            13 | 3x0   | CONVEX  | h = MatMul w:4x3 x; b = Add w:4x1 h; r = Relu b; y = MatMul p:4 r
            13 | 0x2x3 | CONVEX  | h = MatMul x w:3x4; r = Relu h; f = Flatten r; y = Gemm f p:8x1
            13 | 0x3   | CONVEX  | h = Einsum x w:2x4x3 equation=bi,gki->bgk; y = ReduceMax h axes=[2] keepdims=0
            18 | 0x3   | CONCAVE | h = Einsum x w:3x5 equation=...i,ij; y = ReduceMin h [-1]
            13 | 0x3   | AFFINE  | y = Einsum w:2x4 w:4x3 x equation=ij,jk,bk->bi
            13 | 0x3   | CONVEX  | h = Gemm x w:3x4; m = ReduceL1 h axes=[1]; n = ReduceMean x; y = Sum m n 2.0
            9  | 0x3   | GENERAL | y = Clip x min=-1.0 max=0.5
            13 | 0x3   | CONCAVE | y = Clip x _ 0.5
            13 | 0x3   | CONVEX  | y = Clip x 0.5 3.4028235e38
            13 | 0x3   | GENERAL | y = Clip x -1e30 1e30
            13 | 0x3   | GENERAL | y = HardSigmoid x
            13 | 0x4   | CONVEX  | a,b = Split x axis=1; y = Max a b 0.25
            18 | 0x5   | AFFINE  | a,b = Split x axis=1 num_outputs=2; y = Concat b a axis=-1
            9  | 0x4   | AFFINE  | s = Slice x starts=[1] ends=[99] axes=[1]; u = Unsqueeze s axes=[0,3]; y = Squeeze u
            13 | 0x5   | AFFINE  | s = Slice x [-1] [-9223372036854775807] [1] [-2]; y = Gather s [2,-3] axis=1
            13 | 0x2x3 | AFFINE  | t = Transpose x perm=[0,2,1]; p = Pad t [0,1,0,0,0,2] 0.5; y = Tile p [1,2,1]
            15 | 0x3   | AFFINE  | s = Shape x end=1; n = Concat s [-1,1] axis=0; r = Reshape x n; y = Expand r [1,2]
            15 | 0x3   | AFFINE  | s = Shape x; z = ConstantOfShape s; d = Dropout x; k = CastLike z x; y = Mean d k
            15 | 0x2x3 | AFFINE  | y = BatchNormalization x w:2 w:2 w:2 p:2 epsilon=0.1
            13 | 0x3   | CONVEX  | r = Relu x; s = Softmax w:3x2 axis=0; q = Pow w:3x2 2.0; v = Add s q; y = MatMul r v
            13 | 0x3   | AFFINE  | v = Identity w:3x2; n = ReduceL2 v axes=[0]; u = Div v n; y = MatMul x u
            13 | 0x3   | AFFINE  | s = ai.onnx.ml.Scaler x offset=[1.0,2.0,3.0] scale=[0.5,2.0,-1.0]; y = ai.onnx.ml.LinearRegressor s coefficients=[1.0,2.0,3.0,4.0,5.0,6.0] intercepts=[1.0,-1.0] targets=2
            13 | 0x3   | AFFINE  | i = ai.onnx.ml.Imputer x imputed_value_floats=[1.0] replaced_value_float=NaN; e = ai.onnx.ml.ArrayFeatureExtractor i [2,0]; y = ai.onnx.ml.FeatureVectorizer e x inputdimensions=[2,3]
            13 | 0x4   | AFFINE  | y = Pad x [0,-1,0,2] 0.5
            9  | 0x4   | AFFINE  | y = Pad x pads=[0,1,0,-2] value=0.5
            13 | 0x4   | AFFINE  | y = Pad x [0,2,0,-1] mode=reflect
            13 | 0x4   | AFFINE  | y = Pad x [0,-1,0,2] mode=edge
            19 | 0x4   | AFFINE  | y = Pad x [2,1] _ [-1] mode=wrap
            13 | 0x3   | AFFINE  | y, = Dropout x _ _
            15 | 0x3   | AFFINE  | t = Less x 0.0; m = Cast t to=float; c = CastLike 0.1 m; y = Add x c
            13 | 0x3   | CONVEX  | s = Sign x; y = Mul s x
            13 | 0x3   | CONVEX  | y = Relu h; unused = Tanh x; h = Neg x
            13 | 0     | CONVEX  | u = Unsqueeze x [1]; h = Gemm u w:1x4; y = Abs h
            """)
    void matchesTheRuntime(int opset, String input, Shape shape, String program) throws OrtException {
        OnnxGraph graph = new OnnxGraph(opset, input, program);
        graph.assertMatchesRuntime();
        assertThat(graph.read().shape()).isEqualTo(shape);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y = PRelu c p:3",
                "y = Max 0.3 c",
                "y = Max x c",
                "s = Mul c 0.1; y = Max s c",
                "n = Neg c; m = Min n x; y = Neg m",
                "s = Mul c 0.1; t = GreaterOrEqual c 0.0; y = Where t c s",
                "t = Less c 0.5; y = Where t 0.5 c",
                "t = Less c 0.0; u = Not t; m = Cast u to=1; y = Mul m c",
                "t = Less c 0.0; m = Cast t to=float; k = Sub 1.0 m; y = Mul c k",
                "t = Less c 0.0; m = Cast t to=int64; k = Sub [1] m; f = Cast k to=float; y = Mul f c",
                "t = Greater c 0.0; s = Where t 1.0 0.1; y = Mul c s",
                "t = Greater c x; m = Cast t to=float; k = Sub 1.0 m; u = Mul m c; v = Mul k x; y = Add u v",
                "s = Sign c; h = Add s 1.0; m = Div h 2.0; y = Mul m c",
                "q = Relu c; t = Greater c 0.0; m = Cast t to=float; y = Mul q m",
                "n = Neg c; m = Relu n; s = Mul m -0.2; q = Relu c; y = Add q s",
                "q = Max c 0.0; m = Min c 0.0; s = Mul m 0.2; y = Add q s",
                "q = Relu c; y = Abs q",
                "b = Abs x; y = Max c b",
                "y = ThresholdedRelu c alpha=0.0"
            })
    void convexityShowsHoweverItIsSpelt(String program) throws OrtException {
        OnnxGraph graph = new OnnxGraph(16, "0x3", CONVEX + program);
        graph.assertMatchesRuntime();
        assertThat(graph.read().shape()).isEqualTo(Shape.CONVEX);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3  | h = Gemm x w:3x2; y = Relu h
            3  | h = Gemm x w:3x1; r = Relu h; y = Reshape r [4]
            12 | m = ReduceMean x axes=[0]; y = Sub x m
            12 | y = Mul x w:4x3
            """)
    void aFixedFirstAxisIsABatchOnlyWhereRowsAreAlike(int inputs, String program) throws OrtException {
        OnnxGraph graph = new OnnxGraph(13, "4x3", program);
        graph.assertMatchesRuntime();
        assertThat(graph.read().inputCount()).isEqualTo(inputs);
    }

    /** ONNX Runtime refuses these, and the specification says that an empty name is an output left out. */
    @ParameterizedTest
    @CsvSource({"15,'y,,'", "9,'y,,,,'"})
    void anEmptyNameIsNoOutput(int opset, String outputs) {
        String node = " = BatchNormalization x float{3} float{1} float{2} float{4} epsilon=0.0";
        assertThat(new OnnxGraph(opset, "0x1", outputs + node).read().evaluate(6))
                .containsExactly(7);
    }

    @Test
    void runsFunctionsAndConstantBranches() throws OrtException {
        OnnxGraph graph = OnnxGraph.branching();

        graph.assertMatchesRuntime();
        assertThat(graph.read().evaluate(-4, 0, 4)).containsExactly(1, 0, -4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x3 | y = Mul x x                                           | (Mul): On a value that depends
            0x3 | y = Div 1.0 x                                         | (Div)
            0x3 | i = Cast x to=7; y = Cast i to=1                      | that makes 'i' (Cast)
            0x3 | t = Greater x 1.0; y = Where t x 0.0                  | (Where)
            0x3 | t = Greater x 0.0; m = Cast t to=1; y = Add m x       | (Add)
            0x3 | t = Greater x 0.0; y = Cast t to=1                    | comparison
            0x3 | y = Sign x                                            | (Sign) is not continuous
            0x3 | s = Sign x; y = Abs s                                 | (Abs) is not continuous
            0x3 | t = Equal x 0.0; y = Where t 1.0 x                    | (Where) is not continuous
            0x3 | t = Less x 0.0; m = Cast t to=1; y = MatMul m w:3x2   | (Cast) is not continuous
            0x3 | t = Less x 0.0; u = Less x 1.0; b = Xor t u; y = Where b x 0.0 | not continuous
            0x3 | y = Pad x [0,-2,0,-2]                                 | takes away more
            0x3 | y,m,v = BatchNormalization x w:3 w:3 w:3 p:3          | model.eval()
            0x3 | y = LayerNormalization x w:3                          | (LayerNormalization): This op is not supported
            0x3 | y = other.Relu x                                      | not supported
            0x3 | y = BatchNormalization x w:3 w:3 w:3 p:3 training_mode=1 | model.eval()
            0x3 | y = Mul x NaN                                         | NaN
            0x3 | y = MatMul x w:4x2                                    | [1, 3] and [4, 2]
            0x3 | y = Relu h; h = Relu y                                | cycle
            0x3 | y = Expand x [100000,100000,3]                        | limit
            0x0 | y = Sub x w:3                                         | how many features
            0   | y = Sub x w:3                                         | how many features
            """)
    void refusesByNodeAndOp(String input, String program, String message) {
        assertThatThrownBy(() -> new OnnxGraph(17, input, program).read())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("test.onnx: ", message);
    }
}
