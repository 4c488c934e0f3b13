package dev.tasklane.gateway.graphql;

import dev.tasklane.gateway.http.Exchange;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLArgument;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.execution.context.SmallRyeContext;
import io.smallrye.graphql.schema.model.Argument;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.FlowAdapters;

/** Calls a method of a {@code @GraphQLApi} class, after checking the token unless the method is {@link Public}. */
final class Resolver implements DataFetcher<CompletionStage<?>> {
    private interface Parameter {
        @Nullable
        Object from(DataFetchingEnvironment field) throws ReflectiveOperationException;
    }

    private final Object api;
    private final Method method;
    private final boolean isPublic;
    private final List<Parameter> parameters;

    Resolver(Object api, Method method, List<Argument> arguments) {
        this.api = api;
        this.method = method;
        this.isPublic = method.isAnnotationPresent(Public.class);
        this.parameters = IntStream.range(0, arguments.size())
                .mapToObj(i -> parameter(arguments.get(i), method.getGenericParameterTypes()[i]))
                .toList();
    }

    @Override
    public CompletionStage<?> get(DataFetchingEnvironment field) {
        Exchange exchange = field.getGraphQlContext().get(Exchange.class);
        Uni<?> result = isPublic ? invoke(field) : exchange.authenticate().chain(() -> invoke(field));
        return result.subscribeAsCompletionStage();
    }

    private Uni<?> invoke(DataFetchingEnvironment field) {
        try {
            @Nullable Object[] arguments = new Object[parameters.size()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = parameters.get(i).from(field);
            }
            Object result = method.invoke(api, arguments);
            return result instanceof Multi<?> events
                    ? Uni.createFrom().item(FlowAdapters.toPublisher(events))
                    : (Uni<?>) result;
        } catch (ReflectiveOperationException e) {
            return Uni.createFrom().failure(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static Parameter parameter(Argument argument, Type type) {
        if (argument.isSourceArgument()) {
            return DataFetchingEnvironment::getSource;
        }
        if (type.equals(Context.class)) {
            return field -> {
                SmallRyeContext context = new SmallRyeContext(Resolver.class.getName());
                context.setDataFetchingEnvironment(field);
                return context;
            };
        }
        Inputs.Converter converter = Inputs.to(type);
        return field -> converter.convert(valueOrDefault(field, argument.getName()));
    }

    /** In GraphQL an explicit null bypasses an argument's default. No argument here has a use for that. */
    private static @Nullable Object valueOrDefault(DataFetchingEnvironment field, String name) {
        Object value = field.getArgument(name);
        return value != null
                ? value
                : GraphQLArgument.getArgumentDefaultValue(
                        field.getFieldDefinition().getArgument(name));
    }
}
