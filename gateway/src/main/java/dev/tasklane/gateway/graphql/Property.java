package dev.tasklane.gateway.graphql;

import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A field that is simply a component of a record. */
record Property(Method accessor) implements LightDataFetcher<@Nullable Object> {

    @Nullable
    Object of(@Nullable Object source) {
        try {
            return accessor.invoke(source);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessor, e);
        }
    }

    @Override
    public @Nullable Object get(
            GraphQLFieldDefinition field, Object source, Supplier<DataFetchingEnvironment> environment) {
        return of(source);
    }

    @Override
    public @Nullable Object get(DataFetchingEnvironment environment) {
        return of(environment.getSource());
    }
}
