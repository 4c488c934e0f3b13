package dev.tasklane.common.serve;

import com.google.protobuf.Empty;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.proto.Health;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import org.bson.Document;

/** Tells the gateway whether this service can work. */
@GrpcService
class HealthEndpoint implements Health {
    private final Calls calls;
    private final MongoDatabase database;

    HealthEndpoint(Calls calls, MongoDatabase database) {
        this.calls = calls;
        this.database = database;
    }

    @Override
    public Uni<Empty> check(Empty request) {
        return calls.runAsAnyone(() -> database.runCommand(new Document("ping", 1)));
    }
}
