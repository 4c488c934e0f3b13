package dev.tasklane.gateway.team;

import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
public record Organization(
        String _id,
        String name,
        @Description("What the caller may do there.") Role role) {
    public static Organization of(dev.tasklane.proto.Organization organization) {
        return new Organization(organization.getId(), organization.getName(), Role.of(organization.getRole()));
    }
}
