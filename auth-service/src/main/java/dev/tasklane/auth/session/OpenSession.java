package dev.tasklane.auth.session;

import dev.tasklane.auth.challenge.Challenges;
import dev.tasklane.auth.organization.CreateOrganization;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.token.AccessTokenIssuer;
import dev.tasklane.auth.totp.Codes;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SignInResult;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Opens every session, whatever the proof. It asks for the second factor, and refuses a disabled account. */
@Singleton
public class OpenSession {

    /** How much the first step of a sign-in has shown. */
    public enum Proof {
        ONE_FACTOR,
        /** A passkey that checked a PIN or a fingerprint, which is as good as a code. */
        TWO_FACTORS
    }

    private final Users users;
    private final Codes codes;
    private final Challenges challenges;
    private final SignInGuesses guesses;
    private final CreateOrganization organizations;
    private final Sessions sessions;
    private final AccessTokenIssuer accessTokens;
    private final Secrets secrets;
    private final Transactions transactions;

    OpenSession(
            Users users,
            Codes codes,
            Challenges challenges,
            SignInGuesses guesses,
            CreateOrganization organizations,
            Sessions sessions,
            AccessTokenIssuer accessTokens,
            Secrets secrets,
            Transactions transactions) {
        this.users = users;
        this.codes = codes;
        this.challenges = challenges;
        this.guesses = guesses;
        this.organizations = organizations;
        this.sessions = sessions;
        this.accessTokens = accessTokens;
        this.secrets = secrets;
        this.transactions = transactions;
    }

    /** For a proof that cannot be sent a second time together with a code. */
    public SignInResult after(Proof proof, User user, Client client) {
        requireEnabled(user);
        SignInResult.Builder result = SignInResult.newBuilder();
        return proof == Proof.ONE_FACTOR && user.hasSecondFactor()
                ? result.setCodeToken(challenges
                                .issue(Challenges.Purpose.ENTER_CODE, user.id())
                                .text())
                        .build()
                : result.setTokens(open(user, client)).build();
    }

    SessionTokens withCode(Secret codeToken, String code, Client client) {
        User user = challenges
                .holderOf(Challenges.Purpose.ENTER_CODE, codeToken)
                .flatMap(users::findByIdOptional)
                .orElseThrow(ErrorCode.SIGN_IN_EXPIRED::error);
        Guess guess = guesses.at(user.email(), Optional.of(user), client);
        guess.begin();
        checkCode(user, code, guess);
        if (!challenges.use(Challenges.Purpose.ENTER_CODE, codeToken, user.id())) {
            throw ErrorCode.SIGN_IN_EXPIRED.error();
        }
        return open(user, client);
    }

    /** Settles the guess. */
    void checkCode(User user, String code, Guess guess) {
        User.SecondFactor factor = user.secondFactor();
        if (factor != null && code.isBlank()) {
            guess.wasHalfRight();
            throw ErrorCode.CODE_REQUIRED.error();
        }
        if (factor != null && !codes.use(user, factor, code)) {
            throw ErrorCode.INVALID_CREDENTIALS.error();
        }
        guess.wasRight();
    }

    /** Only after {@link #checkCode}, unless no code is needed. */
    SessionTokens open(User user, Client client) {
        Membership membership =
                organizations.somewhereToWork(user, user.lastOrgId()).orElseThrow(ErrorCode.INVALID_CREDENTIALS::error);
        RefreshToken token = new RefreshToken(secrets.random(), secrets.random());
        Session session = transactions.call(transaction -> {
            // Under the lock, so that no session is opened while an admin ends them all.
            requireEnabled(users.lockIfPasswordUnchanged(transaction, user));
            return sessions.open(transaction, membership, token, client.hasUserAgent() ? client.getUserAgent() : null);
        });
        return SessionTokens.newBuilder()
                .setAccessToken(accessTokens.forSession(session.id(), user, membership, sessions.latestEndOf(session)))
                .setRefreshToken(token.text())
                .setDeviceToken(guesses.deviceToken(user.email(), client))
                .build();
    }

    private static void requireEnabled(User user) {
        if (user.isDisabled()) {
            throw ErrorCode.ACCOUNT_DISABLED.error();
        }
    }
}
