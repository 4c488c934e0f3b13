package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Updates.set;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.proto.Project;
import dev.tasklane.tasks.input.Limits;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.bson.conversions.Bson;

/** The one way in which a caller changes a project. Members who may edit a project manage it; guests never do. */
@Singleton
public class ProjectEditor {
    private final Projects projects;
    private final Visibilities visibilities;
    private final LatestWrites latestWrites;

    ProjectEditor(Projects projects, Visibilities visibilities, LatestWrites latestWrites) {
        this.projects = projects;
        this.visibilities = visibilities;
        this.latestWrites = latestWrites;
    }

    /** The project afterwards. Empty if there is none that meets the condition, or if the caller cannot see it. */
    Optional<Project> edit(
            Caller caller, String id, String mutationId, Predicate<StoredProject> condition, Projects.Change change) {
        caller.require(Role.MEMBER);
        Visibility visibility = visibilities.of(caller);
        Predicate<StoredProject> isSeen = project -> visibility.accessIgnoringTrash(project) != Access.NONE;
        Projects.Change permitted = (session, project) -> {
            if (visibility.accessIgnoringTrash(project) != Access.EDIT) {
                throw Visibility.mayOnlyRead();
            }
            return change.updates(session, project);
        };
        return latestWrites
                .confirmingAbsence(() -> projects.change(
                        visibility, id, Limits.mutationId(mutationId), isSeen.and(condition), permitted))
                .filter(isSeen)
                .map(visibility::describe);
    }

    /** For a project that is not in the trash. */
    Optional<Project> edit(Caller caller, String id, String mutationId, Projects.Change change) {
        return edit(caller, id, mutationId, project -> !project.isInTrash(), change);
    }

    /** For a project that is not in the trash. The change runs in the transaction, and perhaps more than once. */
    public Optional<Project> editBoard(
            Caller caller, String id, String mutationId, BiFunction<ClientSession, Board, Board> change) {
        return edit(caller, id, mutationId, (session, project) -> {
            Board after = change.apply(session, project.board());
            return after.equals(project.board()) ? List.of() : List.of(set("board", after));
        });
    }

    /** The update that gives someone this access, or none if they have it already. */
    static List<Bson> membersWith(StoredProject project, String userId, Access access) {
        List<StoredProject.Member> members = new ArrayList<>(project.members());
        StoredProject.Member wanted = new StoredProject.Member(userId, access == Access.EDIT);
        if (access == Access.NONE) {
            members.removeIf(member -> member.userId().equals(userId));
        } else {
            members.replaceAll(member -> member.userId().equals(userId) ? wanted : member);
            if (!members.contains(wanted)) {
                members.add(wanted);
            }
        }
        return members.equals(project.members()) ? List.of() : List.of(set("members", members));
    }
}
