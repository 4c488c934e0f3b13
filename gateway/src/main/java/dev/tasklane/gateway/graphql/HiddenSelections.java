package dev.tasklane.gateway.graphql;

import graphql.Scalars;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.DataFetchingEnvironmentImpl;
import graphql.schema.DataFetchingFieldSelectionSetImpl;

/**
 * Before each resolver, SmallRye copies all that is selected below it into JSON, twice, for {@code
 * Context.getSelectedFields}, and a subscription holds what that builds for as long as it lasts. Resolvers here ask
 * {@link Resolving#selectedFields} instead, so SmallRye is shown a selection as empty as a scalar's.
 */
final class HiddenSelections implements Instrumentation {
    @Override
    public DataFetcher<?> instrumentDataFetcher(
            DataFetcher<?> resolver, InstrumentationFieldFetchParameters parameters, InstrumentationState state) {
        return parameters.isTrivialDataFetcher() ? resolver : field -> resolver.get(withoutSelection(field));
    }

    private static DataFetchingEnvironment withoutSelection(DataFetchingEnvironment field) {
        return DataFetchingEnvironmentImpl.newDataFetchingEnvironment(field)
                .selectionSet(DataFetchingFieldSelectionSetImpl.newCollector(
                        field.getGraphQLSchema(), Scalars.GraphQLString, () -> null))
                .build();
    }
}
