package dev.tasklane.auth.directory;

import com.google.protobuf.Empty;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Roles;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.Directory;
import dev.tasklane.proto.ErasureList;
import dev.tasklane.proto.GetContactRequest;
import dev.tasklane.proto.Id;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class DirectoryEndpoint implements Directory {
    private final Calls calls;
    private final Memberships memberships;
    private final Users users;
    private final Erasures erasures;

    DirectoryEndpoint(Calls calls, Memberships memberships, Users users, Erasures erasures) {
        this.calls = calls;
        this.memberships = memberships;
        this.users = users;
        this.erasures = erasures;
    }

    @Override
    public Uni<Contact> getContact(GetContactRequest request) {
        return calls.asAnyone(() -> memberships
                .of(request.getOrgId(), request.getUserId())
                .flatMap(member -> users.findByIdOptional(member.userId())
                        .map(user -> Contact.newBuilder()
                                .setEmail(user.email())
                                .setName(user.name())
                                .setLocale(user.locale())
                                .setTimeZone(user.timeZone())
                                .setNotifyByEmail(user.notifyByEmail())
                                .setRole(Roles.toProto(member.role()))
                                .build()))
                .orElseThrow(ErrorCode.NOT_FOUND::error));
    }

    @Override
    public Uni<ErasureList> listErasures(Empty request) {
        return calls.asAnyone(
                () -> ErasureList.newBuilder().addAllErasures(erasures.due()).build());
    }

    @Override
    public Uni<Empty> completeErasure(Id request) {
        return calls.runAsAnyone(() -> erasures.deleteById(request.getId()));
    }
}
