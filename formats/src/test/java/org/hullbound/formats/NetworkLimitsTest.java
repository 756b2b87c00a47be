package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;

/** No file here is valid JSON, so a refusal for size shows that it came before the parsing. */
class NetworkLimitsTest {
    @Test
    void countsLayersAndNeurons() {
        assertRefused("{},".repeat(2_001), "net.json: The network has more than the limit of 2,000 layers");
        assertRefused("{},".repeat(2_000), "not valid JSON");
        assertRefused("{\"bias\": [" + ",".repeat(1_000_000) + "]}", "limit of 1,000,000 neurons");
        assertRefused("{\"bias\": [" + ",".repeat(999_999) + "], \"slope\": [1, 2]}", "not valid JSON");
    }

    @Test
    void countsWeightsInEveryMatrix() {
        String rows = ("[" + ",".repeat(899_999) + "],").repeat(28);

        assertRefused(
                "{\"inputWeights\": [" + rows + "], \"links\": [{\"weights\": [" + rows + "]}]}",
                "limit of 50,000,000 weights");
    }

    private static void assertRefused(String layers, String message) {
        byte[] file = ("{\"inputs\": [\"a\\\"[\"], \"layers\": [" + layers + "]}").getBytes(UTF_8);

        assertThatThrownBy(() -> Networks.read(new ByteArrayInputStream(file), "net.json"))
                .hasMessageContaining(message);
    }
}
