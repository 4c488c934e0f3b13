package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import dev.tasklane.gateway.project.TaskStatus;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

@Input("TaskFilters")
@Description("A task must pass every filter that is given. For a list, one of its values is enough.")
public record TaskFilters(
        @Description("Conditions on the task's id.") @Nullable
        StringFilters _id,

        @Description("Conditions on the task's name.") @Nullable
        StringFilters name,

        @Description("In this project.") @Nullable String projectId,

        @Description("In the team's inbox, or in any project.") @Nullable
        Boolean inInbox,

        @Description("Has one of these statuses.") @Nullable List<@NonNull TaskStatus> status,

        @Description("Has one of these priorities.") @Nullable
        List<@NonNull Priority> priority,

        @Description("This user is one of its assignees.") @Nullable
        String assigneeId,

        @Description("Assigned to anyone, or to nobody.") @Nullable
        Boolean hasAssignee,

        @Description("False leaves out the tasks of archived projects, and true all others.") @Nullable
        Boolean inArchivedProject,

        @Description("Has one of these labels.") @Nullable List<@NonNull String> labels,

        @Description("Due on or after this day.") @Nullable Day dueFrom,
        @Description("Due on or before this day.") @Nullable Day dueTo,

        @Description(
                "Each word must begin a word of the name, the description, the checklist or a comment. Case and accents do not count. #123 finds that number.")
        @Nullable
        String search,

        @Description("Look in the trash, and only there.") @Nullable
        Boolean inTrash,

        @Description("In this column.") @Nullable String columnId,

        @Description("A direct sub-task of this task.") @Nullable
        String parentId,

        @Description("Has this number.") @Nullable Long number,

        @Description("Has a due date, or has none.") @Nullable
        Boolean hasDueDate,

        @Description("Has a start date, or has none.") @Nullable
        Boolean hasStartDate,

        @Description("Has any label, or has none.") @Nullable
        Boolean hasLabels,

        @Description("Has sub-tasks, or has none.") @Nullable
        Boolean hasSubtasks) {

    dev.tasklane.proto.TaskFilters toProto() {
        var filters = dev.tasklane.proto.TaskFilters.newBuilder();
        ifGiven(_id, id -> filters.setId(id.toProto()));
        ifGiven(name, text -> filters.setName(text.toProto()));
        ifGiven(projectId, filters::setProjectId);
        ifGiven(inInbox, filters::setInInbox);
        ifGiven(
                status,
                values -> filters.getStatusBuilder()
                        .addAllValues(values.stream().map(value -> value.proto).toList()));
        ifGiven(
                priority,
                values -> filters.getPriorityBuilder()
                        .addAllValues(values.stream().map(value -> value.proto).toList()));
        ifGiven(assigneeId, filters::setAssigneeId);
        ifGiven(hasAssignee, filters::setHasAssignee);
        ifGiven(inArchivedProject, filters::setInArchivedProject);
        ifGiven(labels, values -> filters.getLabelsBuilder().addAllValues(values));
        ifGiven(dueFrom, day -> filters.setDueFrom(day.text()));
        ifGiven(dueTo, day -> filters.setDueTo(day.text()));
        ifGiven(search, filters::setSearch);
        ifGiven(inTrash, filters::setInTrash);
        ifGiven(columnId, filters::setColumnId);
        ifGiven(parentId, filters::setParentId);
        ifGiven(number, filters::setNumber);
        ifGiven(hasDueDate, filters::setHasDueDate);
        ifGiven(hasStartDate, filters::setHasStartDate);
        ifGiven(hasLabels, filters::setHasLabels);
        ifGiven(hasSubtasks, filters::setHasSubtasks);
        return filters.build();
    }
}
