package dev.tasklane.common.testing;

import com.google.protobuf.Empty;
import dev.tasklane.proto.SendMailRequest;
import io.grpc.Status;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What a service under test has asked comms-service to send. As there, one id gives one mail. */
@Singleton
public class Mailbox {

    private final Set<String> ids = ConcurrentHashMap.newKeySet();
    private final Queue<SendMailRequest> unread = new ConcurrentLinkedQueue<>();
    private final Set<String> turnedAway = ConcurrentHashMap.newKeySet();
    private volatile boolean down;

    public Uni<Empty> receive(SendMailRequest mail) {
        if (down) {
            turnedAway.add(mail.getTo());
            return Uni.createFrom().failure(Status.UNAVAILABLE.asRuntimeException());
        }
        if (ids.add(mail.getId())) {
            unread.add(mail);
        }
        return Uni.createFrom().item(Empty.getDefaultInstance());
    }

    /** Waits for a mail, and takes it out. */
    public SendMailRequest take(String to, SendMailRequest.KindCase kind) {
        SendMailRequest mail = Waiting.await()
                .alias(kind + " to " + to)
                .until(
                        () -> unreadBy(to).stream()
                                .filter(found -> found.getKindCase() == kind)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
        unread.remove(mail);
        return mail;
    }

    public List<SendMailRequest> unreadBy(String address) {
        return unread.stream().filter(mail -> mail.getTo().equals(address)).toList();
    }

    /** Refuses all mail from before the action until one to the address has been turned away. */
    public void beDownFor(String address, Runnable action) {
        down = true;
        try {
            action.run();
            Waiting.await().until(() -> turnedAway.contains(address));
        } finally {
            down = false;
        }
    }
}
