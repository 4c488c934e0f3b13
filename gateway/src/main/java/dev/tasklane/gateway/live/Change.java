package dev.tasklane.gateway.live;

import dev.tasklane.gateway.project.Project;
import dev.tasklane.gateway.task.Task;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
@Description("A task that went to the trash comes like any other, with its `deletedAt`.")
public record Change(
        @Description("What has changed, and so which other field is set.")
        ChangeKind kind,

        @Description("For the kind `task`.") @Nullable Task task,
        @Description("For the kind `project`.") @Nullable Project project,
        @Description("For the kind `removed`.") @Nullable String taskId) {
    @Description("What an event of the `changes` subscription is about.")
    public enum ChangeKind {
        @Description(
                "Comes first, whenever events may have been lost, and when the caller's access to a project changes. Fetch what you show, then rely on the events that follow.")
        ready,
        task,
        project,
        members,
        @Description("The task `taskId` has gone where the caller cannot see it.")
        removed,
        @Description("Load `getTaskLinks`, or the `relations` that you show, again.")
        relations,
        @Description("Load `getLabels` again.")
        labels,
        @Description("Load `getSavedViews` again.")
        views,

        @Description("Load `getNotifications` again.")
        notifications
    }

    static Change of(ChangeKind kind) {
        return new Change(kind, null, null, null);
    }

    static Change of(Task task) {
        return new Change(ChangeKind.task, task, null, null);
    }

    static Change of(Project project) {
        return new Change(ChangeKind.project, null, project, null);
    }

    static Change removed(String taskId) {
        return new Change(ChangeKind.removed, null, null, taskId);
    }
}
