package dev.tasklane.common.store;

import com.mongodb.ReadConcern;
import com.mongodb.TransactionOptions;
import com.mongodb.WriteConcern;
import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoClient;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs several writes as one. The body may run more than once, and every operation in it must be given the session.
 *
 * <p>This stands in for {@code @Transactional}, which with Panache hides a failed commit and retries no conflict.
 */
@Singleton
public class Transactions {
    private static final TransactionOptions OPTIONS = TransactionOptions.builder()
            .readConcern(ReadConcern.SNAPSHOT)
            .writeConcern(WriteConcern.MAJORITY)
            .timeout(7L, TimeUnit.SECONDS)
            .build();

    private final MongoClient client;

    Transactions(MongoClient client) {
        this.client = client;
    }

    public <T> T call(Function<ClientSession, T> body) {
        try (ClientSession session = client.startSession()) {
            return session.withTransaction(() -> body.apply(session), OPTIONS);
        }
    }

    public void run(Consumer<ClientSession> body) {
        call(session -> {
            body.accept(session);
            return true;
        });
    }
}
