package dev.tasklane.gateway.team;

import org.eclipse.microprofile.graphql.Description;

@Description(
        "A viewer reads; a member also changes the work; an admin also manages people below owner; an owner may do anything.")
public enum Role {
    owner(dev.tasklane.proto.Role.ROLE_OWNER),
    admin(dev.tasklane.proto.Role.ROLE_ADMIN),
    member(dev.tasklane.proto.Role.ROLE_MEMBER),
    viewer(dev.tasklane.proto.Role.ROLE_VIEWER),
    @Description("Sees only the projects that they were added to.")
    guest(dev.tasklane.proto.Role.ROLE_GUEST);

    final dev.tasklane.proto.Role proto;

    Role(dev.tasklane.proto.Role proto) {
        this.proto = proto;
    }

    static Role of(dev.tasklane.proto.Role role) {
        return switch (role) {
            case ROLE_OWNER -> owner;
            case ROLE_ADMIN -> admin;
            case ROLE_MEMBER -> member;
            case ROLE_GUEST -> guest;
            case ROLE_VIEWER, ROLE_UNSPECIFIED, UNRECOGNIZED -> viewer;
        };
    }
}
