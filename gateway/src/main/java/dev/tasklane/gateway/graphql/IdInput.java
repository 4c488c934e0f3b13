package dev.tasklane.gateway.graphql;

import dev.tasklane.proto.Id;
import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;

@Input("IdInput")
@DefaultNonNull
@Description("Names one thing by its id.")
public record IdInput(@Description("The id.") String _id) {
    public Id toProto() {
        return Id.newBuilder().setId(_id).build();
    }
}
