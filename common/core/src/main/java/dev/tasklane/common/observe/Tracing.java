package dev.tasklane.common.observe;

import dev.tasklane.common.Deployment;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;

/**
 * Starts spans. A parent is always handed over, never taken from the thread, so a request that is not traced pays for
 * no context propagation.
 */
@Singleton
public class Tracing {
    private final Tracer tracer;
    private final boolean on;

    Tracing(OpenTelemetry telemetry, Deployment deployment) {
        this.tracer = telemetry.getTracer("tasklane");
        this.on = deployment.otlpUrl().isPresent();
    }

    public boolean isOn() {
        return on;
    }

    /** Begins a trace, whose name may follow when it is known. */
    public Span root(String name) {
        return on
                ? tracer.spanBuilder(name)
                        .setNoParent()
                        .setSpanKind(SpanKind.SERVER)
                        .startSpan()
                : Span.getInvalid();
    }

    /** Records nothing under a parent that is not traced, which keeps probes and polling out of the traces. */
    public Span child(Span parent, SpanKind kind, String name) {
        return parent.getSpanContext().isSampled()
                ? tracer.spanBuilder(name)
                        .setParent(Context.root().with(parent))
                        .setSpanKind(kind)
                        .startSpan()
                : Span.getInvalid();
    }
}
