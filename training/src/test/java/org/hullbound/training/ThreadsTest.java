package org.hullbound.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hullbound.api.data.Table;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final TrainingOptions OPTIONS =
            TrainingOptions.defaults().withHidden(List.of(6)).withEpochs(4);

    @Test
    void threadsChangeNoResult() {
        Table table = Samplings.of(20_000, (x, y) -> x * x + y);
        TrainingOptions options = OPTIONS.withBatchSize(700).withValidationShare(0.5);
        TrainingResult alone = new Trainer(options.withThreads(1)).train(table, "z");
        TrainingResult shared = new Trainer(options.withThreads(3)).train(table, "z");

        assertThat(shared.network()).isEqualTo(alone.network());
        assertThat(shared.history()).isEqualTo(alone.history());
        assertThat(shared.fit().mse()).isEqualTo(alone.fit().mse());
    }

    @Test
    void aDiagnosisOnOneThreadStaysOnTheCallers() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        new Diagnoser(OPTIONS.withThreads(1))
                .diagnose(Samplings.of(200, (x, y) -> x + y), "z", run -> used.add(Thread.currentThread()));

        assertThat(used).containsExactly(Thread.currentThread());
    }
}
