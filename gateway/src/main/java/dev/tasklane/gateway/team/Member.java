package dev.tasklane.gateway.team;

import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
@Description("A person in the organization.")
public record Member(
        @Description("The user's id.") String _id,
        @Description("The address that they sign in with.") String email,
        @Description("The name that they chose.") String name,

        @Description("What they may do in this organization.")
        Role role) {
    static Member of(dev.tasklane.proto.Member member) {
        return new Member(member.getId(), member.getEmail(), member.getName(), Role.of(member.getRole()));
    }
}
