package dev.tasklane.comms.outbox;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Mail;
import dev.tasklane.proto.SendMailRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class MailEndpoint implements Mail {
    private final Calls calls;
    private final Outbox outbox;

    MailEndpoint(Calls calls, Outbox outbox) {
        this.calls = calls;
        this.outbox = outbox;
    }

    @Override
    public Uni<Empty> sendMail(SendMailRequest request) {
        return calls.runAsAnyone(() -> outbox.post(request));
    }
}
