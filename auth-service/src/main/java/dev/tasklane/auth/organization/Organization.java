package dev.tasklane.auth.organization;

import dev.tasklane.common.caller.Role;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;

@MongoEntity(collection = "organizations")
public record Organization(@BsonId String id, String name, Instant createdAt) {
    public dev.tasklane.proto.Organization toProto(Role role) {
        return dev.tasklane.proto.Organization.newBuilder()
                .setId(id)
                .setName(name)
                .setRole(Roles.toProto(role))
                .build();
    }
}
