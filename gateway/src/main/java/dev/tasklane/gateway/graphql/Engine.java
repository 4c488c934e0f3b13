package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.execution.ExecutionId;
import graphql.execution.SubscriptionExecutionStrategy;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs GraphQL operations for both transports. */
@Singleton
@RegisterResourceBundle(bundleName = "i18n.Execution")
class Engine {
    private final Documents documents;
    private final GraphQL graphql;
    private final Observations observations;

    Engine(Wiring wiring, Observations observations) {
        this.observations = observations;
        Errors errors = new Errors();
        this.documents = new Documents(wiring.schema());
        this.graphql = GraphQL.newGraphQL(wiring.schema())
                .defaultDataFetcherExceptionHandler(errors)
                .queryExecutionStrategy(new PlainObjectStrategy(errors))
                .preparsedDocumentProvider((input, parse) -> CompletableFuture.completedFuture(
                        new PreparsedDocumentEntry(input.getGraphQLContext().<Document>get(Document.class))))
                .build();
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
            ExecutionInput input = ExecutionInput.newExecutionInput(text.get())
                    .operationName(operation.getName())
                    .variables(params.variables())
                    .locale(Locale.ENGLISH)
                    .executionId(ExecutionId.from(exchange.id()))
                    .graphQLContext(Map.of(
                            Exchange.class,
                            exchange,
                            Document.class,
                            document,
                            SubscriptionExecutionStrategy.KEEP_SUBSCRIPTION_EVENTS_ORDERED,
                            true))
                    .build();
            return graphql.executeAsync(input).exceptionally(failure -> Errors.refusal(failure, exchange));
        } catch (RuntimeException failure) {
            return CompletableFuture.completedFuture(Errors.refusal(failure, exchange));
        }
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
