package dev.tasklane.gateway.mcp;

import io.vertx.core.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** An error of JSON-RPC, with the HTTP status that MCP gives it. */
final class RpcException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static final int PARSE_ERROR = -32_700;
    static final int INVALID_REQUEST = -32_600;
    static final int METHOD_NOT_FOUND = -32_601;
    static final int INVALID_PARAMS = -32_602;
    static final int HEADER_MISMATCH = -32_020;
    static final int UNSUPPORTED_VERSION = -32_022;

    private final int httpStatus;
    private final transient JsonObject error;

    RpcException(int httpStatus, int code, @Nullable String message) {
        super(message, null, false, false);
        this.httpStatus = httpStatus;
        this.error = JsonObject.of("code", code, "message", message);
    }

    RpcException with(JsonObject data) {
        error.put("data", data);
        return this;
    }

    int httpStatus() {
        return httpStatus;
    }

    JsonObject toJson() {
        return error;
    }
}
