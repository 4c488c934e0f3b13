package dev.tasklane.auth.session;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushSenderGrpc;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a browser's push address with its session, so that every way of ending that ends the pushes too. */
@Singleton
class ManagePushDevices {
    /** Those that were used last. */
    private static final int MAX_DEVICES = 10;

    private final Sessions sessions;
    private final Channels channels;

    ManagePushDevices(Sessions sessions, Channels channels) {
        this.sessions = sessions;
        this.channels = channels;
    }

    void set(Caller caller, PushDevice device) {
        caller.requireSession();
        if (device.getEndpoint().isEmpty()) {
            sessions.endPush(caller.sessionId());
        } else {
            PushSenderGrpc.newBlockingStub(channels.comms()).checkPushDevice(device);
            sessions.setPush(caller.sessionId(), device);
        }
    }

    List<PushDevice> of(String userId) {
        return sessions.ofUser(userId).stream()
                .flatMap(session -> Stream.ofNullable(session.push()))
                .limit(MAX_DEVICES)
                .map(Session.Push::toProto)
                .toList();
    }

    void forget(PushDevice device) {
        sessions.endPushTo(device.getEndpoint());
    }
}
