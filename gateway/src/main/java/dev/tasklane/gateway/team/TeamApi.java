package dev.tasklane.gateway.team;

import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyTeamsGrpc;
import dev.tasklane.proto.OrganizationName;
import dev.tasklane.proto.SetMemberRoleRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Organizations and their members. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class TeamApi {
    @Input("NameInput")
    @DefaultNonNull
    public record NameInput(String name) {
        OrganizationName toProto() {
            return OrganizationName.newBuilder().setName(name).build();
        }
    }

    @Input("SetMemberRoleInput")
    @DefaultNonNull
    public record SetMemberRoleInput(String _id, Role role) {}

    private final MutinyTeamsGrpc.MutinyTeamsStub teams;

    TeamApi(Channels channels) {
        this.teams = MutinyTeamsGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    public Uni<Organization> createOrganization(Context context, NameInput data) {
        return on(context, teams).createOrganization(data.toProto()).map(Organization::of);
    }

    @Mutation
    public Uni<Organization> renameOrganization(Context context, NameInput data) {
        return on(context, teams).renameOrganization(data.toProto()).map(Organization::of);
    }

    @Query("getMembers")
    public Uni<List<@NonNull Member>> getMembers(Context context) {
        return on(context, teams)
                .listMembers(Empty.getDefaultInstance())
                .map(list -> list.getMembersList().stream().map(Member::of).toList());
    }

    @Mutation("setMemberRole")
    public Uni<Member> setMemberRole(Context context, SetMemberRoleInput data) {
        return on(context, teams)
                .setMemberRole(SetMemberRoleRequest.newBuilder()
                        .setId(data._id())
                        .setRole(data.role().proto)
                        .build())
                .map(Member::of);
    }

    @Mutation
    @Description("With the caller's own id, this leaves the organization.")
    public Uni<Boolean> removeMember(Context context, IdInput data) {
        return on(context, teams).removeMember(data.toProto()).map(Found::getFound);
    }
}
