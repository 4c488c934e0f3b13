package dev.tasklane.gateway.live;

import dev.tasklane.gateway.project.Project;
import dev.tasklane.gateway.task.Task;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
@Description("A task that went to the trash comes like any other, with its `deletedAt`.")
public record Change(
        ChangeKind kind, @Nullable Task task, @Nullable Project project) {
    public enum ChangeKind {
        @Description(
                "Comes first, and whenever events may have been lost. Fetch what you show, then rely on the events that follow.")
        ready,
        task,
        project,
        members
    }

    static Change of(ChangeKind kind) {
        return new Change(kind, null, null);
    }
}
