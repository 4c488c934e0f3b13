package dev.tasklane.gateway.graphql;

import dev.tasklane.proto.Id;
import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Input;

@Input("IdInput")
@DefaultNonNull
public record IdInput(String _id) {
    public Id toProto() {
        return Id.newBuilder().setId(_id).build();
    }
}
