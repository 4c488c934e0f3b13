package dev.tasklane.common.store;

import com.mongodb.event.CommandFailedEvent;
import com.mongodb.event.CommandListener;
import com.mongodb.event.CommandStartedEvent;
import com.mongodb.event.CommandSucceededEvent;
import dev.tasklane.common.observe.Tracing;
import dev.tasklane.common.rpc.CallContext;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.BsonString;

/** A span for each MongoDB command of a traced call. It names the command and the collection, never a value. */
final class TracedCommands implements CommandListener {
    private final Map<Integer, Span> running = new ConcurrentHashMap<>();
    private final Tracing tracing;

    TracedCommands(Tracing tracing) {
        this.tracing = tracing;
    }

    @Override
    public void commandStarted(CommandStartedEvent event) {
        CallContext call = CallContext.CURRENT.get();
        if (call == null || !call.span().isRecording()) {
            return;
        }
        String command = event.getCommandName();
        String name = event.getCommand().get(command) instanceof BsonString collection
                ? command + " " + collection.getValue()
                : command;
        running.put(
                event.getRequestId(),
                tracing.child(call.span(), SpanKind.CLIENT, name)
                        .setAttribute("db.system.name", "mongodb")
                        .setAttribute("db.namespace", event.getDatabaseName()));
    }

    @Override
    public void commandSucceeded(CommandSucceededEvent event) {
        take(event.getRequestId()).end();
    }

    @Override
    public void commandFailed(CommandFailedEvent event) {
        // Not the message, which can quote a key.
        take(event.getRequestId())
                .setStatus(StatusCode.ERROR, event.getThrowable().getClass().getSimpleName())
                .end();
    }

    private Span take(int requestId) {
        return Objects.requireNonNullElse(running.remove(requestId), Span.getInvalid());
    }
}
