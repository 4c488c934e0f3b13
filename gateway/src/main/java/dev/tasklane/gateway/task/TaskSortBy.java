package dev.tasklane.gateway.task;

import dev.tasklane.proto.TaskSort;
import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;

@Input("TaskSortBy")
@DefaultNonNull
@Description("One key of an order.")
public record TaskSortBy(
        @Description("What to sort by.") TaskSortField field,
        @Description("In which direction.") SortMethod method) {
    @Description("What tasks can be sorted by.")
    public enum TaskSortField {
        name,
        createdAt,
        updatedAt,
        position,
        dueDate,
        priority,
        number,
        @Description("Needs the filter `hasStartDate: true`.")
        startDate,
        @Description("Capitals come before small letters. Needs the filter `hasLabels: true`.")
        firstLabel,
        @Description("The share of its sub-tasks that are done. Needs the filter `hasSubtasks: true`.")
        progress
    }

    @Description("Ascending or descending.")
    public enum SortMethod {
        asc,
        desc
    }

    TaskSort toProto() {
        TaskSort.Field sorted =
                switch (field) {
                    case name -> TaskSort.Field.FIELD_NAME;
                    case createdAt -> TaskSort.Field.FIELD_CREATED_AT;
                    case updatedAt -> TaskSort.Field.FIELD_UPDATED_AT;
                    case position -> TaskSort.Field.FIELD_POSITION;
                    case dueDate -> TaskSort.Field.FIELD_DUE_DATE;
                    case priority -> TaskSort.Field.FIELD_PRIORITY;
                    case number -> TaskSort.Field.FIELD_NUMBER;
                    case startDate -> TaskSort.Field.FIELD_START_DATE;
                    case firstLabel -> TaskSort.Field.FIELD_FIRST_LABEL;
                    case progress -> TaskSort.Field.FIELD_PROGRESS;
                };
        return TaskSort.newBuilder()
                .setField(sorted)
                .setDescending(method == SortMethod.desc)
                .build();
    }
}
