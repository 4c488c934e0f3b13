package dev.tasklane.auth.team;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.AddInvitedMemberRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.ProjectMember;
import dev.tasklane.proto.ProjectMembershipsGrpc;
import dev.tasklane.proto.ProjectsGrpc;
import dev.tasklane.proto.RemoveFormerMemberRequest;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What auth-service needs of task-service's projects: whom a guest works with, and who joins or leaves them. */
@Startup
@Singleton
class SharedProjects {
    @RegisterForReflection
    public record Arrival(String orgId, String userId, String invitationId, Invitation.ProjectGrant grant) {}

    @RegisterForReflection
    public record Departure(String orgId, String userId) {}

    private final Channels channels;
    private final WorkQueue<Arrival> arrivals;
    private final WorkQueue<Departure> departures;

    SharedProjects(Channels channels, WorkQueues queues) {
        this.channels = channels;
        this.arrivals = queues.open("project_arrivals", Arrival.class, job -> addToProject(job.payload()));
        this.departures = queues.open("project_departures", Departure.class, job -> removeFromProjects(job.payload()));
    }

    /** A guest sees themselves and the people who share a project with them. Everyone else sees all members. */
    Predicate<Membership> peopleSeenBy(Caller caller) {
        if (caller.role() != Role.GUEST) {
            return member -> true;
        }
        List<Project> projects = ProjectsGrpc.newBlockingStub(channels.tasks())
                .listProjects(ListProjectsRequest.newBuilder()
                        .setIncludeArchived(true)
                        .build())
                .getProjectsList();
        Set<String> added = projects.stream()
                .flatMap(project -> project.getMembersList().stream())
                .map(ProjectMember::getUserId)
                .collect(Collectors.toSet());
        boolean isInAnOpenProject = projects.stream().anyMatch(project -> !project.getIsPrivate());
        return member -> member.userId().equals(caller.userId())
                || added.contains(member.userId())
                || (isInAnOpenProject && member.role() != Role.GUEST);
    }

    /** For the caller of the call that is being served. */
    void requireRightToShare(String projectId) {
        Project project = ProjectsGrpc.newBlockingStub(channels.tasks())
                .findProjects(Ids.newBuilder().addIds(projectId).build())
                .getProjectsList()
                .stream()
                .findAny()
                .orElseThrow(() -> ErrorCode.NOT_FOUND.error("Your organization has no such project."));
        if (project.getAccess() != ProjectAccess.PROJECT_ACCESS_EDIT) {
            throw ErrorCode.FORBIDDEN.error("You may only read this project. Ask someone who can edit it.");
        }
    }

    void invitationAccepted(ClientSession session, Invitation invitation, String userId) {
        for (Invitation.ProjectGrant grant : invitation.projects()) {
            arrivals.add(
                    session,
                    invitation.id() + " " + grant.projectId(),
                    new Arrival(invitation.orgId(), userId, invitation.id(), grant));
        }
    }

    /** Or they would be back in their private projects if they were ever invited again. */
    void memberLeft(ClientSession session, Membership member) {
        departures.add(session, member.id() + " " + member.roleSince(), new Departure(member.orgId(), member.userId()));
    }

    private void addToProject(Arrival arrival) {
        ProjectMembershipsGrpc.newBlockingStub(channels.tasks())
                .addInvitedMember(AddInvitedMemberRequest.newBuilder()
                        .setOrgId(arrival.orgId())
                        .setUserId(arrival.userId())
                        .setInvitationId(arrival.invitationId())
                        .setProjectId(arrival.grant().projectId())
                        .setInviterId(arrival.grant().invitedBy())
                        .setAccess(
                                arrival.grant().mayEdit()
                                        ? ProjectAccess.PROJECT_ACCESS_EDIT
                                        : ProjectAccess.PROJECT_ACCESS_READ)
                        .build());
    }

    private void removeFromProjects(Departure departure) {
        ProjectMembershipsGrpc.newBlockingStub(channels.tasks())
                .removeFormerMember(RemoveFormerMemberRequest.newBuilder()
                        .setOrgId(departure.orgId())
                        .setUserId(departure.userId())
                        .build());
    }
}
