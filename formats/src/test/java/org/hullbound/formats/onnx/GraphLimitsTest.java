package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Collections;
import org.hullbound.formats.Networks;
import org.junit.jupiter.api.Test;

/** Each graph that is refused here has a second fault, which a reader that went on past the limit would report in its place. */
class GraphLimitsTest {
    @Test
    void inputsThatTheFileHasNoWeightsForAreRefusedBeforeAnyNodeRuns() {
        assertThatThrownBy(() -> new OnnxGraph(17, "0x900000", "y = Sin x").read())
                .hasMessageContaining("900,000 inputs, which is more than the limit")
                .hasMessageNotContaining("Sin");
    }

    @Test
    void manyInputsWithAWeightEachAreRead() {
        assertThat(new OnnxGraph(17, "0x320000", "y = MatMul x w:320000").read().inputCount())
                .isEqualTo(320_000);
    }

    @Test
    void tooManyValuesAreRefusedAtTheNodeThatNeedsThem() {
        String program = "s = Conv x w:1x1x1 pads=[0,999998]; t = Concat s s axis=2; y = Sin t";

        assertThatThrownBy(() -> new OnnxGraph(17, "1x1x2", program).read())
                .hasMessageContainingAll("(Concat)", "1,000,000 neurons");
    }

    @Test
    void tooManyNamedInputsAreRefusedBeforeTheFileIsParsed() {
        OnnxGraph graph = new OnnxGraph(17, "1", "y = Relu x");
        graph.graph.addAllInput(Collections.nCopies(100_000, ValueInfoProto.getDefaultInstance()));
        byte[] truncated = Arrays.copyOf(graph.bytes(), graph.bytes().length - 1);

        assertThatThrownBy(() -> Networks.read(new ByteArrayInputStream(truncated), "n.onnx"))
                .hasMessageContaining("n.onnx: The graph has more than the limit of 100,000 named inputs");
    }
}
