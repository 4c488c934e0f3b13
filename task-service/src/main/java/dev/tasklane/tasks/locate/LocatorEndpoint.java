package dev.tasklane.tasks.locate;

import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.FindOrganizationsRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.Locator;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class LocatorEndpoint implements Locator {
    private final Calls calls;
    private final FindOrganizations find;

    LocatorEndpoint(Calls calls, FindOrganizations find) {
        this.calls = calls;
        this.find = find;
    }

    @Override
    public Uni<Ids> findOrganizations(FindOrganizationsRequest request) {
        return calls.asCaller(
                caller -> Ids.newBuilder().addAllIds(find.run(caller, request)).build());
    }
}
