package dev.tasklane.tasks.project;

import com.google.protobuf.Empty;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.JoinableProjectList;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.MaybeProject;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectList;
import dev.tasklane.proto.SetProjectMemberRequest;
import dev.tasklane.proto.TrashProjectRequest;
import dev.tasklane.proto.UpdateProjectRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

@GrpcService
class ProjectsEndpoint implements dev.tasklane.proto.Projects {
    private final Calls calls;
    private final ManageProjects manage;
    private final ShareProjects share;
    private final JoinPrivateProject join;

    ProjectsEndpoint(Calls calls, ManageProjects manage, ShareProjects share, JoinPrivateProject join) {
        this.calls = calls;
        this.manage = manage;
        this.share = share;
        this.join = join;
    }

    @Override
    public Uni<ProjectList> listProjects(ListProjectsRequest request) {
        return list(caller -> manage.list(caller, request));
    }

    @Override
    public Uni<ProjectList> findProjects(Ids request) {
        return list(caller -> manage.find(caller, request.getIdsList()));
    }

    @Override
    public Uni<Project> createProject(CreateProjectRequest request) {
        return calls.asCaller(caller -> manage.create(caller, request));
    }

    @Override
    public Uni<MaybeProject> updateProject(UpdateProjectRequest request) {
        return maybe(caller -> manage.update(caller, request));
    }

    @Override
    public Uni<MaybeProject> setProjectMember(SetProjectMemberRequest request) {
        return maybe(caller -> share.setMember(caller, request));
    }

    @Override
    public Uni<Found> deleteProject(TrashProjectRequest request) {
        return calls.findAsCaller(caller -> manage.delete(caller, request));
    }

    @Override
    public Uni<MaybeProject> restoreProject(TrashProjectRequest request) {
        return maybe(caller -> manage.restore(caller, request));
    }

    @Override
    public Uni<JoinableProjectList> listJoinableProjects(Empty request) {
        return calls.asCaller(caller -> JoinableProjectList.newBuilder()
                .addAllProjects(join.joinable(caller))
                .build());
    }

    @Override
    public Uni<MaybeProject> joinProject(Id request) {
        return maybe(caller -> join.run(caller, request.getId()));
    }

    private Uni<ProjectList> list(Function<Caller, List<Project>> body) {
        return calls.asCaller(caller ->
                ProjectList.newBuilder().addAllProjects(body.apply(caller)).build());
    }

    private Uni<MaybeProject> maybe(Function<Caller, Optional<Project>> body) {
        return calls.asCaller(caller -> body.apply(caller)
                .map(project -> MaybeProject.newBuilder().setProject(project).build())
                .orElse(MaybeProject.getDefaultInstance()));
    }
}
