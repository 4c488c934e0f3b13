package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import graphql.ExecutionResult;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import io.smallrye.graphql.execution.ExecutionResponse;
import io.smallrye.graphql.execution.ExecutionResponseWriter;
import io.smallrye.graphql.execution.ExecutionService;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks an operation from either transport against the limits, and has SmallRye run it. */
@Singleton
@RegisterResourceBundle(bundleName = "i18n.Execution")
class Engine {
    private final Documents documents;
    private final ExecutionService smallRye;
    private final Observations observations;

    Engine(ExecutionService smallRye, EngineSetup setup, Observations observations) {
        this.smallRye = smallRye;
        this.observations = observations;
        this.documents = new Documents(setup.schema());
    }

    /**
     * Never fails: whatever goes wrong is in the result.
     *
     * @param admit throws if the transport does not carry that kind of operation
     */
    CompletionStage<ExecutionResult> execute(
            Params params, Exchange exchange, Consumer<OperationDefinition.Operation> admit) {
        Observations.Run run = observations.begin(exchange);
        return execute(params, exchange.within(run.span()), admit, run).thenApply(run::end);
    }

    private CompletionStage<ExecutionResult> execute(
            Params params, Exchange exchange, Consumer<OperationDefinition.Operation> admit, Observations.Run run) {
        try {
            Optional<String> text = documents.textOf(params);
            if (text.isEmpty()) {
                return CompletableFuture.completedFuture(Errors.persistedQueryNotFound());
            }
            Document document = documents.parse(text.get());
            OperationDefinition operation = choose(document, params.operationName());
            run.identify(operation);
            admit.accept(operation.getOperation());
            QueryLimits.checkCost(document, operation, params.variables());
            return run(new CheckedOperation(document, operation, params.variables(), exchange))
                    .exceptionally(failure -> Errors.refusal(failure, exchange));
        } catch (RuntimeException failure) {
            return CompletableFuture.completedFuture(Errors.refusal(failure, exchange));
        }
    }

    private CompletionStage<ExecutionResult> run(CheckedOperation operation) {
        CompletableFuture<ExecutionResult> result = new CompletableFuture<>();
        smallRye.executeAsync(CheckedOperation.PLACEHOLDER, operation.asContext(), new ExecutionResponseWriter() {
            @Override
            public void write(ExecutionResponse response) {
                result.complete(response.getExecutionResult());
            }

            @Override
            public void fail(Throwable failure) {
                result.completeExceptionally(failure);
            }
        });
        return result;
    }

    private static OperationDefinition choose(Document document, @Nullable String name) {
        List<OperationDefinition> operations = document.getDefinitionsOfType(OperationDefinition.class);
        if (name != null && !name.isEmpty()) {
            return document.getOperationDefinition(name)
                    .orElseThrow(() -> TasklaneException.invalidInput(
                            "operationName", "The query has no operation of that name."));
        }
        if (operations.size() != 1) {
            throw TasklaneException.invalidInput(
                    "operationName", "The query holds several operations. Name the one to run.");
        }
        return operations.get(0);
    }
}
