package dev.tasklane.auth;

import static dev.tasklane.common.error.ErrorCode.EMAIL_INVALID;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.INVALID_INPUT;
import static dev.tasklane.common.error.ErrorCode.INVITATION_INVALID;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.REFRESH_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.error.ErrorCode.VERIFICATION_TOKEN_INVALID;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_VIEWER;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Outcome;
import dev.tasklane.proto.ChangePasswordRequest;
import dev.tasklane.proto.ConfirmTotpRequest;
import dev.tasklane.proto.CreateApiTokenRequest;
import dev.tasklane.proto.CreatedApiToken;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.GetContactRequest;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.InviteMemberRequest;
import dev.tasklane.proto.OpenWebhookSecretRequest;
import dev.tasklane.proto.OrganizationName;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.Role;
import dev.tasklane.proto.SetMemberRoleRequest;
import dev.tasklane.proto.SetPasswordRequest;
import dev.tasklane.proto.Token;
import dev.tasklane.proto.UpdateProfileRequest;
import io.grpc.MethodDescriptor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every method of auth-service against every kind of caller. */
@QuarkusTest
class PermissionsTest extends AuthServiceFixture {

    private enum Who {
        NO_TOKEN,
        GUEST,
        VIEWER,
        MEMBER,
        ADMIN,
        OWNER,
        OWNERS_SCRIPT,
        OWNERS_READ_ONLY_SCRIPT
    }

    private static final Set<Who> ANYONE = EnumSet.allOf(Who.class);
    private static final Set<Who> ANY_TOKEN = EnumSet.complementOf(EnumSet.of(Who.NO_TOKEN));
    private static final Set<Who> SESSIONS = EnumSet.range(Who.GUEST, Who.OWNER);
    private static final Set<Who> ADMINS = EnumSet.range(Who.ADMIN, Who.OWNERS_SCRIPT);
    private static final Set<Who> OWNERS = EnumSet.range(Who.OWNER, Who.OWNERS_SCRIPT);

    /** Some requests are wrong on purpose, so as to change nothing. Those who are let in get that far. */
    private record Row(String method, Set<Who> allowed, Message request, ErrorCode thenRefusedWith) {}

    private List<Row> table() {
        Id unknown = id("unknown");
        Token wrong = token("wrong");
        OrganizationName name = OrganizationName.newBuilder().setName("Crew").build();
        return List.of(
                new Row("SignUp", ANYONE, mailTo("nobody"), EMAIL_INVALID),
                new Row("ResetPassword", ANYONE, mailTo("nobody"), EMAIL_INVALID),
                new Row("VerifyEmail", ANYONE, wrong, VERIFICATION_TOKEN_INVALID),
                new Row("VerifyPasswordToken", ANYONE, wrong, PASSWORD_TOKEN_INVALID),
                new Row("DescribePasswordToken", ANYONE, wrong, PASSWORD_TOKEN_INVALID),
                new Row("DescribeInvitation", ANYONE, wrong, INVITATION_INVALID),
                new Row("SetPassword", ANYONE, SetPasswordRequest.getDefaultInstance(), PASSWORD_TOKEN_INVALID),
                new Row("SignIn", ANYONE, credentials("nobody", PASSWORD).build(), EMAIL_INVALID),
                new Row("RefreshTokens", ANYONE, wrong, REFRESH_TOKEN_INVALID),
                new Row("Logout", ANYONE, wrong, null),
                new Row("ExchangeApiToken", ANYONE, wrong, UNAUTHORIZED),
                new Row("AcceptInvitation", ANYONE, wrong, INVITATION_INVALID),
                new Row("WatchAccess", ANYONE, NOTHING, null),
                new Row("GetContact", ANYONE, GetContactRequest.getDefaultInstance(), NOT_FOUND),
                new Row("ListErasures", ANYONE, NOTHING, null),
                new Row("CompleteErasure", ANYONE, unknown, null),
                new Row("NewWebhookSecret", ANYONE, unknown, null),
                new Row(
                        "OpenWebhookSecret",
                        ANYONE,
                        OpenWebhookSecretRequest.getDefaultInstance(),
                        ErrorCode.SOMETHING_WENT_WRONG),
                new Row("GetMe", ANY_TOKEN, NOTHING, null),
                new Row("ListMembers", ANY_TOKEN, NOTHING, null),
                new Row("FindMembers", ANY_TOKEN, Ids.getDefaultInstance(), null),
                new Row("UpdateProfile", SESSIONS, UpdateProfileRequest.getDefaultInstance(), null),
                new Row("ChangePassword", SESSIONS, ChangePasswordRequest.getDefaultInstance(), INVALID_CREDENTIALS),
                new Row("DeleteAccount", SESSIONS, proof("wrong"), INVALID_CREDENTIALS),
                new Row("StartTotp", SESSIONS, proof("wrong"), INVALID_CREDENTIALS),
                new Row("DisableTotp", SESSIONS, proof("wrong"), INVALID_CREDENTIALS),
                new Row("ConfirmTotp", SESSIONS, ConfirmTotpRequest.getDefaultInstance(), INVALID_INPUT),
                new Row("SetPushDevice", SESSIONS, PushDevice.getDefaultInstance(), null),
                new Row("ListPushDevices", ANYONE, unknown, null),
                new Row("ForgetPushDevice", ANYONE, PushDevice.getDefaultInstance(), null),
                new Row("ListSessions", SESSIONS, NOTHING, null),
                new Row("EndSession", SESSIONS, unknown, null),
                new Row("EndOtherSessions", SESSIONS, NOTHING, null),
                new Row("SwitchOrganization", SESSIONS, unknown, NOT_FOUND),
                new Row(
                        "CreateApiToken",
                        SESSIONS,
                        CreateApiTokenRequest.newBuilder().setName("CI").build(),
                        null),
                new Row("ListApiTokens", SESSIONS, NOTHING, null),
                new Row("RevokeApiToken", SESSIONS, unknown, null),
                new Row("CreateOrganization", SESSIONS, name, null),
                new Row(
                        "InviteMember",
                        ADMINS,
                        InviteMemberRequest.newBuilder()
                                .setEmail(newEmail())
                                .setRole(ROLE_MEMBER)
                                .build(),
                        null),
                new Row("ListInvitations", ADMINS, NOTHING, null),
                new Row("RevokeInvitation", ADMINS, unknown, null),
                new Row(
                        "SetMemberRole",
                        ADMINS,
                        SetMemberRoleRequest.newBuilder().setRole(ROLE_MEMBER).build(),
                        NOT_FOUND),
                new Row("RemoveMember", ADMINS, unknown, null),
                new Row("RenameOrganization", OWNERS, name, null));
    }

    @Test
    void everyMethodLetsInExactlyThoseWhomItsRowNames() {
        Map<String, MethodDescriptor<?, ?>> methods = Outcome.servedMethods();
        assertThat(table()).extracting(Row::method).containsExactlyInAnyOrderElementsOf(methods.keySet());

        Person owner = newUser();
        Map<Who, Person> callers = Map.of(
                Who.NO_TOKEN,
                anyone,
                Who.GUEST,
                newTeammate(owner, Role.ROLE_GUEST),
                Who.VIEWER,
                newTeammate(owner, ROLE_VIEWER),
                Who.MEMBER,
                newTeammate(owner, ROLE_MEMBER),
                Who.ADMIN,
                newTeammate(owner, ROLE_ADMIN),
                Who.OWNER,
                owner,
                Who.OWNERS_SCRIPT,
                scriptWith(newApiToken(owner, false)),
                Who.OWNERS_READ_ONLY_SCRIPT,
                scriptWith(newApiToken(owner, true)));

        for (Row row : table()) {
            for (Who who : Who.values()) {
                ErrorCode keptOut = who == Who.NO_TOKEN ? UNAUTHORIZED : FORBIDDEN;
                assertThat(Outcome.of(callers.get(who).accounts(), methods.get(row.method()), row.request())
                                .refusal())
                        .as("%s by %s", row.method(), who)
                        .isEqualTo(row.allowed().contains(who) ? row.thenRefusedWith() : keptOut);
            }
        }
    }

    @Test
    void anotherOrganizationsIdsBehaveAsIfTheyDidNotExist() {
        Person owner = newUser();
        var invitation = invite(owner, newEmail(), ROLE_MEMBER);
        CreatedApiToken script = newApiToken(owner, false);
        Person stranger = newUser();

        assertThat(stranger.teams()
                        .findMembers(Ids.newBuilder().addIds(owner.id()).build())
                        .getMembersList())
                .isEmpty();
        assertThat(stranger.teams().listInvitations(NOTHING).getInvitationsList())
                .isEmpty();
        assertThat(List.of(
                        stranger.teams().removeMember(id(owner.id())),
                        stranger.teams().revokeInvitation(id(invitation.getId())),
                        stranger.sessions().endSession(id(owner.caller().sessionId())),
                        stranger.apiTokens()
                                .revokeApiToken(id(script.getApiToken().getId()))))
                .noneMatch(Found::getFound);
        assertRefused(NOT_FOUND, () -> setRole(stranger, owner, ROLE_VIEWER));
        assertRefused(NOT_FOUND, () -> stranger.sessions().switchOrganization(id(owner.orgId())));

        assertThat(refresh(owner).teams().listInvitations(NOTHING).getInvitationsList())
                .containsExactly(invitation);
        assertThat(scriptWith(script).id()).isEqualTo(owner.id());
    }
}
