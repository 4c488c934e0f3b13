package dev.tasklane.gateway.project;

import org.eclipse.microprofile.graphql.Description;

@Description("How far a task has come. `done` means completed.")
public enum TaskStatus {
    todo(dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO),
    in_progress(dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS),
    review(dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW),
    done(dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE);

    public final dev.tasklane.proto.TaskStatus proto;

    TaskStatus(dev.tasklane.proto.TaskStatus proto) {
        this.proto = proto;
    }

    public static TaskStatus of(dev.tasklane.proto.TaskStatus status) {
        return switch (status) {
            case TASK_STATUS_TODO, TASK_STATUS_UNSPECIFIED, UNRECOGNIZED -> todo;
            case TASK_STATUS_IN_PROGRESS -> in_progress;
            case TASK_STATUS_REVIEW -> review;
            case TASK_STATUS_DONE -> done;
        };
    }
}
