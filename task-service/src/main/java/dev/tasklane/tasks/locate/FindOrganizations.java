package dev.tasklane.tasks.locate;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.FindOrganizationsRequest;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;

/** Finds which of the caller's organizations have a task or a project. Several can, after an export and an import. */
@Singleton
class FindOrganizations {
    private final People people;
    private final Tasks tasks;
    private final Visibilities visibilities;

    FindOrganizations(People people, Tasks tasks, Visibilities visibilities) {
        this.people = people;
        this.tasks = tasks;
        this.visibilities = visibilities;
    }

    List<String> run(Caller caller, FindOrganizationsRequest request) {
        Predicate<Visibility> hasIt =
                switch (request.getSoughtCase()) {
                    case TASK_ID ->
                        visibility ->
                                tasks.view(visibility, request.getTaskId()).isPresent();
                    case PROJECT_ID ->
                        visibility -> visibility.project(request.getProjectId()).isPresent();
                    case SOUGHT_NOT_SET -> throw invalidInput("taskId", "Give a taskId or a projectId.");
                };
        return people.rolesOf(caller).entrySet().stream()
                .map(role -> visibilities.of(role.getKey(), caller.userId(), role.getValue()))
                .filter(hasIt)
                .map(Visibility::orgId)
                .toList();
    }
}
