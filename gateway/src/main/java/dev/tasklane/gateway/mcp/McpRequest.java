package dev.tasklane.gateway.mcp;

import io.vertx.core.MultiMap;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One message to the MCP endpoint, checked against its headers.
 *
 * @param id none for a notification
 * @param isCurrent whether it speaks the stateless revision. Clients of earlier ones begin with {@code initialize}.
 */
record McpRequest(@Nullable Object id, String method, JsonObject params, boolean isCurrent) {
    static final String CURRENT = "2026-07-28";

    /** Newest first. For a server that has only tools, they differ in nothing. */
    static final List<String> EARLIER = List.of("2025-11-25", "2025-06-18");

    static final List<String> SUPPORTED =
            Stream.concat(Stream.of(CURRENT), EARLIER.stream()).toList();
    static final String META = "io.modelcontextprotocol/";

    private static final String VERSION_HEADER = "MCP-Protocol-Version";
    private static final Pattern ENCODED_HEADER =
            Pattern.compile("=\\?base64\\?((?:[A-Za-z0-9+/]{4})*+(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?)\\?=");

    static McpRequest of(JsonObject message, MultiMap headers) {
        if (!"2.0".equals(message.getValue("jsonrpc")) || !(message.getValue("method") instanceof String method)) {
            throw new RpcException(
                    400, RpcException.INVALID_REQUEST, "Send one request of JSON-RPC 2.0, with a method.");
        }
        JsonObject params = objectAt(message, "params");
        JsonObject meta = objectAt(params, "_meta");
        Object stated = meta.getValue(META + "protocolVersion");
        String header = headers.get(VERSION_HEADER);
        Object id = idOf(message);
        if (id == null
                || (stated == null && (header == null || EARLIER.contains(header) || method.equals("initialize")))) {
            return new McpRequest(id, method, params, false);
        }
        if (stated != null) {
            requireHeader(headers, VERSION_HEADER, stated);
        }
        if (!CURRENT.equals(header)) {
            throw new RpcException(400, RpcException.UNSUPPORTED_VERSION, "This protocol version is not supported.")
                    .with(JsonObject.of("supported", SUPPORTED, "requested", header));
        }
        if (stated == null || !meta.containsKey(META + "clientCapabilities")) {
            throw new RpcException(
                    400,
                    RpcException.INVALID_PARAMS,
                    "_meta must state the protocolVersion and the clientCapabilities.");
        }
        requireHeader(headers, "Mcp-Method", method);
        if (method.equals("tools/call")) {
            requireHeader(headers, "Mcp-Name", params.getValue("name"));
        }
        return new McpRequest(id, method, params, true);
    }

    static @Nullable Object idOf(JsonObject message) {
        Object id = message.getValue("id");
        return id instanceof String || id instanceof Number ? id : null;
    }

    /** An empty object if there is none. */
    static JsonObject objectAt(JsonObject parent, String name) {
        if (Objects.requireNonNullElseGet(parent.getValue(name), JsonObject::new) instanceof JsonObject object) {
            return object;
        }
        throw new RpcException(400, RpcException.INVALID_PARAMS, name + " must be an object.");
    }

    /** A proxy may route or permit by the header, so the body must not say something else. */
    private static void requireHeader(MultiMap headers, String name, @Nullable Object expected) {
        String value = Objects.requireNonNullElse(headers.get(name), "");
        Matcher encoded = ENCODED_HEADER.matcher(value);
        String decoded = encoded.matches()
                ? new String(Base64.getDecoder().decode(encoded.group(1)), StandardCharsets.UTF_8)
                : value;
        if (!decoded.equals(expected)) {
            throw new RpcException(
                    400, RpcException.HEADER_MISMATCH, "The header " + name + " must say the same as the body.");
        }
    }
}
