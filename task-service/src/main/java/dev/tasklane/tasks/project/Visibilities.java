package dev.tasklane.tasks.project;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import dev.tasklane.common.error.ErrorCode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes a {@link Visibility}: for the caller of a call, or for the person whom background work acts for. */
@Singleton
public class Visibilities {
    private final Catalogs catalogs;

    Visibilities(Catalogs catalogs) {
        this.catalogs = catalogs;
    }

    public Visibility of(Caller caller) {
        return new Visibility(
                caller.orgId(),
                caller.userId(),
                caller.role(),
                caller.scope() == Caller.Scope.API_READ_ONLY ? Visibility.Reach.READ_ONLY : Visibility.Reach.BY_ROLE,
                catalogs);
    }

    /** For a caller who wants to change something. A viewer is refused at once, whatever that is. */
    public Visibility ofEditor(Caller caller) {
        caller.requireTokenThatMayWrite();
        if (caller.role() == Role.VIEWER) {
            throw ErrorCode.FORBIDDEN.error();
        }
        return of(caller);
    }

    public Visibility of(String orgId, String userId, dev.tasklane.proto.Role role) {
        // An auth-service of format 1 names no role, and knows no guests.
        boolean isUnnamed = role == dev.tasklane.proto.Role.ROLE_UNSPECIFIED;
        return new Visibility(
                orgId, userId, isUnnamed ? Role.VIEWER : Roles.of(role), Visibility.Reach.BY_ROLE, catalogs);
    }

    /** For finishing what someone was allowed to begin, whatever has become of their access. Nothing that it reads may be shown. */
    public Visibility forUpkeep(String orgId, String actorId) {
        return new Visibility(orgId, actorId, Role.MEMBER, Visibility.Reach.EVERYTHING, catalogs);
    }

    /** For a stream, which has to know later what its reader could see when it began. */
    public Visibility fixedNow(Caller caller) {
        return of(caller).at(catalogs.of(caller.orgId()));
    }

    /** Reads the projects of these organizations once, and gives what brings any of their members up to date. */
    public UnaryOperator<Visibility> updaterFor(Set<String> orgIds) {
        Map<String, Catalog> latest = catalogs.of(List.copyOf(orgIds));
        return visibility -> visibility.at(Objects.requireNonNull(latest.get(visibility.orgId())));
    }
}
