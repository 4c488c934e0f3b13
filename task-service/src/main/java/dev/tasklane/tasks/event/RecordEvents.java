package dev.tasklane.tasks.event;

import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.comment.CommentWritten;
import dev.tasklane.tasks.notice.Notices;
import dev.tasklane.tasks.project.ProjectEvent;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskEvent;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.intake.ImportFinished;
import dev.tasklane.tasks.webhook.EventType;
import dev.tasklane.tasks.webhook.Listeners;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Records an event with each change of the work, in the same atomic write. {@link RelayEvents} takes it from there. */
@Singleton
class RecordEvents {
    /** A larger event goes to the queue, so that many quick edits cannot make a task's document outgrow MongoDB's limit. */
    private static final int MAX_BYTES_IN_TASK = 16 << 10;

    private final Listeners listeners;
    private final RelayEvents relay;
    private final Clock clock;

    RecordEvents(Listeners listeners, RelayEvents relay, Clock clock) {
        this.listeners = listeners;
        this.relay = relay;
        this.clock = clock;
    }

    void ofTask(@Observes TaskEvent change) {
        Task task = change.task();
        List<WorkEvent.Notice> notices = Notices.of(change);
        Optional<WorkEvent.Builder> forWebhooks = forWebhooks(change);
        if (forWebhooks.isEmpty() && notices.isEmpty()) {
            return;
        }
        WorkEvent event = forWebhooks
                .orElseGet(() -> forNoticesOnly(task, change.actorId()))
                .addAllNotices(notices)
                .setBulkId(change.bulkId())
                .build();
        if (event.getSerializedSize() > MAX_BYTES_IN_TASK) {
            change.inSameTransaction(session -> relay.enqueue(session, event));
        } else {
            change.record(event);
            relay.lookSoon();
        }
    }

    private Optional<WorkEvent.Builder> forWebhooks(TaskEvent change) {
        Task task = change.task();
        if (change.cause() == TaskEvent.Cause.IMPORT || !listeners.existIn(task.getOrgId())) {
            return Optional.empty();
        }
        EventType type = typeOf(change);
        WorkEvent.Builder event = begin(type, task.getOrgId(), change.actorId())
                .addProjectIds(task.getProjectId())
                .setTask(task);
        if (type == EventType.TASK_UPDATED) {
            List<String> changed = changedIn(change);
            if (changed.isEmpty()) {
                return Optional.empty();
            }
            event.addAllChanged(changed);
            if (changed.contains(TaskFields.PROJECT_ID.name())) {
                event.setFormerProjectId(change.before().getProjectId());
            }
        }
        return Optional.of(event).filter(listeners::want);
    }

    void ofComment(@Observes CommentWritten written) {
        Task task = written.task();
        Comment comment = written.comment();
        List<WorkEvent.Notice> notices = Notices.of(written);
        WorkEvent.Builder forWebhooks = begin(EventType.COMMENT_CREATED, task.getOrgId(), comment.getAuthorId())
                .addProjectIds(task.getProjectId())
                .setTask(task)
                .setComment(comment);
        if (written.isNew() && listeners.want(forWebhooks)) {
            relay.enqueue(written.session(), forWebhooks.addAllNotices(notices).build());
        } else if (!notices.isEmpty()) {
            relay.enqueue(
                    written.session(),
                    forNoticesOnly(task, comment.getAuthorId())
                            .setComment(Comment.newBuilder().setId(comment.getId()))
                            .addAllNotices(notices)
                            .build());
        }
    }

    void ofProject(@Observes ProjectEvent change) {
        List<String> changed = Project.getDescriptor().getFields().stream()
                .filter(field -> field.getNumber() != Project.VERSION_FIELD_NUMBER
                        && !change.before()
                                .getField(field)
                                .equals(change.after().getField(field)))
                .map(FieldDescriptor::getJsonName)
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        EventType type = change.isCreation()
                ? EventType.PROJECT_CREATED
                : change.isDeletion() ? EventType.PROJECT_DELETED : EventType.PROJECT_UPDATED;
        WorkEvent event = begin(type, change.orgId(), change.actorId())
                .addProjectIds(change.after().getId())
                .setProject(change.after())
                .addAllChanged(type == EventType.PROJECT_UPDATED ? changed : List.of())
                .build();
        if (listeners.want(event)) {
            relay.enqueue(change.session(), event);
        }
    }

    void ofImport(@Observes ImportFinished finished) {
        WorkEvent event = begin(EventType.IMPORT_FINISHED, finished.orgId(), finished.actorId())
                .addAllProjectIds(finished.projectIds())
                .build();
        if (listeners.want(event)) {
            relay.enqueue(event);
        }
    }

    private WorkEvent.Builder forNoticesOnly(Task task, String actorId) {
        return begin(task.getOrgId(), actorId)
                .addProjectIds(task.getProjectId())
                .setTask(Task.newBuilder().setId(task.getId()));
    }

    private WorkEvent.Builder begin(EventType type, String orgId, String actorId) {
        return begin(orgId, actorId).setType(type.apiName());
    }

    private WorkEvent.Builder begin(String orgId, String actorId) {
        return WorkEvent.newBuilder()
                .setId(Keys.newId())
                .setOrgId(orgId)
                .setActorId(actorId)
                .setAt(clock.millis());
    }

    private static EventType typeOf(TaskEvent change) {
        if (change.isCreation()) {
            return EventType.TASK_CREATED;
        }
        if (change.task().hasDeletedAt() == change.before().hasDeletedAt()) {
            return EventType.TASK_UPDATED;
        }
        return change.task().hasDeletedAt() ? EventType.TASK_DELETED : EventType.TASK_RESTORED;
    }

    /** Without what changes with every edit, what is only counted, and the watchers. */
    private static List<String> changedIn(TaskEvent change) {
        List<String> changed = change.changedFields().stream()
                .filter(field -> field.isExported()
                        && !field.equals(TaskFields.UPDATED_AT)
                        && !field.equals(TaskFields.WATCHER_IDS))
                .map(TaskField::name)
                .collect(Collectors.toCollection(ArrayList::new));
        if (change.task().hasCompletedAt() != change.before().hasCompletedAt()) {
            changed.add("isCompleted");
        }
        return changed;
    }
}
