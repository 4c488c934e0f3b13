package dev.tasklane.gateway.graphql;

import graphql.Directives;
import graphql.schema.FieldCoordinates;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.schema.SchemaTransformer;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import io.smallrye.graphql.schema.model.Operation;
import io.smallrye.graphql.schema.model.Schema;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Connects the schema that SmallRye derives from the annotations to the annotated code.
 *
 * <p>SmallRye's own fetchers copy a context for every field of every row, pass each input through JSON, and send a
 * subscription's failures past the error handler. These call the same methods directly.
 */
@Singleton
public class Wiring {
    private final GraphQLSchema schema;

    Wiring(GraphQLSchema generated, Schema model, @Any Instance<Object> beans) {
        GraphQLCodeRegistry.Builder code = GraphQLCodeRegistry.newCodeRegistry();
        BiConsumer<String, Operation> bind = (type, operation) -> code.dataFetcher(
                FieldCoordinates.coordinates(type, operation.getName()),
                new Resolver(
                        beans.select(load(operation.getClassName())).get(),
                        method(operation.getClassName(), operation.getMethodName()),
                        operation.getArguments()));
        model.getQueries().forEach(query -> bind.accept("Query", query));
        model.getMutations().forEach(mutation -> bind.accept("Mutation", mutation));
        model.getSubscriptions().forEach(subscription -> bind.accept("Subscription", subscription));
        model.getTypes().forEach((name, type) -> {
            type.getOperations().values().forEach(operation -> bind.accept(name, operation));
            type.getFields()
                    .values()
                    .forEach(field -> code.dataFetcher(
                            FieldCoordinates.coordinates(name, field.getName()),
                            new Property(method(type.getClassName(), field.getName()))));
        });
        this.schema = withBigInt(generated.transform(builder -> builder.codeRegistry(code.build())
                // Drops the directive for Bean Validation, which no field uses.
                .clearDirectives()
                .additionalDirectives(Set.of(Directives.IncludeDirective, Directives.SkipDirective))));
    }

    public GraphQLSchema schema() {
        return schema;
    }

    private static GraphQLSchema withBigInt(GraphQLSchema schema) {
        return SchemaTransformer.transformSchema(schema, new GraphQLTypeVisitorStub() {
            @Override
            public TraversalControl visitGraphQLScalarType(
                    GraphQLScalarType scalar, TraverserContext<GraphQLSchemaElement> context) {
                return scalar.getName().equals("BigInteger")
                        ? changeNode(context, BigInt.scalar())
                        : TraversalControl.CONTINUE;
            }
        });
    }

    private static Method method(String className, String name) {
        return Arrays.stream(load(className).getMethods())
                .filter(method -> method.getName().equals(name))
                .findAny()
                .orElseThrow(() -> new IllegalStateException(className + " has no public method " + name));
    }

    private static Class<?> load(String className) {
        try {
            return Class.forName(className, false, Wiring.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
