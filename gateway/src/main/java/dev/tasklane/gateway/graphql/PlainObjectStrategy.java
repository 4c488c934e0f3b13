package dev.tasklane.gateway.graphql;

import graphql.TrivialDataFetcher;
import graphql.execution.AsyncExecutionStrategy;
import graphql.execution.AsyncSerialExecutionStrategy;
import graphql.execution.DataFetcherExceptionHandler;
import graphql.execution.ExecutionContext;
import graphql.execution.ExecutionStrategyParameters;
import graphql.execution.FieldCollector;
import graphql.execution.FieldCollectorParameters;
import graphql.execution.FieldValueInfo;
import graphql.execution.MergedField;
import graphql.introspection.Introspection;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Takes a short cut through objects that are complete already. When all that is selected below an object is a component
 * of a record, nothing there can wait or fail. The selection is then worked out once and applied to every row, without
 * the context that SmallRye and graphql-java build for each field. Anything else takes the usual way.
 */
final class PlainObjectStrategy extends AsyncExecutionStrategy {
    private interface Writer {
        @Nullable
        Object write(Object value);
    }

    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getParameterCount() == 0)
                    .collect(Collectors.toMap(Method::getName, method -> method));
        }
    };

    private record Column(String key, Writer writer) {}

    PlainObjectStrategy(DataFetcherExceptionHandler onFailure) {
        super(onFailure);
    }

    /** The same for a mutation, whose top-level fields run one after the other. */
    static final class Serial extends AsyncSerialExecutionStrategy {
        Serial(DataFetcherExceptionHandler onFailure) {
            super(onFailure);
        }

        @Override
        protected FieldValueInfo completeValue(ExecutionContext execution, ExecutionStrategyParameters parameters) {
            return shortCut(execution, parameters).orElseGet(() -> super.completeValue(execution, parameters));
        }
    }

    @Override
    protected FieldValueInfo completeValue(ExecutionContext execution, ExecutionStrategyParameters parameters) {
        return shortCut(execution, parameters).orElseGet(() -> super.completeValue(execution, parameters));
    }

    /** The result counts as a scalar, or batched {@code @Source} fields would wait for fetches below it that never come. */
    private static Optional<FieldValueInfo> shortCut(
            ExecutionContext execution, ExecutionStrategyParameters parameters) {
        Object value = parameters.getSource();
        GraphQLType type = parameters.getExecutionStepInfo().getType();
        if (value == null || GraphQLTypeUtil.isLeaf(type)) {
            return Optional.empty();
        }
        return valueWriter(execution, type, parameters.getField())
                .map(writer -> new FieldValueInfo(FieldValueInfo.CompleteValueType.SCALAR, writer.write(value)));
    }

    private static Optional<Writer> objectWriter(
            ExecutionContext execution, GraphQLObjectType type, MergedField field) {
        FieldCollectorParameters scope = FieldCollectorParameters.newParameters()
                .schema(execution.getGraphQLSchema())
                .objectType(type)
                .fragments(execution.getFragmentsByName())
                .variables(execution.getCoercedVariables().toMap())
                .graphQLContext(execution.getGraphQLContext())
                .build();
        List<Column> columns = new ArrayList<>();
        for (MergedField selected :
                new FieldCollector().collectFields(scope, field).getSubFieldsList()) {
            Optional<Writer> writer = fieldWriter(execution, type, selected);
            if (writer.isEmpty()) {
                return Optional.empty();
            }
            columns.add(new Column(selected.getResultKey(), writer.get()));
        }
        return Optional.of(object -> {
            Map<String, @Nullable Object> row = new LinkedHashMap<>(2 * columns.size());
            for (Column column : columns) {
                row.put(column.key(), column.writer().write(object));
            }
            return row;
        });
    }

    private static Optional<Writer> fieldWriter(
            ExecutionContext execution, GraphQLObjectType parent, MergedField field) {
        if (field.getName().equals("__typename")) {
            return Optional.of(object -> parent.getName());
        }
        if (Introspection.isIntrospectionTypes(parent)) {
            return Optional.empty();
        }
        GraphQLFieldDefinition definition = parent.getFieldDefinition(field.getName());
        if (!(execution.getGraphQLSchema().getCodeRegistry().getDataFetcher(parent, definition)
                instanceof TrivialDataFetcher)) {
            return Optional.empty();
        }
        return valueWriter(execution, definition.getType(), field).map(writer -> object -> {
            Object value = component(object, field.getName());
            return value == null ? null : writer.write(value);
        });
    }

    private static Optional<Writer> valueWriter(ExecutionContext execution, GraphQLType declared, MergedField field) {
        GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
        if (type instanceof GraphQLScalarType scalar) {
            return Optional.of(value ->
                    scalar.getCoercing().serialize(value, execution.getGraphQLContext(), execution.getLocale()));
        }
        if (type instanceof GraphQLEnumType) {
            return Optional.of(value -> ((Enum<?>) value).name());
        }
        if (type instanceof GraphQLList list) {
            return valueWriter(execution, list.getWrappedType(), field)
                    .map(item ->
                            value -> ((List<?>) value).stream().map(item::write).toList());
        }
        return type instanceof GraphQLObjectType object ? objectWriter(execution, object, field) : Optional.empty();
    }

    private static @Nullable Object component(Object record, String name) {
        try {
            return Objects.requireNonNull(ACCESSORS.get(record.getClass()).get(name), name)
                    .invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + name + " of " + record.getClass(), e);
        }
    }
}
