package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Matrix;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Convolution and pooling, against ONNX Runtime. */
class ConvolutionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x2x7     | y = Conv x w:3x2x3 w:3
            0x2x7     | y = Conv x w:3x2x2 pads=[2,1] dilations=[3] strides=[2]
            2x4x5x6   | y = Conv x w:6x2x3x2 w:6 group=2 strides=[2,1] pads=[1,0,0,2]
            0x3x5x4   | y = Conv x w:3x1x2x3 group=3 auto_pad=SAME_UPPER strides=[2,2]
            0x1x5x4   | y = Conv x w:2x1x2x3 auto_pad=SAME_LOWER strides=[1,2]
            0x1x5x4   | y = Conv x w:2x1x2x3 auto_pad=VALID
            0x1x3x3x3 | y = Conv x w:2x1x2x2x2
            0x2x7     | y = MaxPool x kernel_shape=[3] strides=[2] pads=[1,1]
            0x1x5x6   | y = MaxPool x kernel_shape=[2,3] strides=[2,2] ceil_mode=1
            0x1x5     | y = MaxPool x kernel_shape=[2] strides=[2] pads=[1,1] ceil_mode=1
            0x1x6x6   | y = MaxPool x kernel_shape=[2,2] dilations=[2,1]
            0x1x5x5   | y = MaxPool x kernel_shape=[2,2] strides=[2,2] auto_pad=SAME_UPPER
            0x2x5x5   | c = Conv x w:2x2x2x2; t = Tanh c; y = MaxPool t kernel_shape=[2,2]
            0x2x5x5   | c = Conv x w:2x2x2x2; t = Abs c; y = MaxPool t kernel_shape=[2,2] strides=[2,2]
            0x2x6x6   | r = Relu x; y = GlobalMaxPool r
            0x2x3x4   | y = GlobalAveragePool x
            0x1x5x5   | y = AveragePool x kernel_shape=[3,2] pads=[1,1,1,0] strides=[2,1]
            0x1x5x5   | y = AveragePool x kernel_shape=[3,2] pads=[1,1,1,0] count_include_pad=1
            0x1x6     | y = AveragePool x kernel_shape=[3] strides=[2] ceil_mode=1
            0x1x6     | y = AveragePool x kernel_shape=[3] strides=[2] pads=[1,1] ceil_mode=1 count_include_pad=1
            """)
    void matchesTheRuntime(String input, String program) throws OrtException {
        new OnnxGraph(19, input, program).assertMatchesRuntime();
    }

    @Test
    void poolingAfterAReluTakesOneNeuronForEachPixel() {
        String program = "c = Conv x w:2x1x3x3; r = Relu c; y = MaxPool r kernel_shape=[2,2] strides=[2,2]";

        assertThat(new OnnxGraph(19, "0x1x6x6", program).read().neuronCount()).isEqualTo(2 * 4 * 4);
    }

    @Test
    void aLargeImageStaysSparseInMemoryAndInAFile(@TempDir Path folder) throws IOException {
        Network network = new OnnxGraph(19, "1x1x100x100", "c = Conv x w:1x1x3x3; y = Relu c").read();
        Path file = folder.resolve("image.json");
        Networks.write(network, file);

        Matrix weights = network.layers().get(0).links().get(0).weights();
        assertThat((long) weights.rows() * weights.columns()).isGreaterThan(90_000_000);
        assertThat(weights.terms(0)).isEqualTo(9);
        assertThat(Files.size(file)).isLessThan(4_000_000);
        assertThat(Networks.read(file)).isEqualTo(network);
        assertThatThrownBy(() -> Networks.write(network, folder.resolve("image.onnx")))
                .hasMessageContaining("Write it as JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = Conv x w:1x3x2                            | do not fit the channels
            y = Conv x w:1x2x9                            | larger than the padded image
            y = Conv x w:1x2x2 strides=[0]                | not positive
            y = Conv x x                                  | (Conv): On a value that depends
            y = MaxPool x kernel_shape=[2,2]              | do not fit the image's axes
            y = MaxPool x kernel_shape=[2] pads=[2,0]     | only padding
            y,i = MaxPool x kernel_shape=[2]              | indices
            y = AveragePool x kernel_shape=[1] pads=[0,2000000000] | limit
            """)
    void refusesWhatDoesNotFit(String program, String message) {
        assertThatThrownBy(() -> new OnnxGraph(19, "1x2x4", program).read())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("test.onnx: ", message);
    }
}
