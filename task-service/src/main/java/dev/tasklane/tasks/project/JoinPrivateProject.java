package dev.tasklane.tasks.project;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.JoinableProject;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectMail;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Lets an owner into any private project, so that no work is ever orphaned. Its members are told by mail. */
@Startup
@Singleton
class JoinPrivateProject {
    @RegisterForReflection
    public record Notice(String orgId, String projectId, String projectName, String readerId, String ownerName) {}

    private final Projects projects;
    private final Visibilities visibilities;
    private final People people;
    private final Channels channels;
    private final WorkQueue<Notice> notices;

    JoinPrivateProject(
            Projects projects, Visibilities visibilities, People people, Channels channels, WorkQueues queues) {
        this.projects = projects;
        this.visibilities = visibilities;
        this.people = people;
        this.channels = channels;
        this.notices = queues.open("project_join_mails", Notice.class, this::tell);
    }

    List<JoinableProject> joinable(Caller caller) {
        Visibility visibility = ofOwner(caller);
        return visibility.catalog().byId().values().stream()
                .filter(project -> !project.isInTrash() && !visibility.mayEdit(project.id()))
                .map(project -> JoinableProject.newBuilder()
                        .setId(project.id())
                        .setName(project.name())
                        .build())
                .toList();
    }

    /** An owner who could only read the project may then edit it. */
    Optional<Project> run(Caller caller, String projectId) {
        Visibility visibility = ofOwner(caller);
        String name = people.nameOf(caller);
        return projects.change(visibility, projectId, "", project -> !project.isInTrash(), (session, project) -> {
                    if (visibility.accessIgnoringTrash(project) == Access.EDIT) {
                        return List.of();
                    }
                    project.members().stream()
                            .filter(member -> !member.userId().equals(caller.userId()))
                            .forEach(member -> notices.add(
                                    session,
                                    Keys.newId(),
                                    new Notice(caller.orgId(), projectId, project.name(), member.userId(), name)));
                    return ProjectEditor.membersWith(project, caller.userId(), Access.EDIT);
                })
                .map(visibility::describe);
    }

    /** In a session only, or a leaked API token would open every private project. */
    private Visibility ofOwner(Caller caller) {
        caller.require(Role.OWNER);
        caller.requireSession();
        return visibilities.of(caller);
    }

    /** Sent even to those who turned mail off or have been taken off the project since, so it cannot be prevented. */
    private void tell(Job<Notice> job) {
        Notice notice = job.payload();
        people.withAccess(notice.orgId(), notice.readerId())
                .ifPresent(reader -> MailGrpc.newBlockingStub(channels.comms())
                        .sendMail(SendMailRequest.newBuilder()
                                .setId(job.id())
                                .setTo(reader.getEmail())
                                .setLocale(reader.getLocale())
                                .setOwnerJoinedProject(ProjectMail.newBuilder()
                                        .setOrgId(notice.orgId())
                                        .setProjectId(notice.projectId())
                                        .setProjectName(notice.projectName())
                                        .setActorName(notice.ownerName()))
                                .build()));
    }
}
