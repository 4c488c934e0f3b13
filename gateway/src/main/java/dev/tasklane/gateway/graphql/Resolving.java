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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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

    /** The same with a {@linkplain Exchange#patientlyOn long deadline}. */
    public static <S extends AbstractStub<S>> S patientlyOn(Context context, S stub) {
        return exchange(context).patientlyOn(stub);
    }

    /** The fields of the {@code data} argument that were sent as null, which its record cannot tell from absent ones. */
    public static Set<String> explicitNulls(Context context) {
        return explicitNulls(rawData(context));
    }

    /** The same for each element of a list in the {@code data} argument. */
    @SuppressWarnings("unchecked") // The schema says that it is a list of input objects.
    public static List<Set<String>> explicitNullsInEach(Context context, String list) {
        return ((List<Map<String, @Nullable Object>>)
                        Objects.requireNonNullElse(rawData(context).get(list), List.of()))
                .stream().map(Resolving::explicitNulls).toList();
    }

    private static Map<String, @Nullable Object> rawData(Context context) {
        return Objects.requireNonNull(
                context.unwrap(DataFetchingEnvironment.class).getArgument("data"));
    }

    private static Set<String> explicitNulls(Map<String, @Nullable Object> data) {
        return data.keySet().stream().filter(field -> data.get(field) == null).collect(Collectors.toSet());
    }

    /** The names of all fields below the one being resolved, at any depth, and skipped or not. */
    public static Set<String> selectedFields(Context context) {
        Set<String> names = new HashSet<>();
        forEachSelected(context, field -> names.add(field.getName()));
        return names;
    }

    /** Those of them that are below a field with this name. */
    public static Set<String> selectedFieldsBelow(Context context, String parent) {
        Set<String> names = new HashSet<>();
        forEachSelected(context, field -> {
            if (field.getName().equals(parent)) {
                forEachBelow(context, field, below -> names.add(below.getName()));
            }
        });
        return names;
    }

    private static void forEachSelected(Context context, Consumer<Field> visitor) {
        context.unwrap(DataFetchingEnvironment.class)
                .getMergedField()
                .getFields()
                .forEach(same -> forEachBelow(context, same, visitor));
    }

    private static void forEachBelow(Context context, SelectionSetContainer<?> parent, Consumer<Field> visitor) {
        SelectionSet selections = parent.getSelectionSet();
        if (selections == null) {
            return;
        }
        for (Selection<?> selection : selections.getSelections()) {
            if (selection instanceof Field field) {
                visitor.accept(field);
            }
            SelectionSetContainer<?> below = selection instanceof FragmentSpread spread
                    ? fragmentOf(context, spread)
                    : (SelectionSetContainer<?>) selection;
            forEachBelow(context, below, visitor);
        }
    }

    private static FragmentDefinition fragmentOf(Context context, FragmentSpread spread) {
        return Objects.requireNonNull(context.unwrap(DataFetchingEnvironment.class)
                .getFragmentsByName()
                .get(spread.getName()));
    }
}
