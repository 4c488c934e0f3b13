package dev.tasklane.common.error;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refusal that the caller is meant to read. Any other exception is a fault, and its cause stays in the log. */
public final class TasklaneException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String message;
    private final @Nullable String field;
    private final @Nullable Integer retryAfterSeconds;

    TasklaneException(ErrorCode code, String message, @Nullable String field, @Nullable Integer retryAfterSeconds) {
        // A refusal is an answer, not a bug, so it pays for no stack trace.
        super(message, null, false, false);
        this.code = code;
        this.message = message;
        this.field = field;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    /** The field is named as in the public API, and the message states its limit. */
    public static TasklaneException invalidInput(String field, String message) {
        return new TasklaneException(ErrorCode.INVALID_INPUT, message, field, null);
    }

    public static TasklaneException rateLimited(Duration wait) {
        return rateLimited(ErrorCode.RATE_LIMITED.error().getMessage(), wait);
    }

    public static TasklaneException rateLimited(String message, Duration wait) {
        int seconds = Math.toIntExact(Math.max(1, wait.plusMillis(999).toSeconds()));
        return new TasklaneException(ErrorCode.RATE_LIMITED, message, null, seconds);
    }

    public ErrorCode code() {
        return code;
    }

    @Override
    public String getMessage() {
        return message;
    }

    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    public Optional<Integer> retryAfterSeconds() {
        return Optional.ofNullable(retryAfterSeconds);
    }
}
