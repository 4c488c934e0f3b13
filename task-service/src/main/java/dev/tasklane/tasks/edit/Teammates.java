package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.base.Suppliers;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What one request needs to know of people. It asks auth-service once about each, however many tasks it changes. */
final class Teammates {
    private final Map<String, Optional<Visibility>> known = new ConcurrentHashMap<>();
    private final Caller caller;
    private final People people;
    private final Visibilities visibilities;
    private final Supplier<String> callersTimeZone;

    Teammates(Caller caller, People people, Visibilities visibilities) {
        this.caller = caller;
        this.people = people;
        this.visibilities = visibilities;
        this.callersTimeZone = Suppliers.memoize(() -> people.timeZoneOf(caller).getId());
    }

    Caller caller() {
        return caller;
    }

    /** Only someone who can see a task can be given it. An assignee who loses sight of it later stays, and is told nothing. */
    void requireAssignable(List<String> assigneesBefore, TaskOrBuilder task) {
        for (String userId : task.getAssigneeIdsList()) {
            if (!userId.equals(caller.userId())
                    && !assigneesBefore.contains(userId)
                    && !visibilityOf(userId).sees(task.getProjectId())) {
                // A guest must not learn who else is in the organization.
                throw caller.role() == Role.GUEST
                        ? People.noSuchMember()
                        : invalidInput(
                                "assigneeId", "That person cannot see this task. Add them to its project first.");
            }
        }
    }

    /** The zone in which a due time counts that the caller sets. */
    String callersTimeZone() {
        return callersTimeZone.get();
    }

    private Visibility visibilityOf(String userId) {
        return known.computeIfAbsent(
                        userId,
                        unknown -> people.contact(caller.orgId(), userId)
                                .map(contact -> visibilities.of(caller.orgId(), userId, contact.getRole())))
                .orElseThrow(People::noSuchMember);
    }
}
