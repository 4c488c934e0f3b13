package dev.tasklane.gateway.team;

import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
public record Member(@Description("The user's id.") String _id, String email, String name, Role role) {
    static Member of(dev.tasklane.proto.Member member) {
        return new Member(member.getId(), member.getEmail(), member.getName(), Role.of(member.getRole()));
    }
}
