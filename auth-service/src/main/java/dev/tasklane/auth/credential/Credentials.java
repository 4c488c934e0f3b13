package dev.tasklane.auth.credential;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.notice.SecurityNotices;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.CredentialList;
import dev.tasklane.proto.SecurityNotice;
import jakarta.inject.Singleton;
import java.util.Optional;

/** All the ways into an account: its password, its passkeys and its accounts at identity providers. */
@Singleton
public class Credentials {
    private final Users users;
    private final Passkeys passkeys;
    private final Identities identities;
    private final SignInMethods methods;
    private final Confirmations confirmations;
    private final SecurityNotices notices;
    private final Transactions transactions;

    Credentials(
            Users users,
            Passkeys passkeys,
            Identities identities,
            SignInMethods methods,
            Confirmations confirmations,
            SecurityNotices notices,
            Transactions transactions) {
        this.users = users;
        this.passkeys = passkeys;
        this.identities = identities;
        this.methods = methods;
        this.confirmations = confirmations;
        this.notices = notices;
        this.transactions = transactions;
    }

    /** Until it has one, an account is a half-finished sign-up, which its mailed link may finish. */
    public boolean hasAny(User user) {
        return user.hasPassword()
                || !passkeys.ofUser(user.id()).isEmpty()
                || !identities.ofUser(user.id()).isEmpty();
    }

    public boolean removePasskey(Caller caller, String id) {
        return remove(caller, passkeys, id, SecurityNotice.SECURITY_NOTICE_PASSKEY_REMOVED);
    }

    public boolean removeIdentity(Caller caller, String id) {
        return remove(caller, identities, id, SecurityNotice.SECURITY_NOTICE_PROVIDER_UNLINKED);
    }

    public void removeAll(ClientSession session, User user) {
        passkeys.removeAll(session, user.id());
        identities.removeAll(session, user.id());
    }

    public dev.tasklane.proto.Passkey describe(Passkey passkey) {
        return passkey.toProto(isUsable(passkey));
    }

    CredentialList list(Caller caller) {
        caller.requireSession();
        return CredentialList.newBuilder()
                .setHasPassword(users.of(caller).hasPassword())
                .addAllPasskeys(passkeys.ofUser(caller.userId()).stream()
                        .map(this::describe)
                        .toList())
                .addAllIdentities(identities.ofUser(caller.userId()).stream()
                        .map(identity -> identity.toProto(isUsable(identity)))
                        .toList())
                .setIsConfirmed(confirmations.holdsFor(caller))
                .build();
    }

    private boolean remove(Caller caller, CredentialStore<?> store, String id, SecurityNotice notice) {
        confirmations.require(caller);
        return transactions.call(session -> {
            // Locked, or two removals at once could each count on the other's credential.
            User user = users.lock(session, caller.userId()).orElseThrow(ErrorCode.UNAUTHORIZED::error);
            if (!store.remove(session, user.id(), id)) {
                return false;
            }
            if (!canSignIn(session, user)) {
                throw ErrorCode.FORBIDDEN.error("This is your last way to sign in. Add another one first.");
            }
            notices.send(session, user, notice);
            return true;
        });
    }

    private boolean canSignIn(ClientSession session, User user) {
        return (methods.hasPasswords() && user.hasPassword())
                || passkeys.ofUser(session, user.id()).stream().anyMatch(this::isUsable)
                || identities.ofUser(session, user.id()).stream().anyMatch(this::isUsable);
    }

    private boolean isUsable(Passkey passkey) {
        return methods.passkeySite().filter(passkey::mayWorkAt).isPresent();
    }

    private boolean isUsable(Identity identity) {
        return methods.issuer().equals(Optional.of(identity.issuer()));
    }
}
