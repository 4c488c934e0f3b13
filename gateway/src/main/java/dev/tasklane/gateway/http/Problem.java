package dev.tasklane.gateway.http;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.error.TasklaneException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** A failure as clients see it, in GraphQL and on the other routes alike. */
public record Problem(TasklaneException error, String requestId) {
    private static final Logger LOG = Logger.getLogger(Problem.class);

    /** Logs a fault, of which the client learns only the request id. */
    public static Problem of(Throwable failure, String requestId) {
        logIfFault(failure, requestId);
        return new Problem(errorOf(failure), requestId);
    }

    /** For a failure that the client is not told of. */
    public static void logIfFault(Throwable failure, String requestId) {
        if (errorOf(failure).code() == ErrorCode.SOMETHING_WENT_WRONG) {
            MDC.put("requestId", requestId);
            LOG.error("A request failed", failure);
            MDC.remove("requestId");
        }
    }

    private static TasklaneException errorOf(Throwable failure) {
        return Failures.explain(failure).orElseGet(ErrorCode.SOMETHING_WENT_WRONG::error);
    }

    public Map<String, Object> extensions() {
        boolean handled = error.code() != ErrorCode.SOMETHING_WENT_WRONG;
        Map<String, Object> extensions = new LinkedHashMap<>();
        extensions.put("code", error.code().code());
        extensions.put("id", error.code().code());
        extensions.put("doLogout", error.code().signsOut());
        extensions.put("isHandled", handled);
        error.field().ifPresent(field -> extensions.put("field", field));
        error.retryAfterSeconds().ifPresent(seconds -> extensions.put("retryAfter", seconds));
        if (!handled) {
            extensions.put("requestId", requestId);
        }
        return extensions;
    }

    /** For routes outside GraphQL. */
    public int httpStatus() {
        return switch (error.code()) {
            case UNAUTHORIZED,
                    ACCESS_TOKEN_EXPIRED,
                    REFRESH_TOKEN_INVALID,
                    INVALID_CREDENTIALS,
                    CODE_REQUIRED,
                    SIGN_IN_EXPIRED -> 401;
            case EMAIL_INVALID,
                    VERIFICATION_TOKEN_INVALID,
                    PASSWORD_TOKEN_INVALID,
                    INVITATION_INVALID,
                    PASSWORD_TOO_WEAK,
                    INVALID_INPUT -> 400;
            case FORBIDDEN, ACCOUNT_DISABLED, CONFIRMATION_REQUIRED, SECOND_FACTOR_REQUIRED -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case RATE_LIMITED -> 429;
            case UNAVAILABLE -> 503;
            case SOMETHING_WENT_WRONG -> 500;
        };
    }
}
