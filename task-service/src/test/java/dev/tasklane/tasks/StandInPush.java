package dev.tasklane.tasks;

import com.google.protobuf.Empty;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.MutinyPushDevicesGrpc;
import dev.tasklane.proto.MutinyPushSenderGrpc;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushDeviceList;
import dev.tasklane.proto.SendPushRequest;
import dev.tasklane.proto.WebhookAttempt;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Plays the part of auth-service that knows people's browsers, and that of comms-service which pushes to them. */
@Singleton
public class StandInPush {
    public final Map<String, PushDevice> devicesByUser = new ConcurrentHashMap<>();
    public final List<SendPushRequest> sent = new CopyOnWriteArrayList<>();

    /** The statuses that the next pushes get. Any further one is accepted. */
    public final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();

    @GrpcService
    static class StandInDevices extends MutinyPushDevicesGrpc.PushDevicesImplBase {
        @Inject
        StandInPush push;

        @Override
        public Uni<PushDeviceList> listPushDevices(Id user) {
            return Uni.createFrom()
                    .item(PushDeviceList.newBuilder()
                            .addAllDevices(Stream.ofNullable(push.devicesByUser.get(user.getId()))
                                    .toList())
                            .build());
        }

        @Override
        public Uni<Empty> forgetPushDevice(PushDevice device) {
            push.devicesByUser.values().remove(device);
            return Uni.createFrom().item(Empty.getDefaultInstance());
        }
    }

    @GrpcService
    static class StandInSender extends MutinyPushSenderGrpc.PushSenderImplBase {
        @Inject
        StandInPush push;

        @Override
        public Uni<WebhookAttempt> sendPush(SendPushRequest request) {
            push.sent.add(request);
            return Uni.createFrom()
                    .item(WebhookAttempt.newBuilder()
                            .setHttpStatus(Objects.requireNonNullElse(push.statuses.poll(), 201))
                            .build());
        }
    }
}
