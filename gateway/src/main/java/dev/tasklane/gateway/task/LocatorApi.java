package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.FindOrganizationsRequest;
import dev.tasklane.proto.MutinyLocatorGrpc;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Finds the organization that a link leads into. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class LocatorApi {
    private final MutinyLocatorGrpc.MutinyLocatorStub locator;

    LocatorApi(Channels channels) {
        this.locator = MutinyLocatorGrpc.newMutinyStub(channels.tasks());
    }

    @Query
    @Description("The ids of the caller's organizations that have this task, or else this project.")
    public Uni<List<@NonNull String>> findOrganizations(
            Context context,
            @Description("A task's id.") @Nullable String taskId,
            @Description("A project's id.") @Nullable String projectId) {
        FindOrganizationsRequest.Builder request = FindOrganizationsRequest.newBuilder();
        ifGiven(projectId, request::setProjectId);
        ifGiven(taskId, request::setTaskId);
        return on(context, locator).findOrganizations(request.build()).map(ids -> List.copyOf(ids.getIdsList()));
    }
}
