package dev.tasklane.tasks.project;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.AddInvitedMemberRequest;
import dev.tasklane.proto.ProjectMemberships;
import dev.tasklane.proto.RemoveFormerMemberRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class ProjectMembershipsEndpoint implements ProjectMemberships {
    private final Calls calls;
    private final ShareProjects share;

    ProjectMembershipsEndpoint(Calls calls, ShareProjects share) {
        this.calls = calls;
        this.share = share;
    }

    @Override
    public Uni<Empty> addInvitedMember(AddInvitedMemberRequest request) {
        return calls.runAsAnyone(() -> share.addInvited(request));
    }

    @Override
    public Uni<Empty> removeFormerMember(RemoveFormerMemberRequest request) {
        return calls.runAsAnyone(() -> share.removeFormerMember(request));
    }
}
