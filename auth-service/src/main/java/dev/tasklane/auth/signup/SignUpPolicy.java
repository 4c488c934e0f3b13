package dev.tasklane.auth.signup;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.Settings;
import dev.tasklane.auth.team.Invitations;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.Users;
import jakarta.inject.Singleton;

/** Who may create an account: anyone, or only invited addresses and the very first. */
@Singleton
class SignUpPolicy {
    private final Settings settings;
    private final Invitations invitations;
    private final Users users;

    SignUpPolicy(Settings settings, Invitations invitations, Users users) {
        this.settings = settings;
        this.invitations = invitations;
        this.users = users;
    }

    boolean isWorthAMail(Email email) {
        return isWelcome(email) || users.isEmpty();
    }

    /** Asked again when the account is made, since several people may have hoped to be the first. */
    boolean admits(ClientSession session, Email email) {
        return isWelcome(email) || users.claimFirstAccount(session);
    }

    private boolean isWelcome(Email email) {
        return settings.signup() == Settings.SignUp.OPEN || invitations.isInvited(email);
    }
}
