package dev.tasklane.gateway.live;

import io.restassured.RestAssured;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A graphql-transport-ws client that reads only when asked, so that a test can stall it. */
final class TestSocket implements WebSocket.Listener, AutoCloseable {
    static final String CHANGES = "subscription { changes { kind task { name description project { name } } } }";

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    TestSocket(String origin) {
        socket = HTTP.newWebSocketBuilder()
                .header("Origin", origin)
                .subprotocols("graphql-transport-ws")
                .buildAsync(URI.create("ws://127.0.0.1:" + RestAssured.port + "/graphql"), this)
                .join();
    }

    static TestSocket init(String authorization) {
        TestSocket socket = new TestSocket("https://tasks.example.com");
        socket.send(JsonObject.of("type", "connection_init", "payload", Map.of("authorization", authorization)));
        return socket;
    }

    void subscribe(String id) {
        subscribe(id, CHANGES);
    }

    void subscribe(String id, String query) {
        send(JsonObject.of("type", "subscribe", "id", id, "payload", Map.of("query", query)));
    }

    void send(JsonObject message) {
        socket.sendText(message.encode(), true).join();
    }

    /** The next message; a close comes as one of type {@code closed}. */
    JsonObject next() {
        try {
            socket.request(1);
            return Objects.requireNonNull(messages.poll(20, TimeUnit.SECONDS), "No message came");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    JsonObject nextChange() {
        return next().getJsonObject("payload").getJsonObject("data").getJsonObject("changes");
    }

    @Override
    public void onOpen(WebSocket webSocket) {}

    @Override
    public CompletionStage<?> onText(WebSocket webSocket, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            messages.add(new JsonObject(partial.toString()));
            partial.setLength(0);
        } else {
            webSocket.request(1);
        }
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket webSocket, int code, String reason) {
        messages.add(closed(code, reason));
        return null;
    }

    static JsonObject closed(int code, String reason) {
        return JsonObject.of("type", "closed", "code", code, "reason", reason);
    }

    @Override
    public void close() {
        socket.abort();
    }
}
