package dev.tasklane.tasks.project;

import com.mongodb.client.ClientSession;
import dev.tasklane.proto.Project;

/**
 * Fired in the transaction in which someone creates or changes a project. An import fires none.
 *
 * @param before the default instance for a new project
 */
public record ProjectEvent(ClientSession session, String orgId, String actorId, Project before, Project after) {
    public boolean isCreation() {
        return before.getId().isEmpty();
    }

    public boolean isDeletion() {
        return after.hasDeletedAt() && !before.hasDeletedAt();
    }
}
