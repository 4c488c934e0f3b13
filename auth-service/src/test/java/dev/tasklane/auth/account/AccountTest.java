package dev.tasklane.auth.account;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.CreatedApiToken;
import dev.tasklane.proto.DirectoryGrpc;
import dev.tasklane.proto.Erasure;
import dev.tasklane.proto.GetContactRequest;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.Role;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.UpdateProfileRequest;
import dev.tasklane.proto.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountTest extends AuthServiceFixture {

    private Person user;

    @BeforeEach
    void signUpAndIn() {
        user = newUser();
    }

    @Test
    void aProfileKeepsWhatAnUpdateLeavesOutAndTaskServiceSeesIt() {
        update(UpdateProfileRequest.newBuilder().setName(" Ana\nSouza ").setTimeZone("America/Sao_Paulo"));
        update(UpdateProfileRequest.newBuilder().setLocale("de").setNotifyByEmail(false));

        assertThat(contact(user.orgId(), user))
                .isEqualTo(Contact.newBuilder()
                        .setEmail(user.email())
                        .setName("Ana Souza")
                        .setTimeZone("America/Sao_Paulo")
                        .setLocale("de")
                        .setNotifyByEmail(false)
                        .setRole(Role.ROLE_OWNER)
                        .build());
        assertRefused(NOT_FOUND, () -> contact("another organization", user));
    }

    @Test
    void aBadProfileValueIsRefusedWithItsFieldAndChangesNothing() {
        User before = user.me();

        assertInvalid("name", () -> update(UpdateProfileRequest.newBuilder().setName(" ")));
        assertInvalid(
                "timeZone",
                () -> update(UpdateProfileRequest.newBuilder().setName("Ana").setTimeZone("Mars/Olympus")));
        assertInvalid("locale", () -> update(UpdateProfileRequest.newBuilder().setLocale("../de")));

        assertThat(user.me()).isEqualTo(before);
    }

    @Test
    void deletingAnAccountEndsItsAccessAndLeavesNoTraceOfTheAddress() {
        CreatedApiToken script = newApiToken(user, false);
        resetPassword(user.email());
        invite(newUser(), user.email(), ROLE_MEMBER);
        assertThat(allMailTo(user.email())).allMatch(SendMailRequest::hasInvitation);

        user.accounts().deleteAccount(proof(PASSWORD));

        assertSignedOut(user);
        assertRefused(UNAUTHORIZED, user::me);
        assertRefused(UNAUTHORIZED, () -> scriptWith(script));
        assertRefused(INVALID_CREDENTIALS, () -> signIn(user.email(), PASSWORD));
        assertThat(dump().contains(user.email().replace("@example.com", "")))
                .as("the address or the name made from it")
                .isFalse();
    }

    @Test
    void taskServiceIsToldWhichOrganizationsGoAndWhichOnlyForgetTheUser() {
        Person host = newUser();
        invite(host, user.email(), ROLE_MEMBER);
        accept(invitationToken(user.email()));

        user.accounts().deleteAccount(proof(PASSWORD));
        clock.advance(Duration.ofSeconds(2));

        assertThat(erasuresOfUser())
                .containsExactly(Erasure.newBuilder()
                        .setId(user.id())
                        .setUserId(user.id())
                        .addDissolvedOrgIds(user.orgId())
                        .addOtherOrgIds(host.orgId())
                        .build());
        assertThat(host.teams().listMembers(NOTHING).getMembersList())
                .extracting(Member::getId)
                .containsExactly(host.id());
        directory().completeErasure(id(user.id()));
        assertThat(erasuresOfUser()).isEmpty();
    }

    @Test
    void theOnlyOwnerOfATeamCannotDeleteTheirAccount() {
        newTeammate(user, ROLE_ADMIN);

        assertRefused(FORBIDDEN, () -> user.accounts().deleteAccount(proof(PASSWORD)));

        assertThat(refresh(user).teams().listMembers(NOTHING).getMembersList()).hasSize(2);
    }

    private User update(UpdateProfileRequest.Builder request) {
        return user.accounts().updateProfile(request.build());
    }

    private Contact contact(String orgId, Person person) {
        return directory()
                .getContact(GetContactRequest.newBuilder()
                        .setOrgId(orgId)
                        .setUserId(person.id())
                        .build());
    }

    private Stream<Erasure> erasuresOfUser() {
        return directory().listErasures(NOTHING).getErasuresList().stream()
                .filter(erasure -> erasure.getUserId().equals(user.id()));
    }

    private DirectoryGrpc.DirectoryBlockingStub directory() {
        return DirectoryGrpc.newBlockingStub(channels.auth());
    }
}
