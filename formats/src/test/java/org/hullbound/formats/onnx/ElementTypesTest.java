package org.hullbound.formats.onnx;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.nio.file.Path;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that follow from the operator specification, also where ONNX Runtime has no kernel to ask. */
class ElementTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -53        | c = Cast [203] to=int8
            255        | c = Cast [-1] to=uint8
            4294967295 | c = Cast int8{-1} to=uint32
            1          | c = Cast [9007199254740993] to=int32
            0x1p64     | c = Cast [-1] to=uint64
            -2         | c = Cast -2.9 to=int32
            0          | c = Cast -0.9 to=uint8
            1          | c = Cast [256] to=bool
            1          | c = Cast NaN to=bool
            0          | c = Cast -0.0 to=bool
            2048       | c = Cast [2049] to=float16
            65504      | c = Cast 65519.0 to=float16
            1          | h = Cast 65520.0 to=float16; f = Cast h to=float; c = Greater f 3e38
            0x1p-24    | c = Cast 4e-8 to=float16
            260        | c = Cast [259] to=bfloat16
            0x1.000002p60 | c = Cast [1152921573326323713] to=float
            0          | s = Add 1e8 1.0; c = Sub s 1e8
            2048       | c = Add float16{0x6800} float16{0x3c00}
            256        | c = Add bfloat16{0x4380} bfloat16{0x3f80}
            1          | c = Sub [9007199254740993] [9007199254740992]
            0          | c = Equal [9007199254740993] [9007199254740992]
            1          | k = Constant value_int=9007199254740993; c = Mod k [2]
            3          | k = Concat [1] [9007199254740993] axis=0; g = Gather k [1]; c = Mod g [10]
            3          | r = Range [9007199254740993] [9007199254740996] [1]; c = Size r
            1          | p = Pow [3] [39]; c = Mod p [2]
            1          | c = Greater uint64{18446744073709551615} uint64{1}
            5          | c = Mod uint64{18446744073709551615} uint64{10}
            1          | c = Sign [3559137350]
            7          | c = Min [2529808599] [7]
            1          | m = Max [9007199254740992] [9007199254740993]; c = Mod m [2]
            -128       | c = Add int8{127} int8{1}
            251        | c = Sub uint8{0} uint8{5}
            -3         | c = Div [-7] [2]
            2          | c = Mod [-7] [3]
            -1         | c = Mod [-7] [3] fmod=1
            -1.5       | c = Mod -7.5 3.0 fmod=1
            -1         | c = ReduceMean [-1,-2]
            0          | c = Xor bool{1} bool{1}
            1.25       | c = ai.onnx.ml.Scaler [3] offset=[0.5] scale=[0.5]
            """)
    void foldsConstants(double expected, String program) {
        assertThat(withConstant(program).evaluate(0)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c = Cast 203.0 to=int8 | 203.0 does not fit the type int8
            c = Cast NaN to=int64  | NaN does not fit
            c = Cast -1.0 to=uint8 | does not fit
            c = Div [1] [0]        | divided by zero
            c = Mod [1] [0]        | divided by zero
            c = Cast 1.0 to=17     | Only casts to
            """)
    void refusesWhatHasNoDefinedValue(String program, String message) {
        assertThatThrownBy(() -> withConstant(program))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("that makes 'c'", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INT64 | 6  |             |            | i = Identity x
            INT32 | 6  |             |            | i = Cast x to=int64
            INT64 | 6  | -2147483648 | 2147483647 | i = Cast x to=int32
            INT64 | 60 | -214748364  | 214748364  | m = Mul x [10]; i = Cast m to=int32
            INT64 | 5  |             |            | c = Clip x [0] [5]; i = Cast c to=uint8
            UINT8 | 1  | 0           | 255        | w = Cast x to=int16; i = Sub w int16{5}
            INT32 | 6e4 | -214748    | 214748     | i = Mul x int32{10000}
            INT64 | 6  | -2048       | 2048       | i = Cast x to=float16
            INT64 | 6  | -128        | 127        | i = Cast x to=int8
            INT64 | 6  | 0           | 4294967295 | i = Cast x to=uint32
            UINT8 | 6  | 0           | 127        | i = Cast x to=int8
            UINT8 | 1  | 5           | 255        | i = Sub x uint8{5}
            INT64 | 6e5 | -21474     | 21474      | m = Mul x [100000]; i = Cast m to=int32
            INT8  | 6  | -64         | 64         | i = Abs x
            """)
    void theLimitsSayWhereIntegersStayInTheirTypes(
            DataType type, double atSix, Double lower, Double upper, String program) {
        Network network = withInput(type, program);

        assertThat(network.evaluate(6)).containsExactly(atSix);
        assertThat(network.integerInputs()).containsExactly(0);
        assertThat(network.domain()).isEmpty();
        assertThat(network.inputLimits()).isEqualTo(lower == null ? List.of() : List.of(new Interval(lower, upper)));
    }

    @Test
    void aSumOfIntegersLimitsEachOfThem() {
        Network network = new OnnxGraph(17, "4x3", "s = ReduceSum x [1]; i = Cast s to=int32; y = Cast i to=float")
                .taking(DataType.INT64)
                .read();

        assertThat(network.inputLimits()).hasSize(3).containsOnly(new Interval(-0x1p29, 0x1p29));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INT64 | i = Div x [2]                           | (Div)
            INT64 | i = Cast x to=bool                      | not continuous
            """)
    void refusesWhatWouldChangeAnOrdinaryInput(DataType type, String program, String message) {
        assertThatThrownBy(() -> withInput(type, program))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void onlyInputsOfAnIntegerTypeAreIntegerAndTheyStaySoWhenWritten(@TempDir Path folder) {
        OnnxGraph graph = new OnnxGraph(17, "0x2", "f = Cast n to=float; y = Concat x f axis=1");
        graph.graph.addInput(graph.graph.getInput(0).toBuilder().setName("n"));
        graph.graph.getInputBuilder(1).getTypeBuilder().getTensorTypeBuilder().setElemType(DataType.UINT8_VALUE);
        Network network = graph.read();
        Networks.write(network, folder.resolve("n.onnx"));

        assertThat(network.integerInputs()).containsExactly(2, 3);
        assertThat(network.inputLimits())
                .startsWith(new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY))
                .endsWith(new Interval(0, 255));
        assertThat(Networks.read(folder.resolve("n.onnx"))).isEqualTo(network);
    }

    private static Network withConstant(String program) {
        return new OnnxGraph(17, "1", program + "; y = Cast c to=double").read();
    }

    private static Network withInput(DataType type, String program) {
        return new OnnxGraph(17, "0x1", program + "; y = Cast i to=float")
                .taking(type)
                .read();
    }
}
