package dev.tasklane.auth.session;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushDeviceList;
import dev.tasklane.proto.PushDevices;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class PushDevicesEndpoint implements PushDevices {
    private final Calls calls;
    private final ManagePushDevices devices;

    PushDevicesEndpoint(Calls calls, ManagePushDevices devices) {
        this.calls = calls;
        this.devices = devices;
    }

    @Override
    public Uni<Empty> setPushDevice(PushDevice request) {
        return calls.runAsCaller(caller -> devices.set(caller, request));
    }

    @Override
    public Uni<PushDeviceList> listPushDevices(Id user) {
        return calls.asAnyone(() -> PushDeviceList.newBuilder()
                .addAllDevices(devices.of(user.getId()))
                .build());
    }

    @Override
    public Uni<Empty> forgetPushDevice(PushDevice request) {
        return calls.runAsAnyone(() -> devices.forget(request));
    }
}
