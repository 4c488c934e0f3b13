package dev.tasklane.gateway.http;

import dev.tasklane.common.error.TasklaneException;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;

/** The JSON answer to one HTTP request. */
public final class Reply {
    private final HttpServerResponse response;
    private final String requestId;
    private final AnswerSize answerSize;
    private final UnsentAnswers unsentAnswers;

    Reply(HttpServerResponse response, String requestId, AnswerSize answerSize, UnsentAnswers unsentAnswers) {
        this.response = response;
        this.requestId = requestId;
        this.answerSize = answerSize;
        this.unsentAnswers = unsentAnswers;
    }

    public void send(int status, Object json) {
        send(status, "application/json; charset=utf-8", json);
    }

    public void send(int status, String contentType, Object json) {
        Buffer body = answerSize.encode(json);
        response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, contentType)
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .putHeader("X-Request-Id", requestId);
        unsentAnswers.end(response, body);
    }

    /** Answers {@code {code, message, …}}; or breaks the connection, so that half an answer does not look whole. */
    public void fail(Throwable failure) {
        Problem problem = Problem.of(failure, requestId);
        fail(problem.httpStatus(), problem.error());
    }

    public void fail(int status, TasklaneException error) {

        if (response.headWritten()) {
            response.reset();
            return;
        }
        error.retryAfterSeconds().ifPresent(seconds -> response.putHeader("Retry-After", seconds.toString()));
        Map<String, Object> body = new Problem(error, requestId).extensions();
        body.put("message", error.getMessage());
        send(status, body);
    }
}
