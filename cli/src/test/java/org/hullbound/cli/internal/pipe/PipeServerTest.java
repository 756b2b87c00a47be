package org.hullbound.cli.internal.pipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The tests of the Python package try the rest, through real pipes. */
@Timeout(120)
class PipeServerTest {
    private static final String BOILER = """
            {"id": 7, "command": "solve", "flags": ["--json", "--quiet"], "problem": {"name": "boiler",
             "variables": [{"name": "load [t/h]", "integer": false, "lower": 0, "upper": 1e30},
                           {"name": "fuel", "integer": false, "lower": null}],
             "rows": [{"name": "cap", "variables": ["load [t/h]"], "coefficients": [2], "constant": 1, "upper": 13}],
             "objective": {"variables": ["fuel"], "coefficients": [1], "constant": 10, "maximize": true},
             "predictors": [{"name": "curve", "content": "CONTENT"}],
             "groups": [{"predictor": 0, "categories": {},
                         "copies": [{"name": "burner", "inputs": ["load [t/h]"], "outputs": ["fuel"]}]}]}}
            """;

    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final StringBuilder err = new StringBuilder();

    @Test
    void solvesAProblemUnderItsOwnNames() throws Exception {
        Message result = Message.parse(lastReply(BOILER).get("out").text());
        assertThat(result.get("objective").number()).isCloseTo(15, within(1e-6));
        assertThat(result.get("values").get("load [t/h]").number()).isCloseTo(6, within(1e-6));
    }

    @Test
    void badInputEndsItsRequestAsOnTheCommandLine() throws Exception {
        Message reply = lastReply(BOILER.replace("[2]", "[NaN]"));
        assertThat(reply.get("code").index()).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: Constraint 'cap' has the coefficient NaN");
    }

    private Message lastReply(String request) throws IOException, InterruptedException {
        String content = Base64.getEncoder().encodeToString(Files.readAllBytes(Run.example("tiny/fuel.json")));
        String line = request.replace("\n", "").replace("CONTENT", content);
        new PipeServer(new Lines()).serve(new ByteArrayInputStream(line.getBytes(UTF_8)));
        while (true) {
            Message reply = Message.parse(replies.take());
            assertThat(reply.get("id").index()).isEqualTo(7);
            if (reply.optional("code").isPresent()) {
                return reply;
            }
            err.append(reply.get("err").text());
        }
    }

    private final class Lines extends ByteArrayOutputStream {
        @Override
        public void flush() {
            replies.add(toString(UTF_8));
            reset();
        }
    }
}
