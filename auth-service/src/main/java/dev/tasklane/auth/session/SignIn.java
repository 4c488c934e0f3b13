package dev.tasklane.auth.session;

import dev.tasklane.auth.credential.Password;
import dev.tasklane.auth.credential.Passwords;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.token.AccessTokenIssuer;
import dev.tasklane.auth.totp.Codes;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SignInRequest;
import jakarta.inject.Singleton;

/** Opens a session for the right password and, where there is a second factor, the right code. */
@Singleton
class SignIn {
    private final Users users;
    private final Passwords passwords;
    private final Codes codes;
    private final SignInGuesses guesses;
    private final Memberships memberships;
    private final Sessions sessions;
    private final AccessTokenIssuer accessTokens;
    private final Secrets secrets;
    private final Transactions transactions;

    SignIn(
            Users users,
            Passwords passwords,
            Codes codes,
            SignInGuesses guesses,
            Memberships memberships,
            Sessions sessions,
            AccessTokenIssuer accessTokens,
            Secrets secrets,
            Transactions transactions) {
        this.users = users;
        this.passwords = passwords;
        this.codes = codes;
        this.guesses = guesses;
        this.memberships = memberships;
        this.sessions = sessions;
        this.accessTokens = accessTokens;
        this.secrets = secrets;
        this.transactions = transactions;
    }

    SessionTokens run(SignInRequest request) {
        Email email = users.spellingInUse(request.getEmail());
        Client client = request.getClient();
        Guess guess = guesses.at(email.address(), client);
        User user = passwords.check(
                users.byEmail(email),
                new Password(request.getPassword()),
                guess,
                proven -> checkCode(proven, request.getCode(), guess));

        Membership membership =
                memberships.preferring(user.lastOrgId(), user.id()).orElseThrow(ErrorCode.INVALID_CREDENTIALS::error);
        RefreshToken token = new RefreshToken(secrets.random(), secrets.random());
        Session session = transactions.call(transaction -> {
            users.lockIfPasswordUnchanged(transaction, user);
            return sessions.open(transaction, membership, token, client.hasUserAgent() ? client.getUserAgent() : null);
        });
        return SessionTokens.newBuilder()
                .setAccessToken(accessTokens.forSession(session.id(), user, membership))
                .setRefreshToken(token.text())
                .setDeviceToken(guesses.deviceToken(email.address(), client))
                .build();
    }

    private void checkCode(User user, String code, Guess guess) {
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
}
