package dev.tasklane.gateway.graphql;

import dev.tasklane.gateway.http.Exchange;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.SelectionSetContainer;
import graphql.schema.DataFetchingEnvironment;
import io.grpc.stub.AbstractStub;
import io.smallrye.graphql.api.Context;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a resolver can learn from its {@link Context}. */
public final class Resolving {
    private Resolving() {}

    public static Exchange exchange(Context context) {
        return CheckedOperation.of(context.unwrap(DataFetchingEnvironment.class))
                .exchange();
    }

    /** A stub that calls on behalf of whoever sent the operation. */
    public static <S extends AbstractStub<S>> S on(Context context, S stub) {
        return exchange(context).on(stub);
    }

    /** The fields of the {@code data} argument that were sent as null, which its record cannot tell from absent ones. */
    public static Set<String> explicitNulls(Context context) {
        Map<String, @Nullable Object> data = Objects.requireNonNull(
                context.unwrap(DataFetchingEnvironment.class).getArgument("data"));
        return data.keySet().stream().filter(field -> data.get(field) == null).collect(Collectors.toSet());
    }

    /** The names of all fields below the one being resolved, at any depth, and skipped or not. */
    public static Set<String> selectedFields(Context context) {
        DataFetchingEnvironment field = context.unwrap(DataFetchingEnvironment.class);
        Set<String> names = new HashSet<>();
        field.getMergedField()
                .getFields()
                .forEach(same -> collect(same.getSelectionSet(), field.getFragmentsByName(), names));
        return names;
    }

    private static void collect(
            @Nullable SelectionSet selections, Map<String, FragmentDefinition> fragments, Set<String> names) {
        if (selections == null) {
            return;
        }
        for (Selection<?> selection : selections.getSelections()) {
            if (selection instanceof Field field) {
                names.add(field.getName());
            }
            SelectionSetContainer<?> below = selection instanceof FragmentSpread spread
                    ? Objects.requireNonNull(fragments.get(spread.getName()))
                    : (SelectionSetContainer<?>) selection;
            collect(below.getSelectionSet(), fragments, names);
        }
    }
}
