package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import dev.tasklane.proto.AddInvitedMemberRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.RemoveFormerMemberRequest;
import dev.tasklane.proto.SetProjectMemberRequest;
import dev.tasklane.tasks.people.MemberLeft;
import dev.tasklane.tasks.people.People;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Adds people to projects and takes them off. */
@Singleton
class ShareProjects {
    private final Projects projects;
    private final ProjectEditor editor;
    private final Visibilities visibilities;
    private final People people;
    private final Event<MemberLeft> departures;

    ShareProjects(
            Projects projects,
            ProjectEditor editor,
            Visibilities visibilities,
            People people,
            Event<MemberLeft> departures) {
        this.projects = projects;
        this.editor = editor;
        this.visibilities = visibilities;
        this.people = people;
        this.departures = departures;
    }

    Optional<Project> setMember(Caller caller, SetProjectMemberRequest request) {
        caller.require(Role.MEMBER);
        Access access = Access.of(request.getAccess());
        // Asked here, since the transaction must not wait for auth-service.
        boolean isStranger = access != Access.NONE
                && people.contact(caller.orgId(), request.getUserId()).isEmpty();
        return editor.edit(caller, request.getProjectId(), request.getMutationId(), (session, project) -> {
            if (isStranger) {
                throw People.noSuchMember();
            }
            if (access != Access.NONE && isFullWithout(project, request.getUserId())) {
                throw invalidInput("userId", "A project may have at most 1,000 members.");
            }
            return ProjectEditor.membersWith(project, request.getUserId(), access);
        });
    }

    /** The inviter's right is checked now, so that nobody can come back into a project through a second address. */
    void addInvited(AddInvitedMemberRequest request) {
        String orgId = request.getOrgId();
        Optional<Visibility> inviter = people.contact(orgId, request.getInviterId())
                .filter(contact -> Roles.of(contact.getRole()).includes(Role.MEMBER))
                .map(contact -> visibilities.of(orgId, request.getInviterId(), contact.getRole()));
        if (inviter.isPresent() && people.contact(orgId, request.getUserId()).isPresent()) {
            var unused = projects.change(
                    inviter.get(),
                    request.getProjectId(),
                    request.getInvitationId(),
                    project -> inviter.get().accessIgnoringTrash(project) == Access.EDIT
                            && !isFullWithout(project, request.getUserId()),
                    (session, project) ->
                            ProjectEditor.membersWith(project, request.getUserId(), Access.of(request.getAccess())));
        }
    }

    void removeFormerMember(RemoveFormerMemberRequest request) {
        projects.removeMemberEverywhere(request.getOrgId(), request.getUserId());
        departures.fire(new MemberLeft(request.getOrgId(), request.getUserId()));
    }

    private static boolean isFullWithout(StoredProject project, String userId) {
        return project.members().stream()
                        .filter(member -> !member.userId().equals(userId))
                        .count()
                >= StoredProject.MAX_MEMBERS;
    }
}
