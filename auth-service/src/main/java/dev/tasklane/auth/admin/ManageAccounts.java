package dev.tasklane.auth.admin;

import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.apitoken.ApiTokens;
import dev.tasklane.auth.credential.Confirmations;
import dev.tasklane.auth.notice.SecurityNotices;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.session.Sessions;
import dev.tasklane.auth.team.Invitations;
import dev.tasklane.auth.totp.SecondFactors;
import dev.tasklane.auth.user.InstanceAdmins;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Account;
import dev.tasklane.proto.AccountPage;
import dev.tasklane.proto.AdminAction;
import dev.tasklane.proto.SecurityNotice;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What an admin of the instance sees of accounts, and does to them. Each change is logged, and its user is told. */
@Singleton
class ManageAccounts {
    private final Users users;
    private final InstanceAdmins admins;
    private final Confirmations confirmations;
    private final Sessions sessions;
    private final ApiTokens apiTokens;
    private final SecondFactors secondFactors;
    private final SecurityNotices notices;
    private final AdminLog log;
    private final Transactions transactions;
    private final Clock clock;
    private final Memberships memberships;
    private final Invitations invitations;

    ManageAccounts(
            Users users,
            InstanceAdmins admins,
            Confirmations confirmations,
            Sessions sessions,
            ApiTokens apiTokens,
            SecondFactors secondFactors,
            SecurityNotices notices,
            AdminLog log,
            Transactions transactions,
            Clock clock,
            Memberships memberships,
            Invitations invitations) {
        this.users = users;
        this.admins = admins;
        this.confirmations = confirmations;
        this.sessions = sessions;
        this.apiTokens = apiTokens;
        this.secondFactors = secondFactors;
        this.notices = notices;
        this.log = log;
        this.transactions = transactions;
        this.clock = clock;
        this.memberships = memberships;
        this.invitations = invitations;
    }

    AccountPage list(Paging paging) {
        List<User> rows = users.matching(paging.search(), paging.after(), paging.rowsToRead());
        AccountPage.Builder page = AccountPage.newBuilder()
                .addAllAccounts(paging.shown(rows).stream().map(this::describe).toList());
        paging.nextCursor(rows, User::email).ifPresent(page::setNextCursor);
        return page.build();
    }

    Account disable(Caller admin, String userId) {
        return change(admin, userId, (session, user) -> {
            if (!user.isDisabled()) {
                users.change(session, userId, set("disabledAt", clock.instant()));
                sessions.endAll(session, userId);
                apiTokens.revokeAll(session, userId);
                memberships.ofUser(session, userId).forEach(member -> invitations.withdrawOpenFrom(session, member));
                log.add(session, admin, AdminAction.ADMIN_ACTION_ACCOUNT_DISABLED, userId);
                notices.send(session, user, SecurityNotice.SECURITY_NOTICE_ACCOUNT_DISABLED);
            }
        });
    }

    Account enable(Caller admin, String userId) {
        return change(admin, userId, (session, user) -> {
            if (user.isDisabled()) {
                users.change(session, userId, unset("disabledAt"));
                log.add(session, admin, AdminAction.ADMIN_ACTION_ACCOUNT_ENABLED, userId);
                notices.send(session, user, SecurityNotice.SECURITY_NOTICE_ACCOUNT_ENABLED);
            }
        });
    }

    /** The sessions end too, since one may be on the phone that was lost. */
    Account resetSecondFactor(Caller admin, String userId) {
        return change(admin, userId, (session, user) -> {
            if (user.hasSecondFactor()) {
                secondFactors.remove(session, user);
                sessions.endAll(session, userId);
                log.add(session, admin, AdminAction.ADMIN_ACTION_SECOND_FACTOR_RESET, userId);
                notices.send(session, user, SecurityNotice.SECURITY_NOTICE_TOTP_RESET);
            }
        });
    }

    private Account change(Caller admin, String userId, BiConsumer<ClientSession, User> change) {
        confirmations.require(admin);
        if (userId.equals(admin.userId())) {
            throw ErrorCode.FORBIDDEN.error("You cannot do this to your own account. Ask another admin.");
        }
        return describe(transactions.call(session -> {
            change.accept(
                    session,
                    users.lock(session, userId)
                            .orElseThrow(() ->
                                    ErrorCode.NOT_FOUND.error("There is no such account. It may have been deleted.")));
            return users.byId(session, userId).orElseThrow();
        }));
    }

    private Account describe(User user) {
        Account.Builder account = Account.newBuilder()
                .setId(user.id())
                .setEmail(user.email())
                .setName(user.name())
                .setCreatedAt(user.createdAt().toEpochMilli())
                .setIsEnabled(!user.isDisabled())
                .setHasTotp(user.hasSecondFactor())
                .setIsInstanceAdmin(admins.include(user));
        Optional.ofNullable(user.lastUsedAt()).map(Instant::toEpochMilli).ifPresent(account::setLastUsedAt);
        return account.build();
    }
}
