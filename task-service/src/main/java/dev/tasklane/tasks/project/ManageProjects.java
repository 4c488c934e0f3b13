package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Fields;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** Creates and changes projects. They are archived, never deleted, so no task loses its own. */
@Singleton
class ManageProjects {
    private final Projects projects;
    private final Serials serials;

    ManageProjects(Projects projects, Serials serials) {
        this.projects = projects;
        this.serials = serials;
    }

    StoredProject create(Caller caller, CreateProjectRequest request) {
        caller.require(Role.MEMBER);
        String id = request.hasId() ? Keys.checked("_id", request.getId()) : Keys.newId();
        return projects.addOnce(StoredProject.of(
                caller.orgId(),
                id,
                request.getName(),
                request.hasColor() ? request.getColor() : null,
                false,
                serials.next()));
    }

    Optional<StoredProject> update(Caller caller, UpdateProjectRequest request) {
        caller.require(Role.MEMBER);
        List<Bson> changes = new ArrayList<>();
        if (request.hasName()) {
            changes.add(set("name", Fields.name(request.getName())));
        }
        if (request.hasColor()) {
            changes.add(
                    request.getColor().isEmpty()
                            ? unset("color")
                            : set("color", StoredProject.checkedColor(request.getColor())));
        }
        if (request.hasIsArchived()) {
            changes.add(set("isArchived", request.getIsArchived()));
        }
        if (!changes.isEmpty()) {
            projects.change(
                    caller.orgId(), request.getId(), Fields.mutationId(request.getMutationId()), combine(changes));
        }
        return projects.byIds(caller.orgId(), List.of(request.getId())).stream().findAny();
    }
}
