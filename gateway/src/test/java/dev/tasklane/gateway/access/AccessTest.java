package dev.tasklane.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.ApiTokensGrpc;
import dev.tasklane.proto.MembershipChange;
import dev.tasklane.proto.Token;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest extends GatewayFixture {
    private static final String MEMBERS = "{ getMembers { _id } }";
    private static final String API_TOKEN = "tl_" + "x".repeat(43);

    @Test
    void withoutAGoodTokenNoServiceIsCalled() {
        for (String authorization :
                List.of("", "Bearer", "Bearer null", "Bearer a.b.c", "Basic YW5uOnB3", bearer(ann) + "x")) {
            assertThat(send(authorization, MEMBERS).getMap("errors[0].extensions"))
                    .isEqualTo(
                            Map.of("code", "unauthorized", "id", "unauthorized", "doLogout", true, "isHandled", true));
        }
        assertThat(services.calls()).isEmpty();
    }

    @Test
    void anExpiredTokenAsksForARefreshAndDoesNotBreakPublicOperations() {
        String expired = bearer(with(1, clock.instant().plusSeconds(60)));
        clock.advance(Duration.ofMinutes(1));

        assertThat(send(expired, MEMBERS).getMap("errors[0].extensions"))
                .containsEntry("code", "accessTokenExpired")
                .containsEntry("doLogout", false);
        assertThat(send(expired, "mutation { logout }").getBoolean("data.logout"))
                .isTrue();
    }

    @Test
    void theTokenGoesOnToTheServiceAndCheckingItCostsNoCall() {
        ask(MEMBERS);

        assertThat(services.received)
                .singleElement()
                .satisfies(call -> assertThat(call.context().accessToken()).isEqualTo(callers.token(ann)));
    }

    @Test
    void anEndedSessionIsRefusedAndOthersAreNot() {
        services.announce(AccessEvent.newBuilder().setEndedSessionId(ann.sessionId()));

        await().until(() -> "unauthorized".equals(code(ask(MEMBERS))));
        assertThat(code(send(bearer(callers.newTeammate(ann, Role.VIEWER)), MEMBERS)))
                .isNull();
    }

    @Test
    void aTokenFromBeforeARoleChangeIsOutdatedInWhateverOrderTheNewsComes() {
        services.announce(roleChange(3));
        services.announce(roleChange(2));

        await().until(() -> "accessTokenExpired".equals(code(send(bearer(with(2, ann.expiresAt())), MEMBERS))));
        assertThat(code(send(bearer(with(3, ann.expiresAt())), MEMBERS))).isNull();
    }

    @Test
    void anApiTokenIsExchangedOnceUntilItIsRevoked() {
        services.answer(
                ApiTokensGrpc.getExchangeApiTokenMethod(),
                secret -> Token.newBuilder().setToken(callers.token(ann)).build());
        send("Bearer " + API_TOKEN, MEMBERS);
        send("Bearer " + API_TOKEN, MEMBERS);
        assertThat(services.calls()).containsExactly("ExchangeApiToken", "ListMembers", "ListMembers");

        services.fail(ApiTokensGrpc.getExchangeApiTokenMethod(), Failures.toStatus(ErrorCode.UNAUTHORIZED.error()));
        services.announce(AccessEvent.newBuilder().setEndedSessionId(ann.sessionId()));

        await().until(() -> "unauthorized".equals(code(send("Bearer " + API_TOKEN, MEMBERS))));
    }

    private AccessEvent.Builder roleChange(long roleSince) {
        return AccessEvent.newBuilder()
                .setMembership(MembershipChange.newBuilder()
                        .setOrgId(ann.orgId())
                        .setUserId(ann.userId())
                        .setRoleSince(roleSince));
    }

    private Caller with(long roleSince, Instant expiresAt) {
        return new Caller(
                ann.sessionId(), ann.userId(), ann.orgId(), ann.email(), ann.role(), roleSince, ann.scope(), expiresAt);
    }
}
