package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Problem;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.execution.DataFetcherExceptionHandler;
import graphql.execution.DataFetcherExceptionHandlerParameters;
import graphql.execution.DataFetcherExceptionHandlerResult;
import graphql.execution.NonNullableValueCoercedAsNullException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gives every GraphQL error its code from the catalogue. */
final class Errors implements DataFetcherExceptionHandler {
    private static final String PERSISTED_QUERY_NOT_FOUND = "PersistedQueryNotFound";

    @Override
    public CompletableFuture<DataFetcherExceptionHandlerResult> handleException(
            DataFetcherExceptionHandlerParameters failed) {
        Exchange exchange =
                CheckedOperation.of(failed.getDataFetchingEnvironment()).exchange();
        // A variable that has a default passes validation where a value is needed, and may still be sent as null.
        Throwable failure = failed.getException() instanceof NonNullableValueCoercedAsNullException missing
                ? TasklaneException.invalidInput("variables", String.valueOf(missing.getMessage()))
                : failed.getException();
        GraphQLError error = describe(Problem.of(failure, exchange.id()))
                .path(failed.getPath())
                .location(failed.getSourceLocation())
                .build();
        return CompletableFuture.completedFuture(
                DataFetcherExceptionHandlerResult.newResult(error).build());
    }

    /** The result of a request that never ran. */
    static ExecutionResult refusal(Throwable failure, Exchange exchange) {
        return ExecutionResult.newExecutionResult()
                .addError(describe(Problem.of(failure, exchange.id())).build())
                .build();
    }

    /** Worded as Apollo Client expects, which then sends the text. */
    static ExecutionResult persistedQueryNotFound() {
        String code = "PERSISTED_QUERY_NOT_FOUND";
        return ExecutionResult.newExecutionResult()
                .addError(GraphQLError.newError()
                        .message(PERSISTED_QUERY_NOT_FOUND)
                        .extensions(Map.of("code", code, "id", code, "doLogout", false, "isHandled", true))
                        .build())
                .build();
    }

    static boolean isPersistedQueryNotFound(ExecutionResult result) {
        return result.getErrors().stream().anyMatch(error -> PERSISTED_QUERY_NOT_FOUND.equals(error.getMessage()));
    }

    /** The result as JSON. Errors that graphql-java raised by itself get their code here. */
    static Map<String, Object> toJson(ExecutionResult result, Exchange exchange) {
        if (result.getErrors().isEmpty()) {
            return result.toSpecification();
        }
        Map<String, Object> json = new LinkedHashMap<>(result.toSpecification());
        json.put(
                "errors",
                result.getErrors().stream()
                        .map(error -> toJson(error, exchange))
                        .toList());
        return json;
    }

    /** The code that {@link #toJson} will show. */
    static String codeOf(GraphQLError error) {
        Map<String, Object> extensions = error.getExtensions();
        if (extensions != null && extensions.containsKey("isHandled")) {
            return String.valueOf(extensions.get("code"));
        }
        return (error.getPath() == null ? ErrorCode.INVALID_INPUT : ErrorCode.SOMETHING_WENT_WRONG).code();
    }

    private static Map<String, Object> toJson(GraphQLError error, Exchange exchange) {
        Map<String, Object> json = new LinkedHashMap<>(error.toSpecification());
        Map<String, Object> extensions = error.getExtensions();
        if (extensions == null || !extensions.containsKey("isHandled")) {
            // Only an error that arose while fields ran has a path. Any other is about the request.
            Problem problem = Problem.of(
                    error.getPath() == null
                            ? TasklaneException.invalidInput("variables", error.getMessage())
                            : new IllegalStateException(error.getMessage()),
                    exchange.id());
            json.put("message", problem.error().getMessage());
            extensions = problem.extensions();
        }
        json.put("extensions", extensions);
        return json;
    }

    private static GraphQLError.Builder<?> describe(Problem problem) {
        return GraphQLError.newError()
                .message(problem.error().getMessage())
                .locations(null)
                .extensions(problem.extensions());
    }
}
