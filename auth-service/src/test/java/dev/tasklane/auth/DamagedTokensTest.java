package dev.tasklane.auth;

import static dev.tasklane.common.error.ErrorCode.INVITATION_INVALID;
import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.REFRESH_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.error.ErrorCode.VERIFICATION_TOKEN_INVALID;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_MEMBER;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DamagedTokensTest extends AuthServiceFixture {

    private final Samples samples = new Samples(6);

    @Test
    void noDamagedOrMadeUpTokenIsAcceptedOrCausesAFault() {
        Person user = newUser();
        String invited = newEmail();
        invite(user, invited, ROLE_MEMBER);

        assertOnlyTheOriginalWorks(signUp(newEmail()), VERIFICATION_TOKEN_INVALID, this::verify);
        assertOnlyTheOriginalWorks(invitationToken(invited), INVITATION_INVALID, this::accept);
        assertOnlyTheOriginalWorks(
                resetPassword(user.email()),
                PASSWORD_TOKEN_INVALID,
                text -> anyone.accounts().verifyPasswordToken(token(text)));
        assertOnlyTheOriginalWorks(
                newApiToken(user, false).getSecret(),
                UNAUTHORIZED,
                text -> anyone.apiTokens().exchangeApiToken(token(text)));
        assertOnlyTheOriginalWorks(
                user.tokens().getRefreshToken(),
                REFRESH_TOKEN_INVALID,
                text -> anyone.sessions().refreshTokens(token(text)));
    }

    private void assertOnlyTheOriginalWorks(String original, ErrorCode refusal, Consumer<String> use) {
        use.accept(original);
        for (int round = 0; round < 25; round++) {
            assertRefused(refusal, () -> use.accept(samples.damage(original)));
            assertRefused(refusal, () -> use.accept(samples.noise()));
        }
    }
}
