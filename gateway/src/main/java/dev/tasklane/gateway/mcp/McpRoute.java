package dev.tasklane.gateway.mcp;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.gateway.http.JsonBodies;
import dev.tasklane.gateway.http.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

/** Carries the Model Context Protocol over streamable HTTP. Every request stands alone, so any replica can answer it. */
@Singleton
class McpRoute {
    private final Exchanges exchanges;
    private final JsonBodies bodies;
    private final McpServer server;

    McpRoute(Exchanges exchanges, JsonBodies bodies, McpServer server) {
        this.exchanges = exchanges;
        this.bodies = bodies;
        this.server = server;
    }

    void register(@Observes Router router) {
        router.route("/mcp").order(Exchanges.ROUTE_ORDER).handler(this::accept);
        // A client that is refused looks here for OAuth, and must not get the web app's page.
        router.route("/.well-known/*")
                .order(Exchanges.ROUTE_ORDER)
                .handler(http -> refuse(
                        http,
                        404,
                        ErrorCode.NOT_FOUND.error("Tasklane offers no OAuth. Send an API token as the bearer token.")));
    }

    private void accept(RoutingContext http) {
        HttpServerRequest request = http.request();
        if (!request.method().equals(HttpMethod.POST)) {
            http.response().putHeader(HttpHeaders.ALLOW, "POST");
            refuse(http, 405, invalidInput("method", "Send MCP by POST."));
        } else if (!JsonBodies.isJson(request)) {
            refuse(http, 415, invalidInput("body", "The Content-Type must be application/json."));
        } else {
            bodies.read(request, body -> authenticate(http, body), tooLarge -> refuse(http, 413, tooLarge));
        }
    }

    private void authenticate(RoutingContext http, Buffer body) {
        Exchange exchange = exchanges.begin(http);
        exchange.authenticate().subscribe().with(identity -> serve(http, exchange, body), failure -> {
            Problem problem = Problem.of(failure, exchange.id());
            if (problem.httpStatus() == 401) {
                http.response().putHeader("WWW-Authenticate", "Bearer realm=\"Tasklane\"");
            }
            exchange.reply().fail(problem.httpStatus(), problem.error());
        });
    }

    private void serve(RoutingContext http, Exchange exchange, Buffer body) {
        JsonObject answer = JsonObject.of("jsonrpc", "2.0", "id", null);
        Uni.createFrom()
                .item(() -> parse(body))
                .invoke(message -> answer.put("id", McpRequest.idOf(message)))
                .map(message -> McpRequest.of(message, http.request().headers()))
                .chain(request -> request.id() == null
                        ? Uni.createFrom()
                                .voidItem()
                                .invoke(() -> http.response().setStatusCode(202).end())
                        : server.answer(request, exchange)
                                .invoke(result -> exchange.reply().send(200, answer.put("result", result))))
                .subscribe()
                .with(sent -> {}, failure -> {
                    if (failure instanceof RpcException refusal) {
                        exchange.reply().send(refusal.httpStatus(), answer.put("error", refusal.toJson()));
                    } else {
                        exchange.reply().fail(failure);
                    }
                });
    }

    @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
    private JsonObject parse(Buffer body) {
        try {
            return bodies.parse("body", body) instanceof Map<?, ?> message
                    ? new JsonObject((Map<String, Object>) message)
                    : new JsonObject();
        } catch (TasklaneException malformed) {
            throw new RpcException(400, RpcException.PARSE_ERROR, malformed.getMessage());
        }
    }

    private void refuse(RoutingContext http, int status, TasklaneException error) {
        http.request().resume();
        exchanges.begin(http).reply().fail(status, error);
    }
}
