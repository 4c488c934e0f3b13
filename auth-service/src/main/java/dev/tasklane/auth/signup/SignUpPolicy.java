package dev.tasklane.auth.signup;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.Settings;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.team.Invitations;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.Users;
import jakarta.inject.Singleton;
import java.util.Optional;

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
        return settings.signup() == Settings.SignUp.OPEN || invitations.isInvited(email) || users.isEmpty();
    }

    /**
     * Asked again when the account is made, since several people may have hoped to be the first. Answers with the origin
     * of the newcomer's own organization, or with nothing if they are not let in.
     */
    Optional<Organization.Origin> admit(ClientSession session, Email email) {
        if (settings.signup() == Settings.SignUp.OPEN) {
            return Optional.of(Organization.Origin.SIGN_UP);
        }
        if (invitations.isInvited(email)) {
            return Optional.of(Organization.Origin.MEMBER);
        }
        return users.claimFirstAccount(session) ? Optional.of(Organization.Origin.SIGN_UP) : Optional.empty();
    }
}
