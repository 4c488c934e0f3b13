package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.ErrorCode.CONFLICT;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.INVALID_INPUT;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Activity;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.AddInvitedMemberRequest;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.JoinableProject;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectMail;
import dev.tasklane.proto.ProjectMember;
import dev.tasklane.proto.ProjectMembershipsGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.SetProjectMemberRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Token;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharingTest extends TaskServiceFixture {

    @Test
    void whoeverMakesAProjectPrivateIsAddedAndEveryoneElseLosesItAtOnce() {
        String project = createProject("Plans").getId();
        create(named("Plan").setProjectId(project));
        Caller member = teammate(Role.MEMBER);
        assertThat(namesSeenBy(owner)).containsExactly("Plan");

        Project closed = projects(member)
                .updateProject(UpdateProjectRequest.newBuilder()
                        .setId(project)
                        .setIsPrivate(true)
                        .build())
                .getProject();

        assertThat(closed.getMembersList())
                .extracting(ProjectMember::getUserId, ProjectMember::getAccess)
                .containsExactly(tuple(member.userId(), PROJECT_ACCESS_EDIT));
        assertThat(closed.getVersion()).isEqualTo(2);
        assertThat(namesSeenBy(owner)).isEmpty();

        projects(member)
                .updateProject(UpdateProjectRequest.newBuilder()
                        .setId(project)
                        .setIsPrivate(false)
                        .build());
        assertThat(namesSeenBy(owner)).containsExactly("Plan");
    }

    @Test
    void bothEndsOfAMoveAreChecked() {
        Caller member = teammate(Role.MEMBER);
        String readOnly = privateProject("Read-only");
        String hidden = privateProject("Hidden");
        String open = createProject("Open").getId();
        share(readOnly, member, PROJECT_ACCESS_READ);
        Task inOpen = create(named("In the open").setProjectId(open));
        Task inReadOnly = create(named("To be read").setProjectId(readOnly));
        Caller guest = share(open, teammate(Role.GUEST), PROJECT_ACCESS_EDIT);

        assertRefused(
                FORBIDDEN,
                () -> tasks(member)
                        .updateTask(change(inOpen).setProjectId(readOnly).build()));
        assertRefused(
                NOT_FOUND,
                () -> tasks(member)
                        .updateTask(change(inOpen).setProjectId(hidden).build()));
        assertRefused(
                FORBIDDEN,
                () -> tasks(member)
                        .updateTask(change(inReadOnly).setProjectId(open).build()));
        assertRefused(
                FORBIDDEN,
                () -> tasks(guest)
                        .updateTask(change(inOpen)
                                .addClear(UpdateTaskRequest.Clear.CLEAR_PROJECT)
                                .build()));
        assertRefused(
                FORBIDDEN, () -> tasks(guest).createTask(named("In the inbox").build()));
        assertThat(page(listOf(where())).getTasksList()).containsExactly(inOpen, inReadOnly);
    }

    @Test
    void anIdThatAHiddenThingHasIsAConflict() {
        String secret = privateProject("Secret");
        Task task = create(named("Hidden").setProjectId(secret));
        Comment comment = comment(owner, task, "Hush");
        Task open = create("Open");
        Caller outsider = teammate(Role.ADMIN);

        assertRefused(
                CONFLICT,
                () -> tasks(outsider)
                        .createTask(named("Mine").setId(task.getId()).build()));
        assertRefused(
                CONFLICT,
                () -> projects(outsider)
                        .createProject(CreateProjectRequest.newBuilder()
                                .setId(secret)
                                .setName("Mine")
                                .build()));
        assertRefused(
                CONFLICT,
                () -> comments(outsider)
                        .addComment(AddCommentRequest.newBuilder()
                                .setId(comment.getId())
                                .setTaskId(open.getId())
                                .setText("Mine")
                                .build()));
        assertThat(reread(open)).isEqualTo(open);
    }

    @Test
    void aRepeatedEditShowsNothingOfATaskThatHasBeenHiddenSince() {
        Task task = create("Open");
        Caller member = teammate(Role.MEMBER);
        UpdateTaskRequest rename =
                change(task).setName("Renamed").setMutationId("once").build();
        tasks(member).updateTask(rename);
        update(change(task).setProjectId(privateProject("Secret")));

        assertThat(tasks(member).updateTask(rename).hasTask()).isFalse();
    }

    @Test
    void theActivityOfAVisibleTaskNamesNoHiddenProject() {
        String open = createProject("Open").getId();
        Task task = create("Traveller");
        update(change(task).setProjectId(privateProject("Secret")));
        update(change(task).setProjectId(open));

        assertThat(tasks(teammate(Role.MEMBER)).listActivity(allOf(task)).getEntriesList())
                .extracting(Activity::getField, Activity::getFrom, Activity::getTo)
                .containsExactly(tuple("projectId", "", open), tuple("created", "", ""));
    }

    @Test
    void onlySomeoneWhoCanSeeATaskIsAssigned() {
        String secret = privateProject("Secret");
        Caller outsider = teammate(Role.ADMIN);
        Caller guest = share(secret, teammate(Role.GUEST), PROJECT_ACCESS_EDIT);
        Task task = create(named("Hidden").setProjectId(secret).setAssigneeId(guest.userId()));

        assertRefused(INVALID_INPUT, () -> update(change(task).setAssigneeId(outsider.userId())));
        assertRefused(INVALID_INPUT, () -> create(named("In the inbox").setAssigneeId(guest.userId())));
        assertRefused(
                NOT_FOUND,
                () -> tasks(guest)
                        .updateTask(
                                change(task).setAssigneeId(outsider.userId()).build()));
    }

    @Test
    void anAssigneeWhoLostTheProjectIsNotRemindedAndHasNothingInTheirCalendar() {
        String secret = privateProject("Secret");
        Caller assignee = share(secret, teammate(Role.MEMBER), PROJECT_ACCESS_EDIT);
        create(named("Hidden")
                .setProjectId(secret)
                .setAssigneeId(assignee.userId())
                .setDueDate("2083-01-01")
                .setRemindAt(clock.millis() + 3_600_000));
        mailbox.take(assignee.email(), SendMailRequest.KindCase.TASK_ASSIGNED);
        Token feed = calendar(assignee).resetCalendarFeed(NOTHING);
        assertThat(calendar(assignee).getCalendarFeed(feed).getIcs()).contains("Hidden");

        share(secret, assignee, PROJECT_ACCESS_UNSPECIFIED);
        assertThat(calendar(assignee).getCalendarFeed(feed).getIcs()).doesNotContain("Hidden");
        clock.advance(Duration.ofHours(2));

        mailbox.take(owner.email(), SendMailRequest.KindCase.TASK_REMINDER);
        assertThat(mailbox.unreadBy(assignee.email())).isEmpty();
    }

    @Test
    void aChangeOfMembersThatIsSentAgainDoesNotUndoALaterOne() {
        String secret = privateProject("Secret");
        create(named("Hidden").setProjectId(secret));
        Caller member = teammate(Role.MEMBER);
        SetProjectMemberRequest add = membership(secret, member, PROJECT_ACCESS_EDIT)
                .setMutationId("once")
                .build();
        projects(owner).setProjectMember(add);
        share(secret, member, PROJECT_ACCESS_UNSPECIFIED);

        projects(owner).setProjectMember(add);

        assertThat(namesSeenBy(member)).isEmpty();
    }

    @Test
    void peopleWhoAreAddedAtOnceAllStay() {
        String secret = privateProject("Secret");

        assertThat(Race.of(10, runner -> share(secret, teammate(Role.MEMBER), PROJECT_ACCESS_READ))
                        .failures())
                .isEmpty();

        assertThat(projects(owner)
                        .findProjects(Ids.newBuilder().addIds(secret).build())
                        .getProjects(0)
                        .getMembersCount())
                .isEqualTo(11);
    }

    @Test
    void anOwnerFindsAPrivateProjectByNameAndJoinsItAndItsMembersAreTold() {
        String secret = privateProject("Secret");
        create(named("Hidden").setProjectId(secret));
        createProject("Open");
        auth.turnOffMail(owner);
        Caller secondOwner = teammate(Role.OWNER);

        assertThat(projects(secondOwner).listJoinableProjects(NOTHING).getProjectsList())
                .extracting(JoinableProject::getName)
                .containsExactly("Secret");
        assertThat(projects(secondOwner).joinProject(id(secret)).getProject().getAccess())
                .isEqualTo(PROJECT_ACCESS_EDIT);
        projects(secondOwner).joinProject(id(secret));

        assertThat(namesSeenBy(secondOwner)).containsExactly("Hidden");
        assertThat(mailbox.take(owner.email(), SendMailRequest.KindCase.OWNER_JOINED_PROJECT)
                        .getOwnerJoinedProject())
                .extracting(ProjectMail::getProjectName, ProjectMail::getActorName)
                .containsExactly("Secret", StandInAuth.nameOf(secondOwner));
        awaitQueue("project_join_mails");
        assertThat(mailbox.unreadBy(owner.email())).isEmpty();
    }

    @Test
    void anOwnerWhoMayOnlyReadAPrivateProjectIsOfferedToJoinIt() {
        Caller reader = teammate(Role.OWNER);
        share(privateProject("Secret"), reader, PROJECT_ACCESS_READ);

        assertThat(projects(reader).listJoinableProjects(NOTHING).getProjectsList())
                .extracting(JoinableProject::getName)
                .containsExactly("Secret");
    }

    @Test
    void anInvitationLeadsIntoAProjectOnceAndOnlyWhileItsInviterMayShareIt() {
        String secret = privateProject("Secret");
        create(named("Hidden").setProjectId(secret));
        Caller guest = teammate(Role.GUEST);
        var memberships = ProjectMembershipsGrpc.newBlockingStub(channels.tasks());
        AddInvitedMemberRequest.Builder arrival = AddInvitedMemberRequest.newBuilder()
                .setOrgId(owner.orgId())
                .setProjectId(secret)
                .setUserId(guest.userId())
                .setAccess(PROJECT_ACCESS_READ)
                .setInvitationId("invitation");

        memberships.addInvitedMember(
                arrival.setInviterId(teammate(Role.ADMIN).userId()).build());
        assertThat(namesSeenBy(guest)).isEmpty();

        memberships.addInvitedMember(arrival.setInviterId(owner.userId()).build());
        assertThat(namesSeenBy(guest)).containsExactly("Hidden");

        leaveAndRejoin(guest);
        memberships.addInvitedMember(arrival.build());
        assertThat(namesSeenBy(guest)).isEmpty();
    }
}
