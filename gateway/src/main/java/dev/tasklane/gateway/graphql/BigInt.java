package dev.tasklane.gateway.graphql;

import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.IntValue;
import graphql.language.Value;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.schema.SchemaTransformer;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** The scalar for {@code long}. SmallRye's own has another name, truncates 1.5 and wraps 1e25. */
@RegisterResourceBundle(bundleName = "i18n.Scalars")
final class BigInt implements Coercing<Long, Long> {
    private static final String EXPECTED = "Expected a whole number of at most 64 bits.";

    static GraphQLSchema replacingBigInteger(GraphQLSchema schema) {
        return SchemaTransformer.transformSchema(schema, new GraphQLTypeVisitorStub() {
            @Override
            public TraversalControl visitGraphQLScalarType(
                    GraphQLScalarType scalar, TraverserContext<GraphQLSchemaElement> context) {
                return scalar.getName().equals("BigInteger")
                        ? changeNode(context, scalar())
                        : TraversalControl.CONTINUE;
            }
        });
    }

    private static GraphQLScalarType scalar() {
        return GraphQLScalarType.newScalar()
                .name("BigInt")
                .description(
                        "A 64-bit integer, sent as a JSON number. A point in time counts milliseconds from 1970-01-01T00:00Z.")
                .coercing(new BigInt())
                .build();
    }

    @Override
    public Long serialize(Object value, GraphQLContext context, Locale locale) {
        return ((Number) value).longValue();
    }

    @Override
    public Long parseValue(Object input, GraphQLContext context, Locale locale) {
        return exact(input).orElseThrow(() -> new CoercingParseValueException(EXPECTED));
    }

    @Override
    public Long parseLiteral(Value<?> input, CoercedVariables variables, GraphQLContext context, Locale locale) {
        return exact(input instanceof IntValue literal ? literal.getValue() : input)
                .orElseThrow(() -> new CoercingParseLiteralException(EXPECTED));
    }

    @Override
    public Value<?> valueToLiteral(Object input, GraphQLContext context, Locale locale) {
        return new IntValue(BigInteger.valueOf(parseValue(input, context, locale)));
    }

    private static Optional<Long> exact(Object input) {
        try {
            return input instanceof Number
                    ? Optional.of(new BigDecimal(input.toString()).longValueExact())
                    : Optional.empty();
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return Optional.empty();
        }
    }
}
