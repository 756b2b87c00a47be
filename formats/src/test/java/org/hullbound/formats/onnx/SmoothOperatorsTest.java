package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnxruntime.OrtException;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Random;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Smooth activations, link functions and classifiers, against ONNX Runtime. */
class SmoothOperatorsTest {
    private static final String CLASSIFIER =
            "l,p = ai.onnx.ml.LinearClassifier x coefficients=[1.0,2.0,-1.0,0.5,0.3,-0.7]"
                    + " intercepts=[0.1,0.2,0.3] classlabels_ints=[0,1,2] post_transform=";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GENERAL | tanh      | a = Tanh h
            GENERAL | sigmoid   | a = Sigmoid h
            CONVEX  | softplus  | a = Softplus h
            CONVEX  | softplus  | s = Softplus h; t = Greater h 20.0; a = Where t h s
            CONVEX  | softplus  | b = Mul h 3.0; s = Softplus b; d = Div s 3.0; t = Greater b 20.0; a = Where t h d
            CONVEX  | softplus  | e = Exp h; f = Add e 1.0; a = Log f
            CONCAVE | softplus  | s = Sigmoid h; a = Log s
            GENERAL | sigmoid   | n = Neg h; e = Exp n; f = Add e 1.0; a = Reciprocal f
            CONVEX  | elu       | a = Elu h
            CONVEX  | elu       | a = Elu h alpha=0.3
            GENERAL | elu       | a = Selu h
            CONVEX  | elu       | a = Celu h alpha=2.0
            CONVEX  | exp       | a = Exp h
            GENERAL | silu      | s = Sigmoid h; a = Mul h s
            GENERAL | silu      | b = Mul h 1.702; s = Sigmoid b; a = Mul s h
            GENERAL | gelu      | a = Gelu h
            GENERAL | gelu_tanh | a = Gelu h approximate=tanh
            GENERAL | gelu      | d = Div h 1.4142135; e = Erf d; f = Add e 1.0; g = Mul h 0.5; a = Mul g f
            GENERAL | gelu_tanh | c = Pow h 3.0; d = Mul c 0.044715; e = Add h d; f = Mul e 0.7978846; t = Tanh f; u = Add t 1.0; a = Mul h u
            GENERAL | gelu_tanh | q = Mul h h; c = Mul h q; d = Mul c 0.044715; e = Add h d; f = Mul e 0.7978846; t = Tanh f; a = Mul t h
            GENERAL | tanh      | t = Tanh h; r = Relu h; m = Max t r; a = Mul m 2.0
            GENERAL | sigmoid   | a = Softmax h
            GENERAL | softplus  | a = LogSoftmax h
            GENERAL | softplus  | l = ReduceLogSumExp h [1]; a = Add l h
            CONVEX  | softplus  | c = Erf w:5; s = Softplus h; a = Add s c
            """)
    void readsAnActivationInAnySpelling(Shape shape, String activation, String program) throws OrtException {
        OnnxGraph graph = new OnnxGraph(20, "0x3", "h = Gemm x w:3x5 w:5; " + program + "; y = MatMul a p:5x2");

        graph.assertMatchesRuntime();
        assertThat(graph.predictor().describe()).contains(activation);
        assertThat(graph.predictor().shape(0)).isEqualTo(shape);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SOFTMAX     | y = Softmax h
            SOFTMAX     | s = Softmax h; y = Gather s [3,1] axis=1
            SOFTMAX     | e = Exp h; t = ReduceSum e [1]; y = Div e t
            SOFTMAX     | s = Softmax h; y = ai.onnx.ml.Normalizer s norm=L1
            SIGMOID     | s = Sigmoid h; b = Cast s to=bool; m = Cast b to=float; y = Mul m s
            SIGMOID     | y = Sigmoid h
            EXP         | y = Exp h
            SOFTPLUS    | y = Softplus h
            TWO_CLASSES | m = MatMul h w:5x1; p = Sigmoid m; q = Sub 1.0 p; y = Concat q p axis=1
            TWO_CLASSES | m = MatMul h w:5x1; n = Neg m; c = Concat n m axis=1; p = Sigmoid c; y = ai.onnx.ml.Normalizer p norm=L1
            """)
    void theLastStepBecomesALinkOnAPiecewiseLinearNetwork(String link, String program) throws OrtException {
        OnnxGraph graph = new OnnxGraph(20, "0x3", "a = Gemm x w:3x4; r = Relu a; h = Gemm r w:4x5 w:5; " + program);

        graph.assertMatchesRuntime();
        LinkedPredictor linked = (LinkedPredictor) graph.predictor();
        assertThat(linked.link()).hasToString(link);
        assertThat(linked.scores().asNetwork()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"13, 1", "13, 2", "11, 1"})
    void aSoftmaxRunsAlongItsAxes(int opset, int axis) throws OrtException {
        new OnnxGraph(opset, "0x3x2", "y = Softmax x axis=" + axis).assertMatchesRuntime();
    }

    @ParameterizedTest
    @CsvSource({"NONE; y = Identity p", "SOFTMAX; y = Identity p", "LOGISTIC; y = ai.onnx.ml.Normalizer p norm=L1"})
    void readsALinearClassifier(String rest) throws OrtException {
        new OnnxGraph(17, "0x2", CLASSIFIER + rest).assertMatchesRuntime();
    }

    @Test
    void aLabelIsLeftOutAndTheClassesNameTheOutputs() {
        OnnxGraph graph =
                new OnnxGraph(17, "0x2", CLASSIFIER + "SOFTMAX; y = ai.onnx.ml.ZipMap p classlabels_int64s=[3,5,8]");
        graph.graph
                .addOutputBuilder(0)
                .setName("l")
                .getTypeBuilder()
                .getTensorTypeBuilder()
                .setElemType(DataType.INT64_VALUE);

        assertThat(graph.predictor().outputNames()).containsExactly("3", "5", "8");
    }

    @ParameterizedTest
    @CsvSource({"INT64, Identity x", "FLOAT, Cast x to=int64"})
    void codesAreOneHotEncoded(DataType type, String first) throws OrtException {
        OnnxGraph graph = new OnnxGraph(
                        17,
                        "0x2",
                        "c = " + first + "; h = ai.onnx.ml.OneHotEncoder c cats_int64s=[4,-1,0,2]; y = MatMul h w:4x2")
                .taking(type);
        Random random = new Random(1);

        graph.assertMatchesRuntime(() -> random.nextInt(-2, 6));
        assertThat(graph.read().integerInputs()).containsExactly(0, 1);
        assertThat(graph.read().inputLimits()).isEmpty();
    }

    @Test
    void anEncoderThatFailsOnOtherCodesLimitsItsInput() {
        OnnxGraph graph = new OnnxGraph(17, "0x1", "y = ai.onnx.ml.OneHotEncoder x cats_int64s=[1,2,3] zeros=0");

        assertThat(graph.read().inputLimits()).containsExactly(new Interval(1, 3));
    }

    @Test
    void aColumnOfTextBecomesAnInputForEachCategory() {
        OnnxGraph graph = new OnnxGraph(17, "0x1", "h = ai.onnx.ml.OneHotEncoder x; y = MatMul h float{3,7}")
                .taking(DataType.STRING);
        graph.graph
                .getNodeBuilder(0)
                .addAttributeBuilder()
                .setName("cats_strings")
                .setType(AttributeType.STRINGS)
                .addStrings(ByteString.copyFromUtf8("red"))
                .addStrings(ByteString.copyFromUtf8("white"));
        Predictor predictor = graph.predictor();

        assertThat(predictor.categoricals())
                .containsExactly(new Categorical("x", List.of("red", "white"), List.of(0, 1)));
        assertThat(predictor.inputNames()).containsExactly("x=red", "x=white");
        assertThat(predictor.evaluate(0, 1)).containsExactly(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = Erf x                                                    | (Erf): On a value that depends
            q = Pow x 3.0; y = Tanh q                                    | (Pow): On a value that depends
            c = Pow x 3.0; e = Add x c; t = Tanh e; y = Mul x t          | (Mul)
            s = Sigmoid x; h = Add x 1.0; y = Mul h s                    | (Mul)
            s = Softplus x; t = Greater x 2.0; y = Where t x s           | (Where) is not continuous
            y = Log x                                                    | (Log)
            y = ai.onnx.ml.Normalizer x norm=L1                          | (Normalizer)
            y = ai.onnx.ml.OneHotEncoder x cats_int64s=[1,3] zeros=0     | without gaps
            h = Mul x 2.0; y = ai.onnx.ml.OneHotEncoder h cats_int64s=[1] | Only an input or an integer
            l,p = ai.onnx.ml.LinearClassifier x coefficients=[1.0,2.0,3.0,4.0] intercepts=[1.0,2.0]; y = Cast l to=1 | label
            """)
    void refusesWhatOnlyLooksAlike(String program, String message) {
        assertThatThrownBy(() -> new OnnxGraph(17, "0x2", program).predictor())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("test.onnx: ", message);
    }
}
