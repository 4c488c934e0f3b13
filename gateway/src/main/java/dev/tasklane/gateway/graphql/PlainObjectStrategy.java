package dev.tasklane.gateway.graphql;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.tasklane.gateway.graphql.Completed.Writer;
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
import graphql.execution.SubscriptionExecutionStrategy;
import graphql.introspection.Introspection;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getParameterCount() == 0 && method.trySetAccessible())
                    .collect(Collectors.toMap(Method::getName, method -> method));
        }
    };

    /** A selected field. Its writer is given the object that has the field. */
    private record Column(SerializedString key, Writer writer) {}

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

    /** The same for each event of a subscription. */
    static final class Streaming extends SubscriptionExecutionStrategy {
        Streaming(DataFetcherExceptionHandler onFailure) {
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
                .map(writer ->
                        new FieldValueInfo(FieldValueInfo.CompleteValueType.SCALAR, new Completed(value, writer)));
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
            columns.add(new Column(new SerializedString(selected.getResultKey()), writer.get()));
        }
        return Optional.of((object, json) -> {
            json.writeStartObject();
            for (Column column : columns) {
                json.writeFieldName(column.key());
                column.writer().write(object, json);
            }
            json.writeEndObject();
        });
    }

    private static Optional<Writer> fieldWriter(
            ExecutionContext execution, GraphQLObjectType parent, MergedField field) {
        if (field.getName().equals("__typename")) {
            return Optional.of((object, json) -> json.writeString(parent.getName()));
        }
        if (Introspection.isIntrospectionTypes(parent)) {
            return Optional.empty();
        }
        GraphQLFieldDefinition definition = parent.getFieldDefinition(field.getName());
        if (!(execution.getGraphQLSchema().getCodeRegistry().getDataFetcher(parent, definition)
                instanceof TrivialDataFetcher)) {
            return Optional.empty();
        }
        return valueWriter(execution, definition.getType(), field)
                .map(writer -> new Component(field.getName(), writer));
    }

    private static Optional<Writer> valueWriter(ExecutionContext execution, GraphQLType declared, MergedField field) {
        GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
        if (type instanceof GraphQLScalarType scalar) {
            return Optional.of((value, json) -> writeScalar(
                    scalar.getCoercing().serialize(value, execution.getGraphQLContext(), execution.getLocale()), json));
        }
        if (type instanceof GraphQLEnumType) {
            return Optional.of((value, json) -> json.writeString(((Enum<?>) value).name()));
        }
        if (type instanceof GraphQLList list) {
            return valueWriter(execution, list.getWrappedType(), field).map(itemWriter -> (value, json) -> {
                json.writeStartArray();
                for (Object item : (List<?>) value) {
                    itemWriter.write(item, json);
                }
                json.writeEndArray();
            });
        }
        return type instanceof GraphQLObjectType object ? objectWriter(execution, object, field) : Optional.empty();
    }

    /** Jackson would find the same methods, but sets up a serializer for each value first. */
    private static void writeScalar(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Long || value instanceof Integer) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeObject(value);
        }
    }

    /** Writes one component of each record that it is given. They are all of one class, as their GraphQL type is. */
    private static final class Component implements Writer {
        private final String name;
        private final Writer writer;
        private @Nullable Method accessor;

        Component(String name, Writer writer) {
            this.name = name;
            this.writer = writer;
        }

        @Override
        public void write(Object record, JsonGenerator json) throws IOException {
            if (accessor == null) {
                accessor =
                        Objects.requireNonNull(ACCESSORS.get(record.getClass()).get(name), name);
            }
            Object value;
            try {
                value = accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + name + " of " + record.getClass(), e);
            }
            if (value == null) {
                json.writeNull();
            } else {
                writer.write(value, json);
            }
        }
    }
}
