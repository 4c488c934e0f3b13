package dev.tasklane.tasks;

import com.google.protobuf.Empty;
import dev.tasklane.common.testing.Mailbox;
import dev.tasklane.proto.MutinyMailGrpc;
import dev.tasklane.proto.SendMailRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;

@GrpcService
class StandInComms extends MutinyMailGrpc.MailImplBase {

    @Inject
    Mailbox mailbox;

    @Override
    public Uni<Empty> sendMail(SendMailRequest request) {
        return mailbox.receive(request);
    }
}
