package dev.tasklane.auth.signup;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.link.Link;
import dev.tasklane.auth.link.Links;
import dev.tasklane.auth.organization.CreateOrganization;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Creates the user and their organization. Mail scanners open links, so this works again until a password is set. */
@Singleton
public class VerifyEmail {
    private final Links links;
    private final Users users;
    private final SignUpPolicy policy;
    private final CreateOrganization createOrganization;
    private final Transactions transactions;
    private final Clock clock;

    VerifyEmail(
            Links links,
            Users users,
            SignUpPolicy policy,
            CreateOrganization createOrganization,
            Transactions transactions,
            Clock clock) {
        this.links = links;
        this.users = users;
        this.policy = policy;
        this.createOrganization = createOrganization;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Answers with the token that sets the first password. */
    public Secret run(Secret token) {
        return transactions.call(session -> {
            Link link =
                    links.visitVerification(session, token).orElseThrow(ErrorCode.VERIFICATION_TOKEN_INVALID::error);
            Email email = new Email(link.email());
            User user = users.byEmail(session, email).orElseGet(() -> enroll(session, email, link.locale()));
            if (user.hasPassword()) {
                throw ErrorCode.VERIFICATION_TOKEN_INVALID.error();
            }
            return links.grantFirstPassword(session, user);
        });
    }

    private User enroll(ClientSession session, Email email, String locale) {
        Organization.Origin origin = policy.admit(session, email)
                .orElseThrow(() -> ErrorCode.VERIFICATION_TOKEN_INVALID.error(
                        "This Tasklane takes new accounts only by invitation. Ask an admin for one."));
        User user = users.add(session, User.create(email, locale, clock.instant()));
        createOrganization.ensureOneFor(session, user, origin);
        return user;
    }
}
