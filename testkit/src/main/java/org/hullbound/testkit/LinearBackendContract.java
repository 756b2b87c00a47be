package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.ServiceLoader;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What hullbound relies on in a {@link LinearBackend}. Extend it in a test class and supply the backend. A test is
 * skipped, with the reason, where the backend is unavailable or does not declare the ability in question.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class LinearBackendContract {
    protected LinearBackendContract() {}

    /** The backend under test. Called before each test. */
    protected abstract LinearBackend backend();

    @Test
    void isFoundByTheServiceLoader() {
        assertThat(ServiceLoader.load(LinearBackend.class))
                .extracting(LinearBackend::name)
                .containsOnlyOnce(backend().name());
        assertThat(backend().description()).isNotBlank();
        assertThat(backend().version()).isNotBlank();
    }

    @Test
    void opensUnlessItSaysWhyNot() {
        LinearBackend backend = backend();
        Optional<String> reason = backend.whyUnavailable();
        if (reason.isPresent()) {
            assertThatThrownBy(() -> backend.open(Workload.repeatedLps()))
                    .isInstanceOf(BackendUnavailableException.class)
                    .hasMessage(reason.get());
        } else {
            try (LinearSolver solver = backend.open(Workload.repeatedLps())) {
                assertThat(solver.hasPoint()).isFalse();
            }
        }
    }

    @Nested
    final class Statuses extends StatusContract {
        Statuses() {
            super(backend());
        }
    }

    @Nested
    final class Changes extends ChangeContract {
        Changes() {
            super(backend());
        }
    }

    @Nested
    final class Mips extends MipContract {
        Mips() {
            super(backend());
        }
    }

    @Nested
    final class Stopping extends StoppingContract {
        Stopping() {
            super(backend());
        }
    }

    @Nested
    final class Traps extends TrapContract {
        Traps() {
            super(backend());
        }
    }
}
