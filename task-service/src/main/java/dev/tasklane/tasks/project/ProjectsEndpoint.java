package dev.tasklane.tasks.project;

import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.MaybeProject;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectList;
import dev.tasklane.proto.UpdateProjectRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import java.util.stream.Stream;

@GrpcService
class ProjectsEndpoint implements dev.tasklane.proto.Projects {
    private final Calls calls;
    private final Projects projects;
    private final ManageProjects manage;

    ProjectsEndpoint(Calls calls, Projects projects, ManageProjects manage) {
        this.calls = calls;
        this.projects = projects;
        this.manage = manage;
    }

    @Override
    public Uni<ProjectList> listProjects(ListProjectsRequest request) {
        return calls.asCaller(caller -> list(projects.allOf(caller.orgId()).stream()
                .filter(project -> request.getIncludeArchived() || !project.isArchived())));
    }

    @Override
    public Uni<ProjectList> findProjects(Ids request) {
        return calls.asCaller(caller -> list(projects.byIds(caller.orgId(), request.getIdsList()).stream()));
    }

    @Override
    public Uni<Project> createProject(CreateProjectRequest request) {
        return calls.asCaller(caller -> manage.create(caller, request).toProto());
    }

    @Override
    public Uni<MaybeProject> updateProject(UpdateProjectRequest request) {
        return calls.asCaller(caller -> manage.update(caller, request)
                .map(project ->
                        MaybeProject.newBuilder().setProject(project.toProto()).build())
                .orElse(MaybeProject.getDefaultInstance()));
    }

    private static ProjectList list(Stream<StoredProject> projects) {
        return ProjectList.newBuilder()
                .addAllProjects(projects.map(StoredProject::toProto).toList())
                .build();
    }
}
