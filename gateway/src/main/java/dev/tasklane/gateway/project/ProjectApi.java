package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.explicitNulls;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.MutinyProjectsGrpc;
import dev.tasklane.proto.TrashProjectRequest;
import dev.tasklane.proto.UpdateProjectRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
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
    @Description("A new project.")
    public record CreateProjectInput(
            @Description("Makes the request safe to repeat. Up to 64 letters, digits, _ and -.") @Nullable
            String _id,

            @Description("The project's name.") String name,

            @Description("Such as #4f46e5, or a CSS name.") @Nullable
            String color,

            @Description("The caller is then its only member.") @Nullable
            Boolean isPrivate) {}

    @Input("UpdateProjectInput")
    @DefaultNonNull
    @Description("Leave a field out to keep it.")
    public record UpdateProjectInput(
            @Description("The project's id.") String _id,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId,

            @Description("The project's name.") @Nullable String name,

            @Description("Such as #4f46e5, or a CSS name. Null clears it.") @Nullable
            String color,

            @Description("Puts the project away, or brings it back.") @Nullable
            Boolean isArchived,

            @Description("Whoever makes a project private is added to it.") @Nullable
            Boolean isPrivate) {}

    private final MutinyProjectsGrpc.MutinyProjectsStub projects;

    ProjectApi(Channels channels) {
        this.projects = MutinyProjectsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getProjects")
    @Description("The projects that the caller can see, oldest first.")
    public Uni<List<@NonNull Project>> getProjects(
            Context context,
            @Description("List archived projects too.") @DefaultValue("false") @Nullable Boolean includeArchived,
            @Description("Look in the trash, and only there.") @Nullable Boolean inTrash) {
        return on(context, projects)
                .listProjects(ListProjectsRequest.newBuilder()
                        .setIncludeArchived(Boolean.TRUE.equals(includeArchived))
                        .setInTrash(Boolean.TRUE.equals(inTrash))
                        .build())
                .map(list -> list.getProjectsList().stream().map(Project::of).toList());
    }

    @Mutation
    @Description("If a project with this `_id` exists, it is returned as it is.")
    public Uni<Project> createProject(Context context, @Description("The new project.") CreateProjectInput data) {
        CreateProjectRequest.Builder request = CreateProjectRequest.newBuilder().setName(data.name());
        ifGiven(data._id(), request::setId);
        ifGiven(data.color(), request::setColor);
        ifGiven(data.isPrivate(), request::setIsPrivate);
        return on(context, projects).createProject(request.build()).map(Project::of);
    }

    @Mutation
    @Nullable
    @Description("Null if the caller sees no such project.")
    public Uni<Project> updateProject(
            Context context, @Description("The project and its changes.") UpdateProjectInput data) {
        UpdateProjectRequest.Builder request = UpdateProjectRequest.newBuilder().setId(data._id());
        ifGiven(data.mutationId(), request::setMutationId);
        ifGiven(data.name(), request::setName);
        ifGiven(explicitNulls(context).contains("color") ? "" : data.color(), request::setColor);
        ifGiven(data.isArchived(), request::setIsArchived);
        ifGiven(data.isPrivate(), request::setIsPrivate);
        return on(context, projects).updateProject(request.build()).map(Project::ofMaybe);
    }

    @Mutation
    @Description("To the trash, for 30 days. Its tasks go along, and are in no list until it is restored.")
    public Uni<Boolean> deleteProject(
            Context context,
            @Description("The project.") IdInput data,
            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
                    String mutationId) {
        return on(context, projects)
                .deleteProject(trashRequest(data, mutationId))
                .map(Found::getFound);
    }

    @Mutation
    @Nullable
    @Description("Brings a project back from the trash, with its tasks.")
    public Uni<Project> restoreProject(
            Context context,
            @Description("The project.") IdInput data,
            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
                    String mutationId) {
        return on(context, projects)
                .restoreProject(trashRequest(data, mutationId))
                .map(Project::ofMaybe);
    }

    private static TrashProjectRequest trashRequest(IdInput data, @Nullable String mutationId) {
        TrashProjectRequest.Builder request = TrashProjectRequest.newBuilder().setId(data._id());
        ifGiven(mutationId, request::setMutationId);
        return request.build();
    }
}
