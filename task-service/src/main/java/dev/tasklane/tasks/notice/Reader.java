package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import dev.tasklane.proto.Contact;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibility;

/** Someone who is to be told of something, as they are at this moment. */
record Reader(Contact contact, Visibility visibility, Preference preference) {
    String orgId() {
        return visibility.orgId();
    }

    String userId() {
        return visibility.userId();
    }

    /** The profile's switch is for what others do, and so leaves reminders alone. */
    boolean wantsMail(NotificationKind kind) {
        return preference.wants(kind, Preference.Channel.MAIL)
                && (kind == NOTIFICATION_KIND_REMINDER || contact.getNotifyByEmail());
    }

    /** For a task that they can see. The trash and archived projects are silent. */
    boolean hearsOf(Task task) {
        return !task.hasDeletedAt()
                && visibility
                        .project(task.getProjectId())
                        .filter(StoredProject::isArchived)
                        .isEmpty();
    }
}
