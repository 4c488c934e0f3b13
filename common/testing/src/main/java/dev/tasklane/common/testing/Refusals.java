package dev.tasklane.common.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.error.TasklaneException;
import java.util.Objects;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts that a call is refused, and with which error of the catalogue. */
public final class Refusals {
    private Refusals() {}

    public static TasklaneException assertRefused(ErrorCode code, ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).as("a refusal with %s", code).isNotNull();
        TasklaneException refusal = Failures.explain(Objects.requireNonNull(thrown))
                .orElseThrow(() -> new AssertionError("Not a refusal", thrown));
        assertThat(refusal.code()).as(refusal.getMessage()).isEqualTo(code);
        return refusal;
    }

    public static TasklaneException assertInvalid(String field, ThrowingCallable call) {
        TasklaneException refusal = assertRefused(ErrorCode.INVALID_INPUT, call);
        assertThat(refusal.field()).contains(field);
        return refusal;
    }
}
