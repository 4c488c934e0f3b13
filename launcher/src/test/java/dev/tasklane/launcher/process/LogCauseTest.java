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

    @Test
    void mongodsReasonIsShownAndNotTheAssertionThatFollows() {
        assertThat(LogCause.of("""
                {"t":{},"s":"F","c":"INDEX","msg":"Found an invalid index","attr":{"error":"Wrong collation version"}}
                {"t":{},"s":"F","c":"ASSERT","msg":"Fatal assertion","attr":{"msgid":28782}}
                {"t":{},"s":"F","c":"ASSERT","msg":"aborting after fassert() failure"}
                """)).isEqualTo("Found an invalid index: Wrong collation version");
    }

    @Test
    void mongodsNestedErrorIsShownAndNotTheNotesOfItsShutdown() {
        assertThat(LogCause.of("""
                {"t":{},"s":"E","c":"CONTROL","msg":"Cannot listen","attr":{"error":{"errmsg":"Address in use"}}}
                {"t":{},"s":"I","c":"REPL","msg":"Error while stepping down"}
                {"t":{},"s":"F","c":"CONTROL","msg":"A line that was cut o
                """)).isEqualTo("Cannot listen: Address in use");
    }
}
