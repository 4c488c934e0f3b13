package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.TrashProjectRequest;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** Creates, changes, deletes and restores projects. */
@Singleton
class ManageProjects {
    private final Projects projects;
    private final ProjectEditor editor;
    private final Visibilities visibilities;

    private final Serials serials;
    private final Clock clock;

    ManageProjects(Projects projects, ProjectEditor editor, Visibilities visibilities, Serials serials, Clock clock) {
        this.projects = projects;
        this.editor = editor;
        this.visibilities = visibilities;

        this.serials = serials;
        this.clock = clock;
    }

    /** An id that exists already gets that project back, unchanged. */
    Project create(Caller caller, CreateProjectRequest request) {
        caller.require(Role.MEMBER);
        String id = request.hasId() ? Keys.checked("_id", request.getId()) : Keys.newId();
        List<StoredProject.Member> members =
                request.getIsPrivate() ? List.of(new StoredProject.Member(caller.userId(), true)) : List.of();
        projects.add(
                caller,
                StoredProject.of(
                        caller.orgId(),
                        id,
                        request.getName(),
                        request.hasColor() ? request.getColor() : null,
                        false,
                        serials.next(),
                        request.getIsPrivate(),
                        members,
                        Board.STANDARD));
        return find(caller, id).orElseThrow(Visibility::idIsTaken);
    }

    Optional<Project> update(Caller caller, UpdateProjectRequest request) {
        return editor.edit(caller, request.getId(), request.getMutationId(), (session, project) -> {
            List<Bson> updates = new ArrayList<>();
            if (request.hasName()) {
                updates.add(set("name", Limits.name(request.getName())));
            }
            if (request.hasColor()) {
                updates.add(
                        request.getColor().isEmpty()
                                ? unset("color")
                                : set("color", StoredProject.checkedColor(request.getColor())));
            }
            if (request.hasIsArchived()) {
                updates.add(set("isArchived", request.getIsArchived()));
            }
            if (request.hasIsPrivate()) {
                updates.add(set("isPrivate", request.getIsPrivate()));
            }
            if (request.getIsPrivate()) {
                updates.addAll(ProjectEditor.membersWith(project, caller.userId(), Access.EDIT));
            }
            return updates;
        });
    }

    boolean delete(Caller caller, TrashProjectRequest request) {
        return editor.edit(
                        caller,
                        request.getId(),
                        request.getMutationId(),
                        (session, project) -> List.of(set("deletedAt", clock.millis())))
                .isPresent();
    }

    /** A project that is not in the trash is answered with as it is, so that the request can be repeated. */
    Optional<Project> restore(Caller caller, TrashProjectRequest request) {
        return editor.edit(
                caller,
                request.getId(),
                request.getMutationId(),
                this::isStillWhole,
                (session, project) -> project.isInTrash() ? List.of(unset("deletedAt")) : List.of());
    }

    List<Project> list(Caller caller, ListProjectsRequest request) {
        Visibility visibility = visibilities.of(caller);
        return visibility.catalog().byId().values().stream()
                .filter(project -> project.isInTrash() == request.getInTrash() && isStillWhole(project))
                .filter(project -> request.getIncludeArchived() || request.getInTrash() || !project.isArchived())
                .filter(project -> visibility.accessIgnoringTrash(project) != Access.NONE)
                .map(visibility::describe)
                .toList();
    }

    List<Project> find(Caller caller, List<String> ids) {
        Visibility visibility = visibilities.of(caller);
        return ids.stream()
                .distinct()
                .flatMap(id -> visibility.project(id).stream())
                .map(visibility::describe)
                .toList();
    }

    /** In the trash too. */
    private Optional<Project> find(Caller caller, String id) {
        Visibility visibility = visibilities.of(caller);
        return Optional.ofNullable(visibility.catalog().byId().get(id))
                .filter(project -> visibility.accessIgnoringTrash(project) != Access.NONE)
                .map(visibility::describe);
    }

    /** Once its time in the trash is up, a sweep may have begun to remove its tasks. */
    private boolean isStillWhole(StoredProject project) {
        return project.deletedAt() == null || project.deletedAt() > clock.millis() - Limits.TIME_IN_TRASH.toMillis();
    }
}
