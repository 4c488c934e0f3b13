package dev.tasklane.auth.session;

import dev.tasklane.auth.Settings;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.token.AccessTokenIssuer;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.SessionTokens;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Rotates a refresh token, and ends the session when an old one comes back: then two parties hold it. */
@Singleton
class RefreshSession {
    private final Sessions sessions;
    private final Users users;
    private final Memberships memberships;
    private final AccessTokenIssuer accessTokens;
    private final Secrets secrets;
    private final Transactions transactions;
    private final Settings settings;
    private final Clock clock;

    RefreshSession(
            Sessions sessions,
            Users users,
            Memberships memberships,
            AccessTokenIssuer accessTokens,
            Secrets secrets,
            Transactions transactions,
            Settings settings,
            Clock clock) {
        this.sessions = sessions;
        this.users = users;
        this.memberships = memberships;
        this.accessTokens = accessTokens;
        this.secrets = secrets;
        this.transactions = transactions;
        this.settings = settings;
        this.clock = clock;
    }

    SessionTokens run(String presented) {
        RefreshToken token = RefreshToken.parse(presented).orElseThrow(ErrorCode.REFRESH_TOKEN_INVALID::error);
        RefreshToken successor = token.successor(secrets);
        Session session = sessions.rotate(token, successor).orElseGet(() -> justRotated(token, successor));

        User user = users.findByIdOptional(session.userId()).orElseThrow(ErrorCode.REFRESH_TOKEN_INVALID::error);
        Membership membership =
                memberships.preferring(session.orgId(), user.id()).orElseThrow(ErrorCode.REFRESH_TOKEN_INVALID::error);
        if (!membership.orgId().equals(session.orgId())) {
            transactions.run(transaction -> sessions.moveTo(transaction, session.id(), membership.orgId()));
        }
        return SessionTokens.newBuilder()
                .setAccessToken(accessTokens.forSession(session.id(), user, membership))
                .setRefreshToken(successor.text())
                .build();
    }

    /** A second tab, or a client whose answer was lost, may use the previous token for a short while. */
    private Session justRotated(RefreshToken token, RefreshToken successor) {
        Session session = sessions.of(token).orElseThrow(ErrorCode.REFRESH_TOKEN_INVALID::error);
        boolean isPrevious = session.turnHash().equals(successor.turn().hash());
        if (isPrevious && !clock.instant().isAfter(session.lastUsedAt().plus(settings.refreshGrace()))) {
            return session;
        }
        transactions.run(transaction -> sessions.end(transaction, session.userId(), session.id()));
        throw ErrorCode.REFRESH_TOKEN_INVALID.error();
    }
}
