package dev.tasklane.gateway.graphql;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.JsonBodies;
import dev.tasklane.gateway.http.Problem;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One connection that speaks graphql-transport-ws. It lasts no longer than its token, and lives on one event loop. */
final class Socket {
    private static final int MAX_OPERATIONS = 20;
    private static final Duration INIT_WITHIN = Duration.ofSeconds(10);
    /** Well below the minute after which proxies commonly drop a quiet connection. */
    private static final Duration PING_EVERY = Duration.ofSeconds(25);

    record Services(
            Engine engine, JsonBodies json, Revocations revocations, SocketQuota quota, Vertx vertx, Clock clock) {}

    private enum State {
        NEW,
        AUTHENTICATING,
        OPEN,
        CLOSED
    }

    private final Map<String, SocketOperation> operations = new HashMap<>();
    private final List<Runnable> cleanUps = new ArrayList<>();
    private final ServerWebSocket webSocket;
    private final Exchange exchange;
    private final Services services;
    private final Context context;
    private State state = State.NEW;
    private boolean pongDue;

    Socket(ServerWebSocket webSocket, Exchange exchange, Services services) {
        this.webSocket = webSocket;
        this.exchange = exchange;
        this.services = services;
        this.context = services.vertx().getOrCreateContext();
    }

    void start(Runnable onClose) {
        cleanUps.add(onClose);
        webSocket.closeHandler(closed -> cleanUp());
        webSocket.exceptionHandler(failure -> close(1009, "A message is malformed, or larger than the limit of 1 MiB"));
        webSocket.textMessageHandler(this::receive);
        webSocket.pongHandler(pong -> pongDue = false);
        webSocket.drainHandler(drained -> webSocket.resume());
        if (!"graphql-transport-ws".equals(webSocket.subProtocol())) {
            close(4406, "Subprotocol not acceptable");
            return;
        }
        after(INIT_WITHIN, () -> {
            if (state == State.NEW) {
                close(4408, "Connection initialisation timeout");
            }
        });
        long pings = services.vertx().setPeriodic(PING_EVERY.toMillis(), timer -> ping());
        cleanUps.add(() -> services.vertx().cancelTimer(pings));
    }

    /** From any thread. */
    void goAway() {
        context.runOnContext(ignored -> close(1001, "Shutting down"));
    }

    private void receive(String text) {
        if (state == State.CLOSED) {
            return;
        }
        try {
            Map<?, ?> message = services.json().parse("message", Buffer.buffer(text)) instanceof Map<?, ?> object
                    ? object
                    : Map.of();
            switch (String.valueOf(message.get("type"))) {
                case "connection_init" ->
                    init(message.get("payload") instanceof Map<?, ?> payload ? payload : Map.of());
                case "subscribe" -> subscribe(idOf(message), Params.from(message.get("payload")));
                case "complete" ->
                    Optional.ofNullable(operations.remove(idOf(message))).ifPresent(SocketOperation::cancel);
                case "ping" -> send(Map.of("type", "pong"));
                case "pong" -> {}
                default -> close(4400, "A message needs a known type");
            }
        } catch (TasklaneException malformed) {
            close(4400, malformed.getMessage());
        }
        // A client that sends without reading would otherwise pile up answers here.
        if (state != State.CLOSED && webSocket.writeQueueFull()) {
            webSocket.pause();
        }
    }

    private void init(Map<?, ?> payload) {
        if (state != State.NEW) {
            close(4429, "Too many initialisation requests");
            return;
        }
        state = State.AUTHENTICATING;
        Object authorization =
                payload.containsKey("authorization") ? payload.get("authorization") : payload.get("Authorization");
        exchange.authenticate(authorization instanceof String text ? text : null)
                .subscribe()
                .with(identity -> admit(identity.caller()), failure -> {
                    ErrorCode code = Problem.of(failure, exchange.id()).error().code();
                    close(code == ErrorCode.UNAVAILABLE ? 1013 : 4403, code.code());
                });
    }

    private void admit(Caller caller) {
        if (state == State.CLOSED) {
            return;
        }
        cleanUps.add(() -> services.quota().release(caller.userId()));
        if (!services.quota().take(caller.userId())) {
            close(4429, "rateLimited: the limit is " + SocketQuota.PER_USER + " sockets a user");
            return;
        }
        state = State.OPEN;
        after(
                Duration.between(services.clock().instant(), caller.expiresAt()),
                () -> close(4403, ErrorCode.ACCESS_TOKEN_EXPIRED.code()));
        cleanUps.add(services.revocations()
                .whenRevoked(caller, code -> context.runOnContext(ignored -> close(4403, code.code()))));
        send(Map.of("type", "connection_ack"));
    }

    private void subscribe(String id, Params params) {
        if (state != State.OPEN) {
            close(4401, "Unauthorized");
        } else if (operations.containsKey(id)) {
            close(4409, "A subscriber with this id already exists");
        } else {
            SocketOperation operation = new SocketOperation(id, exchange, this::send, () -> operations.remove(id));
            operations.put(id, operation);
            var unused = services.engine()
                    .execute(params, exchange, kind -> requireRoom())
                    .thenAccept(operation::deliver);
        }
    }

    private void requireRoom() {
        if (operations.size() > MAX_OPERATIONS) {
            throw TasklaneException.rateLimited(
                    "The limit is 20 subscriptions a socket. Complete one first.", Duration.ofSeconds(1));
        }
    }

    private void ping() {
        if (pongDue) {
            close(1001, "No answer to a ping");
        } else {
            pongDue = true;
            webSocket.writePing(Buffer.buffer());
        }
    }

    private Future<Void> send(Map<String, ?> message) {
        return webSocket.writeTextMessage(exchange.answerSize().encode(message).toString());
    }

    private void after(Duration delay, Runnable action) {
        long timer = services.vertx().setTimer(Math.max(1, delay.toMillis()), fired -> action.run());
        cleanUps.add(() -> services.vertx().cancelTimer(timer));
    }

    private void close(int code, String reason) {
        if (state != State.CLOSED) {
            cleanUp();
            webSocket.close((short) code, reason);
        }
    }

    private void cleanUp() {
        state = State.CLOSED;
        operations.values().forEach(SocketOperation::cancel);
        operations.clear();
        cleanUps.forEach(Runnable::run);
        cleanUps.clear();
    }

    private static String idOf(Map<?, ?> message) {
        if (message.get("id") instanceof String id && !id.isEmpty() && id.length() <= 200) {
            return id;
        }
        throw TasklaneException.invalidInput("id", "A message needs an id of 1 to 200 characters");
    }
}
