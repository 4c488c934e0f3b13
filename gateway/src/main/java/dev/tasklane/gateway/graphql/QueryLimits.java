package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.TasklaneException;
import graphql.language.Argument;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.IntValue;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.Value;
import graphql.language.VariableDefinition;
import graphql.language.VariableReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a query that asks for too much, before any of it runs. It walks the query with its fragments spread out and
 * stops at the first limit, so it is also safe, and quick, on one that has not been validated.
 */
final class QueryLimits {
    private static final int MAX_DEPTH = 15;
    private static final int MAX_ALIASES = 100;
    private static final int MAX_SELECTIONS = 2_000;
    private static final int MAX_NESTED_FRAGMENTS = 50;
    private static final long MAX_COST = 150_000;
    /** A field costs 1 for each row that it is asked of, and a call to a service this much. */
    private static final long CALL_COST = 100;

    private static final long MAX_ROWS = 1_000;

    /** Relations take no limit, and cost as if each task had so many. */
    private static final long USUAL_RELATIONS = 10;
    /** The fields that take a {@code limit}, with its default. */
    static final Map<String, Long> PAGED = Map.of(
            "getTasks",
            100L,
            "comments",
            100L,
            "activity",
            50L,
            "getNotifications",
            50L,
            "getAccounts",
            50L,
            "getAllOrganizations",
            50L,
            "getAdminLog",
            50L);

    private final Map<String, FragmentDefinition> fragments = new HashMap<>();
    private final List<VariableDefinition> declared;
    private final Map<String, ?> variables;
    private int aliases;
    private int selections;
    private long cost;

    private QueryLimits(Document document, List<VariableDefinition> declared, Map<String, ?> variables) {
        document.getDefinitionsOfType(FragmentDefinition.class)
                .forEach(fragment -> fragments.put(fragment.getName(), fragment));
        this.declared = declared;
        this.variables = variables;
    }

    /** Checks what does not depend on variables, and with it bounds the work of validating the document. */
    static void checkSize(Document document) {
        QueryLimits limits = new QueryLimits(document, List.of(), Map.of());
        document.getDefinitionsOfType(OperationDefinition.class)
                .forEach(operation -> limits.walk(operation.getSelectionSet(), 1, 0, 1));
    }

    static void checkCost(Document document, OperationDefinition operation, Map<String, ?> variables) {
        QueryLimits limits = new QueryLimits(document, operation.getVariableDefinitions(), variables);
        limits.walk(operation.getSelectionSet(), 1, 0, 1);
        require(
                limits.cost <= MAX_COST,
                "The query's cost is above the limit of 150,000. Ask for fewer rows or fields.");
    }

    private void walk(@Nullable SelectionSet set, int depth, int nestedFragments, long rows) {
        if (set == null) {
            return;
        }
        require(depth <= MAX_DEPTH, "The query's depth is above the limit of 15.");
        require(
                nestedFragments <= MAX_NESTED_FRAGMENTS,
                "The query's fragments form a cycle, or nest deeper than the limit of 50.");
        for (Selection<?> selection : set.getSelections()) {
            require(++selections <= MAX_SELECTIONS, "The query selects more fields than the limit of 2,000.");
            if (selection instanceof DirectivesContainer<?> conditional) {
                conditional.getDirectives().forEach(this::requireCondition);
            }
            if (selection instanceof Field field) {
                require(
                        field.getAlias() == null || ++aliases <= MAX_ALIASES,
                        "The query has more aliases than the limit of 100.");
                Long defaultLimit = field.getName().equals("relations")
                        ? Long.valueOf(USUAL_RELATIONS)
                        : PAGED.get(field.getName());
                cost += rows * (depth == 1 || defaultLimit != null ? CALL_COST : 1);
                long rowsBelow = defaultLimit == null ? rows : Math.min(rows * limit(field, defaultLimit), MAX_COST);
                walk(field.getSelectionSet(), depth + 1, nestedFragments, rowsBelow);
            } else if (selection instanceof InlineFragment inline) {
                walk(inline.getSelectionSet(), depth, nestedFragments + 1, rows);
            } else if (selection instanceof FragmentSpread spread && fragments.containsKey(spread.getName())) {
                walk(fragments.get(spread.getName()).getSelectionSet(), depth, nestedFragments + 1, rows);
            }
        }
    }

    /** graphql-java fails on a null in {@code @skip} or {@code @include}, and in a mutation only after the write. */
    private void requireCondition(Directive directive) {
        Argument condition = directive.getArgument("if");
        if (condition != null
                && condition.getValue() instanceof VariableReference variable
                && variables.containsKey(variable.getName())
                && variables.get(variable.getName()) == null) {
            throw TasklaneException.invalidInput(
                    "variables", "The variable $" + variable.getName() + " must be true or false, not null.");
        }
    }

    /** A limit out of range is left for the service to refuse, which names the range. */
    private long limit(Field field, long defaultLimit) {
        for (Argument argument : field.getArguments()) {
            if (argument.getName().equals("limit") && valueOf(argument.getValue()) instanceof Number limit) {
                return Math.max(1, Math.min(limit.longValue(), MAX_ROWS));
            }
        }
        return defaultLimit;
    }

    private @Nullable Object valueOf(@Nullable Value<?> value) {
        if (!(value instanceof VariableReference variable)) {
            return value instanceof IntValue literal ? literal.getValue() : null;
        }
        if (variables.containsKey(variable.getName())) {
            return variables.get(variable.getName());
        }
        for (VariableDefinition definition : declared) {
            if (definition.getName().equals(variable.getName())) {
                return valueOf(definition.getDefaultValue());
            }
        }
        return null;
    }

    private static void require(boolean withinLimit, String message) {
        if (!withinLimit) {
            throw TasklaneException.invalidInput("query", message);
        }
    }
}
