package dev.tasklane.common.serve;

import com.google.protobuf.Empty;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.thread.Loops;
import dev.tasklane.proto.Health;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import org.bson.Document;

/** Tells the gateway whether this service can work. */
@GrpcService
class HealthEndpoint implements Health {
    private final Calls calls;
    private final MongoDatabase database;
    private final Loops loops;

    HealthEndpoint(Calls calls, MongoDatabase database, Loops loops) {
        this.calls = calls;
        this.database = database;
        this.loops = loops;
    }

    @Override
    public Uni<Empty> check(Empty request) {
        return calls.runAsAnyone(() -> {
            if (!loops.stuck().isEmpty()) {
                throw ErrorCode.UNAVAILABLE.error();
            }
            database.runCommand(new Document("ping", 1));
        });
    }
}
