package dev.tasklane.tasks.locate;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.FindOrganizationsRequest;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;

/** Finds which of the caller's organizations have a task or a project. Several can, after an export and an import. */
@Singleton
class FindOrganizations {
    private final People people;
    private final Tasks tasks;
    private final Projects projects;

    FindOrganizations(People people, Tasks tasks, Projects projects) {
        this.people = people;
        this.tasks = tasks;
        this.projects = projects;
    }

    List<String> run(Caller caller, FindOrganizationsRequest request) {
        Predicate<String> hasIt =
                switch (request.getSoughtCase()) {
                    case TASK_ID ->
                        orgId -> tasks.view(orgId, request.getTaskId()).isPresent();
                    case PROJECT_ID ->
                        orgId -> !projects.byIds(orgId, List.of(request.getProjectId()))
                                .isEmpty();
                    case SOUGHT_NOT_SET -> throw invalidInput("taskId", "Give a taskId or a projectId.");
                };
        return people.organizationsOf(caller).stream().filter(hasIt).toList();
    }
}
