package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.explicitNulls;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.MutinyProjectsGrpc;
import dev.tasklane.proto.UpdateProjectRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Projects, which group tasks. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class ProjectApi {
    @Input("CreateProjectInput")
    @DefaultNonNull
    public record CreateProjectInput(
            @Nullable String _id, String name, @Nullable String color) {}

    @Input("UpdateProjectInput")
    @DefaultNonNull
    public record UpdateProjectInput(
            String _id,
            @Nullable String mutationId,
            @Nullable String name,
            @Nullable String color,
            @Nullable Boolean isArchived) {}

    private final MutinyProjectsGrpc.MutinyProjectsStub projects;

    ProjectApi(Channels channels) {
        this.projects = MutinyProjectsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getProjects")
    public Uni<List<@NonNull Project>> getProjects(
            Context context, @DefaultValue("false") @Nullable Boolean includeArchived) {
        return on(context, projects)
                .listProjects(ListProjectsRequest.newBuilder()
                        .setIncludeArchived(Boolean.TRUE.equals(includeArchived))
                        .build())
                .map(list -> list.getProjectsList().stream().map(Project::of).toList());
    }

    @Mutation
    public Uni<Project> createProject(Context context, CreateProjectInput data) {
        CreateProjectRequest.Builder request = CreateProjectRequest.newBuilder().setName(data.name());
        ifGiven(data._id(), request::setId);
        ifGiven(data.color(), request::setColor);
        return on(context, projects).createProject(request.build()).map(Project::of);
    }

    @Mutation
    @Nullable
    public Uni<Project> updateProject(Context context, UpdateProjectInput data) {
        UpdateProjectRequest.Builder request = UpdateProjectRequest.newBuilder().setId(data._id());
        ifGiven(data.mutationId(), request::setMutationId);
        ifGiven(data.name(), request::setName);
        ifGiven(explicitNulls(context).contains("color") ? "" : data.color(), request::setColor);
        ifGiven(data.isArchived(), request::setIsArchived);
        return on(context, projects)
                .updateProject(request.build())
                .map(maybe -> orNull(maybe.hasProject(), Project.of(maybe.getProject())));
    }
}
