package dev.tasklane.auth.team;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.organization.Organizations;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Runs a change to an organization in turn with all others, and by the role that the caller has at that moment. */
@Singleton
class TeamChanges {
    /** The caller inside the transaction. */
    record Actor(ClientSession session, Organization organization, Membership membership) {
        /** An admin manages everyone below owner, and only an owner makes or unmakes one. */
        void requirePowerOver(Role role) {
            if (!membership.role().includes(role)) {
                throw ErrorCode.FORBIDDEN.error("Only an owner can add, change or remove an owner.");
            }
        }
    }

    private final Organizations organizations;
    private final Memberships memberships;
    private final Transactions transactions;

    TeamChanges(Organizations organizations, Memberships memberships, Transactions transactions) {
        this.organizations = organizations;
        this.memberships = memberships;
        this.transactions = transactions;
    }

    <T> T by(Caller caller, Role needed, Function<Actor, T> change) {
        caller.require(needed);
        return transactions.call(session -> {
            Organization organization =
                    organizations.lock(session, caller.orgId()).orElseThrow(ErrorCode.FORBIDDEN::error);
            Membership now = memberships
                    .of(session, caller.orgId(), caller.userId())
                    .filter(member -> member.role().includes(needed))
                    .orElseThrow(ErrorCode.FORBIDDEN::error);
            return change.apply(new Actor(session, organization, now));
        });
    }
}
