package dev.tasklane.gateway.transfer;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.proto.DateOrder;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.TransferGrpc;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** {@code POST /import} and {@code GET /export}. Files pass through in pieces, and are never held here. */
@Singleton
class TransferRoutes {
    private static final Duration IMPORT_DEADLINE = Duration.ofMinutes(30);

    /** Begins the name of each parameter that says what a column becomes. */
    private static final String COLUMN = "column.";

    private final Exchanges exchanges;
    private final TransferGrpc.TransferStub transfer;
    private final Revocations revocations;
    private final Clock clock;

    TransferRoutes(Exchanges exchanges, Channels channels, Revocations revocations, Clock clock) {
        this.exchanges = exchanges;
        this.transfer = TransferGrpc.newStub(channels.tasks());
        this.revocations = revocations;
        this.clock = clock;
    }

    void register(@Observes Router router) {
        router.post("/import").order(Exchanges.ROUTE_ORDER).handler(http -> serve(http, this::importFile));
        router.get("/export").order(Exchanges.ROUTE_ORDER).handler(http -> serve(http, this::exportFile));
    }

    private void serve(RoutingContext http, BiConsumer<RoutingContext, Exchange> route) {
        Exchange exchange = exchanges.begin(http);
        HttpServerRequest request = http.request().pause();
        // A browser reads no answer until it has sent its whole body, so after a refusal the rest is read and dropped.
        http.addEndHandler(answered -> {
            if (!request.isEnded()) {
                request.handler(null).endHandler(null).resume();
            }
        });
        exchange.authenticate()
                .invoke(() -> route.accept(http, exchange))
                .subscribe()
                .with(started -> {}, exchange.reply()::fail);
    }

    private void importFile(RoutingContext http, Exchange exchange) {
        HttpServerRequest request = http.request();
        ImportOptions.Builder options = ImportOptions.newBuilder()
                .setFileName(request.getParam("name", ""))
                .setDryRun(isSet(request, "dryRun"))
                .setIsPreview(isSet(request, "preview"))
                .setKeepsStructure(choice(request, "structure", Map.of("keep", true, "flatten", false))
                        .orElse(false))
                .setCharset(request.getParam("charset", ""))
                .setSheet(request.getParam("sheet", ""))
                .setDateOrder(choice(
                                request,
                                "dateOrder",
                                Map.of("dmy", DateOrder.DATE_ORDER_DAY_FIRST, "mdy", DateOrder.DATE_ORDER_MONTH_FIRST))
                        .orElse(DateOrder.DATE_ORDER_UNSPECIFIED));
        request.params().forEach((name, field) -> {
            if (name.startsWith(COLUMN)) {
                options.putFieldsByColumn(name.substring(COLUMN.length()), field);
            }
        });
        Optional.ofNullable(request.getParam("projectId"))
                .filter(id -> !id.isEmpty())
                .ifPresent(options::setProjectId);
        if (Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "")
                .startsWith("multipart/")) {
            throw TasklaneException.invalidInput("file", "Send the file itself as the body, not a form that holds it.");
        }
        new Upload(http, exchange, new Access(exchange, revocations))
                .start(
                        exchange.on(transfer).withDeadlineAfter(IMPORT_DEADLINE),
                        options.build(),
                        isSet(request, "progress"));
    }

    private void exportFile(RoutingContext http, Exchange exchange) {
        ExportFormat format = choice(
                        http.request(),
                        "format",
                        Map.of("json", ExportFormat.EXPORT_FORMAT_JSON, "csv", ExportFormat.EXPORT_FORMAT_CSV))
                .orElse(ExportFormat.EXPORT_FORMAT_JSON);
        exchange.on(transfer)
                .exportFile(
                        ExportRequest.newBuilder().setFormat(format).build(),
                        new Download(
                                http,
                                exchange,
                                new Access(exchange, revocations),
                                format,
                                LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)));
    }

    private static boolean isSet(HttpServerRequest request, String name) {
        return choice(request, name, Map.of("true", true, "false", false)).orElse(false);
    }

    /** A misspelt value is refused: a dry run that was not understood would import for real. */
    private static <T> Optional<T> choice(HttpServerRequest request, String name, Map<String, T> choices) {
        String given = request.getParam(name);
        if (given != null && !choices.containsKey(given)) {
            throw TasklaneException.invalidInput(
                    name, "The " + name + " must be " + String.join(" or ", new TreeSet<>(choices.keySet())) + ".");
        }
        return Optional.ofNullable(given).map(choices::get);
    }
}
