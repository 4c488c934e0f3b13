package dev.tasklane.common.caller;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import java.util.Arrays;

/** Roles as the contracts spell them. */
public final class Roles {

    private Roles() {}

    public static dev.tasklane.proto.Role toProto(Role role) {
        return dev.tasklane.proto.Role.valueOf("ROLE_" + role.name());
    }

    public static Role of(dev.tasklane.proto.Role role) {
        return Arrays.stream(Role.values())
                .filter(known -> toProto(known) == role)
                .findAny()
                .orElseThrow(() -> invalidInput("role", "The role must be owner, admin, member, viewer or guest."));
    }
}
