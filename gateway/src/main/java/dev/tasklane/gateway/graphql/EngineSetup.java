package dev.tasklane.gateway.graphql;

import graphql.Directives;
import graphql.GraphQL;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.schema.GraphQLSchema;
import io.smallrye.graphql.spi.EventingService;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Adjusts the GraphQL engine that SmallRye builds. */
@Singleton
public class EngineSetup {
    /**
     * SmallRye finds this through {@code META-INF/services}. It could fire a CDI event instead, but would then fire five
     * more for each request, which takes about a tenth of the gateway's time for a small one.
     */
    public static final class Hook implements EventingService {
        /** No setting turns it off. */
        @Override
        public @Nullable String getConfigKey() {
            return null;
        }

        @Override
        public GraphQL.Builder beforeGraphQLBuild(GraphQL.Builder engine) {
            return CDI.current().select(EngineSetup.class).get().adjust(engine);
        }
    }

    private final GraphQLSchema schema;

    EngineSetup(GraphQLSchema generated) {
        this.schema = BigInt.replacingBigInteger(generated.transform(builder -> builder
                // Drops the directive for Bean Validation, which no field uses.
                .clearDirectives()
                .additionalDirectives(Set.of(Directives.IncludeDirective, Directives.SkipDirective))));
    }

    /** The schema as it is served. */
    public GraphQLSchema schema() {
        return schema;
    }

    private GraphQL.Builder adjust(GraphQL.Builder engine) {
        Errors errors = new Errors();
        return engine.schema(schema)
                .defaultDataFetcherExceptionHandler(errors)
                .queryExecutionStrategy(new PlainObjectStrategy(errors))
                .mutationExecutionStrategy(new PlainObjectStrategy.Serial(errors))
                .subscriptionExecutionStrategy(new PlainObjectStrategy.Streaming(errors))
                .instrumentation(
                        new ChainedInstrumentation(new CheckedOperation.Substitution(), new HiddenSelections()))
                .preparsedDocumentProvider((input, parse) -> CompletableFuture.completedFuture(
                        new PreparsedDocumentEntry(CheckedOperation.of(input).document())));
    }
}
