package dev.tasklane.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LogCauseTest {
    @Test
    void theInnermostCauseIsShownWithoutItsClassName() {
        assertThat(LogCause.of("""
                ERROR Failed to start application: java.lang.RuntimeException: Failed to start quarkus
                	at io.quarkus.runner.ApplicationImpl.doStart(Unknown Source)
                Caused by: java.lang.IllegalStateException: Database tasklane_tasks has format 2
                	at dev.tasklane.common.error.ErrorCode.error(ErrorCode.java:1)
                	... 11 more
                """)).isEqualTo("Database tasklane_tasks has format 2");
    }
}
