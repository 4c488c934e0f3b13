package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.observe.Latencies;
import dev.tasklane.common.observe.Tracing;
import dev.tasklane.gateway.http.Exchange;
import graphql.ExecutionResult;
import graphql.language.Field;
import graphql.language.OperationDefinition;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Times and traces operations. One is named for its first field, because the schema bounds those, whereas a client can
 * make up any number of operation names. A subscription counts until it has started.
 */
@Singleton
class Observations {
    private static final String UNKNOWN = "unknown";
    private static final String FAULT = ErrorCode.SOMETHING_WENT_WRONG.code();

    private final MeterProvider<Timer> latencies;
    private final Tracing tracing;

    Observations(MeterRegistry meters, Tracing tracing) {
        this.latencies = Latencies.of("tasklane.graphql.operations", "GraphQL operations answered", meters);
        this.tracing = tracing;
    }

    Run begin(Exchange exchange) {
        return new Run(tracing.root("graphql").setAttribute("tasklane.request_id", exchange.id()));
    }

    final class Run {
        private final long began = System.nanoTime();
        private final Span span;
        private String type = UNKNOWN;
        private String name = UNKNOWN;

        private Run(Span span) {
            this.span = span;
        }

        Span span() {
            return span;
        }

        /** For an operation that has passed validation. */
        void identify(OperationDefinition operation) {
            type = operation.getOperation().name().toLowerCase(Locale.ROOT);
            if (operation.getSelectionSet().getSelections().get(0) instanceof Field first) {
                name = first.getName();
            }
        }

        ExecutionResult end(ExecutionResult result) {
            String outcome = outcome(result);
            latencies
                    .withTags("type", type, "operation", name, "outcome", outcome)
                    .record(System.nanoTime() - began, TimeUnit.NANOSECONDS);
            if (span.isRecording()) {
                boolean failed = outcome.equals(FAULT) || outcome.equals(ErrorCode.UNAVAILABLE.code());
                span.updateName(type + " " + name)
                        .setAttribute("tasklane.outcome", outcome)
                        .setStatus(failed ? StatusCode.ERROR : StatusCode.UNSET)
                        .end();
            }
            return result;
        }
    }

    private static String outcome(ExecutionResult result) {
        return result.getErrors().isEmpty()
                ? "ok"
                : Errors.codeOf(result.getErrors().get(0));
    }
}
