package dev.tasklane.gateway.graphql;

import graphql.execution.AsyncExecutionStrategy;
import graphql.execution.DataFetcherExceptionHandler;
import graphql.execution.ExecutionContext;
import graphql.execution.ExecutionStrategyParameters;
import graphql.execution.FieldCollectorParameters;
import graphql.execution.MergedField;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a short cut through objects that are complete already. When all that is selected below an object is a {@link
 * Property}, nothing there can wait or fail, so the selection is worked out once and then applied to every row, without
 * graphql-java's bookkeeping for each field. Anything else takes the usual way.
 */
final class PlainObjectStrategy extends AsyncExecutionStrategy {
    private interface Writer {
        @Nullable
        Object write(Object value);
    }

    private record Column(String key, Writer writer) {}

    PlainObjectStrategy(DataFetcherExceptionHandler onFailure) {
        super(onFailure);
    }

    @Override
    protected @Nullable Object completeValueForObject(
            ExecutionContext execution, ExecutionStrategyParameters parameters, GraphQLObjectType type, Object value) {
        Optional<Writer> shortCut = objectWriter(execution, type, parameters.getField());
        return shortCut.isPresent()
                ? shortCut.get().write(value)
                : super.completeValueForObject(execution, parameters, type, value);
    }

    private Optional<Writer> objectWriter(ExecutionContext execution, GraphQLObjectType type, MergedField field) {
        FieldCollectorParameters scope = FieldCollectorParameters.newParameters()
                .schema(execution.getGraphQLSchema())
                .objectType(type)
                .fragments(execution.getFragmentsByName())
                .variables(execution.getCoercedVariables().toMap())
                .graphQLContext(execution.getGraphQLContext())
                .build();
        List<Column> columns = new ArrayList<>();
        for (MergedField selected : fieldCollector.collectFields(scope, field).getSubFieldsList()) {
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

    private Optional<Writer> fieldWriter(ExecutionContext execution, GraphQLObjectType parent, MergedField field) {
        if (field.getName().equals("__typename")) {
            return Optional.of(object -> parent.getName());
        }
        GraphQLFieldDefinition definition = parent.getFieldDefinition(field.getName());
        if (!(execution.getGraphQLSchema().getCodeRegistry().getDataFetcher(parent, definition)
                instanceof Property property)) {
            return Optional.empty();
        }
        return valueWriter(execution, definition.getType(), field).map(writer -> object -> {
            Object value = property.of(object);
            return value == null ? null : writer.write(value);
        });
    }

    private Optional<Writer> valueWriter(ExecutionContext execution, GraphQLType declared, MergedField field) {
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
}
