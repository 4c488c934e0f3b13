package dev.tasklane.auth;

import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SecretsAtRestTest extends AuthServiceFixture {

    @Test
    void aDumpOfTheDatabaseHoldsNoPasswordAndNoUsableToken() {
        Person user = refresh(newUser());
        String invited = newEmail();
        invite(user, invited, ROLE_MEMBER);
        String verification = signUp(newEmail());
        List<String> secrets = new ArrayList<>(List.of(
                PASSWORD,
                verification,
                verify(verification),
                resetPassword(user.email()),
                invitationToken(invited),
                newApiToken(user, false).getSecret().substring("tl_".length()),
                user.tokens().getAccessToken()));
        secrets.addAll(List.of(user.tokens().getRefreshToken().split("\\.")));

        String dump = dump();

        assertThat(dump).contains(user.email(), invited);
        assertThat(secrets).noneMatch(dump::contains);
    }

    @Test
    void everyTokenCarries256Bits() {
        Person user = newUser();
        List<String> tokens =
                new ArrayList<>(List.of(user.tokens().getRefreshToken().split("\\.")));
        tokens.addAll(List.of(
                signUp(newEmail()),
                resetPassword(user.email()),
                newApiToken(user, false).getSecret().substring("tl_".length())));

        assertThat(tokens)
                .doesNotHaveDuplicates()
                .allSatisfy(token ->
                        assertThat(Base64.getUrlDecoder().decode(token)).hasSize(32));
    }
}
