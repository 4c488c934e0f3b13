package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.MutinyProjectsGrpc;
import dev.tasklane.proto.SetProjectMemberRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Who is in a project. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class SharingApi {

    @Input("SetProjectMemberInput")
    @DefaultNonNull
    @Description("Someone's access to a project.")
    public record SetProjectMemberInput(
            @Description("The project's id.") String projectId,
            @Description("The `_id` of a `Member`.") String userId,

            @Description("Null takes them off the project.") @Nullable
            ProjectAccess access,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @DefaultNonNull
    @Description("A private project that an owner is not in, or may only read.")
    public record JoinableProject(
            @Description("For `joinProject`.") String _id,
            @Description("The project's name.") String name) {}

    private final MutinyProjectsGrpc.MutinyProjectsStub projects;

    SharingApi(Channels channels) {
        this.projects = MutinyProjectsGrpc.newMutinyStub(channels.tasks());
    }

    @Mutation("setProjectMember")
    @Description("Null if the caller cannot see the project, also if they have just taken themselves off it.")
    @Nullable
    public Uni<Project> setProjectMember(
            Context context, @Description("The project, the person and their access.") SetProjectMemberInput data) {
        SetProjectMemberRequest.Builder request = SetProjectMemberRequest.newBuilder()
                .setProjectId(data.projectId())
                .setUserId(data.userId());
        ifGiven(data.access(), access -> request.setAccess(access.toProto()));
        ifGiven(data.mutationId(), request::setMutationId);
        return on(context, projects).setProjectMember(request.build()).map(Project::ofMaybe);
    }

    @Query("getJoinableProjects")
    @Description("For an owner who is signed in: the private projects that they are not in, or may only read.")
    public Uni<List<@NonNull JoinableProject>> getJoinableProjects(Context context) {
        return on(context, projects)
                .listJoinableProjects(Empty.getDefaultInstance())
                .map(list -> list.getProjectsList().stream()
                        .map(project -> new JoinableProject(project.getId(), project.getName()))
                        .toList());
    }

    @Mutation
    @Description("For an owner who is signed in. The project's members are told by mail.")
    @Nullable
    public Uni<Project> joinProject(Context context, @Description("The project.") IdInput data) {
        return on(context, projects).joinProject(data.toProto()).map(Project::ofMaybe);
    }
}
