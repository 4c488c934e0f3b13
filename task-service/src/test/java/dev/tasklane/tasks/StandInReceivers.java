package dev.tasklane.tasks;

import com.google.protobuf.Empty;
import dev.tasklane.proto.MutinyWebhookSenderGrpc;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookUrl;
import io.grpc.Status;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Plays comms-service and whatever is behind each webhook's address. Each organization's receivers answer alike. */
@Singleton
public class StandInReceivers {
    private final List<SendWebhookRequest> attempts = new CopyOnWriteArrayList<>();
    private final Map<String, Supplier<Uni<WebhookAttempt>>> answers = new ConcurrentHashMap<>();

    public void answer(String orgId, int status) {
        answers.put(orgId, () -> answering(status));
    }

    public void beUnreachableFor(String orgId) {
        answers.put(orgId, () -> Uni.createFrom().failure(Status.UNAVAILABLE.asRuntimeException()));
    }

    public List<SendWebhookRequest> attemptsAt(String url) {
        return attempts.stream().filter(attempt -> attempt.getUrl().equals(url)).toList();
    }

    private static Uni<WebhookAttempt> answering(int status) {
        return Uni.createFrom()
                .item(WebhookAttempt.newBuilder().setHttpStatus(status).build());
    }

    @GrpcService
    static class Sender extends MutinyWebhookSenderGrpc.WebhookSenderImplBase {
        @Inject
        StandInReceivers receivers;

        @Override
        public Uni<Empty> checkWebhookUrl(WebhookUrl request) {
            return Uni.createFrom().item(Empty.getDefaultInstance());
        }

        @Override
        public Uni<WebhookAttempt> sendWebhook(SendWebhookRequest request) {
            Uni<WebhookAttempt> answer = receivers
                    .answers
                    .getOrDefault(request.getEvent().getOrgId(), () -> answering(200))
                    .get();
            receivers.attempts.add(request);
            return answer;
        }
    }
}
