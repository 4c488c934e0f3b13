package dev.tasklane.tasks.live;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.Live;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Multi;

@GrpcService
class LiveEndpoint implements Live {
    private final Calls calls;
    private final ChangeHub hub;

    LiveEndpoint(Calls calls, ChangeHub hub) {
        this.calls = calls;
        this.hub = hub;
    }

    @Override
    public Multi<Change> watchChanges(Empty request) {
        return calls.streamAsCaller(hub::watch);
    }
}
