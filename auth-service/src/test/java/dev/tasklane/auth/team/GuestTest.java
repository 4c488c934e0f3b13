package dev.tasklane.auth.team;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.auth.StandInTasks;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.AddInvitedMemberRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.InviteMemberRequest;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.ProjectMember;
import dev.tasklane.proto.RemoveFormerMemberRequest;
import dev.tasklane.proto.Role;
import dev.tasklane.proto.SendMailRequest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GuestTest extends AuthServiceFixture {

    @Inject
    StandInTasks tasks;

    @Test
    void aGuestSeesOnlyThePeopleWhoShareAProjectWithThem() {
        Person owner = newUser();
        Person guest = newTeammate(owner, Role.ROLE_GUEST);
        Person colleague = newTeammate(owner, Role.ROLE_MEMBER);
        Person otherGuest = newTeammate(owner, Role.ROLE_GUEST);
        Ids everyone = Ids.newBuilder()
                .addAllIds(List.of(owner.id(), guest.id(), colleague.id(), otherGuest.id()))
                .build();
        assertThat(guest.teams().listMembers(NOTHING).getMembersList())
                .extracting(Member::getId)
                .containsExactly(guest.id());

        Project.Builder project =
                Project.newBuilder().addMembers(ProjectMember.newBuilder().setUserId(colleague.id()));
        tasks.projectsByUserId.put(
                guest.id(), List.of(project.setIsPrivate(true).build()));
        assertThat(guest.teams().findMembers(everyone).getMembersList())
                .extracting(Member::getId)
                .containsExactlyInAnyOrder(guest.id(), colleague.id());

        tasks.projectsByUserId.put(
                guest.id(), List.of(project.setIsPrivate(false).build()));
        assertThat(guest.teams().listMembers(NOTHING).getMembersList())
                .extracting(Member::getId)
                .containsExactly(owner.id(), guest.id(), colleague.id());
    }

    @Test
    void anInvitationLeadsIntoEveryProjectThatTheAddressWasInvitedToAndLeavingLeadsOutOfAll() {
        Person owner = newUser();
        Person guest = newUser();
        tasks.projectsByUserId.put(
                owner.id(),
                List.of(
                        project("a", PROJECT_ACCESS_EDIT),
                        project("b", PROJECT_ACCESS_EDIT),
                        project("c", PROJECT_ACCESS_READ)));
        InviteMemberRequest.Builder invitation =
                InviteMemberRequest.newBuilder().setEmail(guest.email()).setRole(Role.ROLE_GUEST);

        assertRefused(
                FORBIDDEN,
                () -> owner.teams().inviteMember(invitation.setProjectId("c").build()));
        assertRefused(
                NOT_FOUND,
                () -> owner.teams()
                        .inviteMember(invitation.setProjectId("hidden").build()));
        owner.teams().inviteMember(invitation.setProjectId("a").build());
        mailbox.take(guest.email(), SendMailRequest.KindCase.INVITATION);
        owner.teams()
                .inviteMember(invitation
                        .setProjectId("b")
                        .setProjectAccess(PROJECT_ACCESS_READ)
                        .build());
        anyone.teams()
                .acceptInvitation(token(mailbox.take(guest.email(), SendMailRequest.KindCase.INVITATION)
                        .getInvitation()
                        .getToken()));

        Waiting.await()
                .untilAsserted(() -> assertThat(tasks.received.stream()
                                .filter(AddInvitedMemberRequest.class::isInstance)
                                .map(AddInvitedMemberRequest.class::cast))
                        .filteredOn(added -> added.getUserId().equals(guest.id())
                                && added.getInviterId().equals(owner.id()))
                        .extracting(AddInvitedMemberRequest::getProjectId, AddInvitedMemberRequest::getAccess)
                        .containsExactlyInAnyOrder(tuple("a", PROJECT_ACCESS_EDIT), tuple("b", PROJECT_ACCESS_READ)));

        owner.teams().removeMember(id(guest.id()));
        Waiting.await()
                .until(() -> tasks.received.contains(RemoveFormerMemberRequest.newBuilder()
                        .setOrgId(owner.orgId())
                        .setUserId(guest.id())
                        .build()));
    }

    @Test
    void aGuestCanLeaveAndTheirReadOnlyTokenIsNoViewers() {
        Person guest = newTeammate(newUser(), Role.ROLE_GUEST);

        assertThat(scriptWith(newApiToken(guest, true)).caller().may(dev.tasklane.common.caller.Role.VIEWER))
                .isFalse();
        assertThat(guest.teams().removeMember(id(guest.id())).getFound()).isTrue();
    }

    private static Project project(String id, ProjectAccess access) {
        return Project.newBuilder().setId(id).setAccess(access).build();
    }
}
