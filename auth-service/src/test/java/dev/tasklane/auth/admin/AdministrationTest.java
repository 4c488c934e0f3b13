package dev.tasklane.auth.admin;

import static dev.tasklane.common.error.ErrorCode.ACCOUNT_DISABLED;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.INVITATION_INVALID;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_GUEST;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_ACCOUNT_DISABLED;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_ACCOUNT_ENABLED;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_TOTP_RESET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.auth.StandInTasks;
import dev.tasklane.proto.Account;
import dev.tasklane.proto.AccountPage;
import dev.tasklane.proto.AdminAction;
import dev.tasklane.proto.AdminLogEntry;
import dev.tasklane.proto.AdminLogPage;
import dev.tasklane.proto.AdminPageRequest;
import dev.tasklane.proto.CreatedApiToken;
import dev.tasklane.proto.OrganizationName;
import dev.tasklane.proto.OrganizationUse;
import dev.tasklane.proto.OrganizationUsePage;
import dev.tasklane.proto.UpdateProfileRequest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdministrationTest extends AuthServiceFixture {

    @Inject
    StandInTasks tasks;

    private Person admin;

    @BeforeEach
    void signInAsAdmin() {
        admin = confirmed(instanceAdmin());
    }

    @Test
    void aDisabledAccountIsOutUntilItIsEnabledAndBothAreLoggedAndTold() {
        Person user = newUser();
        CreatedApiToken script = newApiToken(user, false);
        String secondAddress = newEmail();
        invite(user, secondAddress, ROLE_GUEST);
        String invitation = invitationToken(secondAddress);

        setEnabled(user, false);
        setEnabled(user, false);

        assertRefused(INVITATION_INVALID, () -> accept(invitation));
        assertSignedOut(user);
        assertRefused(UNAUTHORIZED, () -> scriptWith(script));
        // Made by a request that was already past the gateway.
        assertRefused(UNAUTHORIZED, () -> scriptWith(newApiToken(user, false)));
        assertRefused(INVALID_CREDENTIALS, () -> signIn(user.email(), "wrong"));
        setPassword(resetPassword(user.email()), OTHER_PASSWORD);
        assertRefused(ACCOUNT_DISABLED, () -> signIn(user.email(), OTHER_PASSWORD));
        assertThat(contactOf(user).getIsShutOut()).isTrue();
        assertTold(user, SECURITY_NOTICE_ACCOUNT_DISABLED);

        setEnabled(user, true);

        assertThat(contactOf(signIn(user.email(), OTHER_PASSWORD)).getIsShutOut())
                .isFalse();
        assertTold(user, SECURITY_NOTICE_ACCOUNT_ENABLED);
        assertThat(logAbout(user))
                .containsExactly(AdminAction.ADMIN_ACTION_ACCOUNT_ENABLED, AdminAction.ADMIN_ACTION_ACCOUNT_DISABLED);
    }

    @Test
    void resettingASecondFactorSignsTheUserOutAndLetsThePasswordIn() {
        Person user = newUser();
        turnOnTotp(user);

        assertThat(admin.administration().resetSecondFactor(id(user.id())).getHasTotp())
                .isFalse();

        assertSignedOut(user);
        assertThat(signIn(user.email(), PASSWORD).id()).isEqualTo(user.id());
        assertTold(user, SECURITY_NOTICE_TOTP_RESET);
        assertThat(logAbout(user)).containsExactly(AdminAction.ADMIN_ACTION_SECOND_FACTOR_RESET);
    }

    @Test
    void anAdminCannotLockThemselvesOut() {
        assertThat(admin.me().getIsInstanceAdmin()).isTrue();
        assertThat(newUser().me().getIsInstanceAdmin()).isFalse();
        assertRefused(FORBIDDEN, () -> setEnabled(admin, false));
        assertRefused(NOT_FOUND, () -> admin.administration().resetSecondFactor(id("unknown")));
    }

    @Test
    void accountsAreFoundByPlainTextAndPagedWithTheirLastUse() {
        String name = "(.*\\E " + UUID.randomUUID();
        List<Person> users = List.of(newUser(), newUser(), newUser());
        users.forEach(user -> user.accounts()
                .updateProfile(UpdateProfileRequest.newBuilder().setName(name).build()));
        clock.advance(Duration.ofHours(2));
        Instant later = clock.instant();
        refresh(users.get(0));
        admin = instanceAdmin();

        AccountPage first = admin.administration().listAccounts(page(name.toUpperCase(Locale.ROOT), "", 2));
        AccountPage second = admin.administration().listAccounts(page(name, first.getNextCursor(), 2));

        List<Account> all = Stream.concat(first.getAccountsList().stream(), second.getAccountsList().stream())
                .toList();
        assertThat(all)
                .extracting(Account::getEmail)
                .containsExactlyElementsOf(
                        users.stream().map(Person::email).sorted().toList());
        assertThat(all)
                .filteredOn(account -> account.getLastUsedAt() >= later.toEpochMilli())
                .extracting(Account::getId)
                .containsExactly(users.get(0).id());
        assertThat(second.hasNextCursor()).isFalse();
        assertInvalid("limit", () -> admin.administration().listAccounts(page("", "", 201)));
    }

    @Test
    void organizationsOfOneNameArePagedWithTheirSizeEvenWhileTaskServiceIsDown() {
        String name = "Crew " + UUID.randomUUID();
        List<Person> owners = List.of(newUser(), newUser());
        owners.forEach(owner -> owner.teams()
                .renameOrganization(OrganizationName.newBuilder().setName(name).build()));
        newTeammate(owners.get(0), ROLE_GUEST);
        tasks.storageByOrgId.put(owners.get(0).orgId(), 1234L);

        OrganizationUsePage first = admin.administration().listAllOrganizations(page(name, "", 1));
        OrganizationUsePage second = admin.administration().listAllOrganizations(page(name, first.getNextCursor(), 1));

        assertThat(List.of(first.getOrganizations(0), second.getOrganizations(0)))
                .allMatch(OrganizationUse::hasLastUsedAt)
                .extracting(OrganizationUse::getId, OrganizationUse::getMemberCount, OrganizationUse::getStorageBytes)
                .containsExactlyInAnyOrder(
                        tuple(owners.get(0).orgId(), 2, 1234L),
                        tuple(owners.get(1).orgId(), 1, 0L));
        tasks.isStorageDown = true;
        try {
            assertThat(admin.administration()
                            .listAllOrganizations(page(name, "", 5))
                            .getOrganizationsList())
                    .hasSize(2)
                    .noneMatch(OrganizationUse::hasStorageBytes);
        } finally {
            tasks.isStorageDown = false;
        }
    }

    @Test
    void whatIsDoneWithMailIsLoggedAndTheLogKeepsNoAddressOfADeletedAccount() {
        Person user = newUser();
        assertThat(admin.administration().resendParkedMail(id(user.email())).getFound())
                .isTrue();
        assertThat(admin.administration().resendParkedMail(id("unknown")).getFound())
                .isFalse();
        assertThat(admin.administration().sendTestMail(NOTHING).getAnswer()).isEqualTo("asked for " + admin.email());
        assertThat(logAbout(user)).containsExactly(AdminAction.ADMIN_ACTION_MAIL_RESENT);

        user.accounts().deleteAccount(proof(PASSWORD));

        AdminLogPage newest = admin.administration().getAdminLog(page("", "", 1));
        AdminLogEntry before = admin.administration()
                .getAdminLog(page("", newest.getNextCursor(), 1))
                .getEntries(0);
        assertThat(newest.getEntries(0).getAction()).isEqualTo(AdminAction.ADMIN_ACTION_TEST_MAIL_SENT);
        assertThat(before.getAction()).isEqualTo(AdminAction.ADMIN_ACTION_MAIL_RESENT);
        assertThat(before.getAdminEmail()).isEqualTo(admin.email());
        assertThat(before.hasAccountEmail()).isFalse();
    }

    private List<AdminAction> logAbout(Person user) {
        return admin.administration().getAdminLog(page("", "", 200)).getEntriesList().stream()
                .filter(entry -> entry.getAccountEmail().equals(user.email()))
                .map(AdminLogEntry::getAction)
                .toList();
    }

    private static AdminPageRequest page(String search, String after, int limit) {
        return AdminPageRequest.newBuilder()
                .setSearch(search)
                .setAfter(after)
                .setLimit(limit)
                .build();
    }
}
