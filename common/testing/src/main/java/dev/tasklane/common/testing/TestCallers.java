package dev.tasklane.common.testing;

import dev.tasklane.common.Deployment;
import dev.tasklane.common.caller.AccessTokenFormat;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.rpc.CallContext;
import io.grpc.stub.AbstractStub;
import jakarta.inject.Singleton;
import java.security.interfaces.RSAPrivateCrtKey;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Makes callers and signs their tokens, as auth-service would. */
@Singleton
public class TestCallers {
    /** Outlasts any jump of the test clock. */
    private static final Duration LIFETIME = Duration.ofDays(36_500);

    private final Map<Caller, String> tokens = new ConcurrentHashMap<>();
    private final RSAPrivateCrtKey key;
    private final Clock clock;

    TestCallers(Deployment deployment, Clock clock) {
        this.key = TestKeys.signingKey(deployment.keysDir());
        this.clock = clock;
    }

    /** The owner of an organization that no other test knows. */
    public Caller newOwner() {
        return newCaller(UUID.randomUUID().toString(), Role.OWNER);
    }

    public Caller newTeammate(Caller of, Role role) {
        return newCaller(of.orgId(), role);
    }

    public String token(Caller caller) {
        return tokens.computeIfAbsent(caller, unsigned -> AccessTokenFormat.sign(unsigned, key));
    }

    public <S extends AbstractStub<S>> S as(Caller caller, S stub) {
        return new CallContext(CallContext.newRequestId(), token(caller)).on(stub);
    }

    private Caller newCaller(String orgId, Role role) {
        String userId = UUID.randomUUID().toString();
        return new Caller(
                UUID.randomUUID().toString(),
                userId,
                orgId,
                userId + "@example.com",
                role,
                1,
                Caller.Scope.SESSION,
                clock.instant().plus(LIFETIME));
    }
}
