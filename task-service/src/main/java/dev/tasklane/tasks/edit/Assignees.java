package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import jakarta.inject.Singleton;

/** Only someone who can see a task can be given it. An assignee who loses sight of it later stays, and is told nothing. */
@Singleton
class Assignees {
    private final People people;
    private final Visibilities visibilities;

    Assignees(People people, Visibilities visibilities) {
        this.people = people;
        this.visibilities = visibilities;
    }

    /** For a task that gets a new assignee, by a caller who may edit its project. */
    void require(Caller caller, TaskOrBuilder task) {
        String userId = task.getAssigneeId();
        if (!task.hasAssigneeId() || userId.equals(caller.userId())) {
            return;
        }
        Contact assignee = people.contact(caller.orgId(), userId).orElseThrow(People::noSuchMember);
        if (!visibilities.of(caller.orgId(), userId, assignee.getRole()).sees(task.getProjectId())) {
            // A guest must not learn who else is in the organization.
            throw caller.role() == Role.GUEST
                    ? People.noSuchMember()
                    : invalidInput("assigneeId", "That person cannot see this task. Add them to its project first.");
        }
    }
}
