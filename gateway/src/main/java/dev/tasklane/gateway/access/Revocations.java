package dev.tasklane.gateway.access;

import com.google.protobuf.Empty;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.MembershipChange;
import dev.tasklane.proto.SessionsGrpc;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Knows which unexpired access tokens are no longer good, from auth-service's stream, so that checking one costs no
 * call. While the stream is broken the last known state stays in force, so that work goes on without auth-service. If it
 * is only this gateway that is cut off, a token revoked meanwhile works here until it expires; health and a metric show it.
 */
@Singleton
public class Revocations {
    private static final Duration SWEEP_EVERY = Duration.ofMinutes(1);

    private static final Duration CURRENT_FOR = Duration.ofSeconds(10);

    private record Membership(String orgId, String userId) {}

    private record RoleChange(long roleSince, long relevantUntil) {
        RoleChange latest(RoleChange other) {
            return new RoleChange(Math.max(roleSince, other.roleSince), Math.max(relevantUntil, other.relevantUntil));
        }
    }

    private final Map<String, Long> endedSessions = new ConcurrentHashMap<>();
    private final Map<Membership, RoleChange> roleChanges = new ConcurrentHashMap<>();
    /** By session id and by {@link Membership}. */
    private final Map<Object, Set<Runnable>> watchers = new ConcurrentHashMap<>();

    private final Event<MembershipChange> membershipChanges;
    private final Clock clock;
    private volatile boolean caughtUp;
    private volatile long lastHeardNanos = System.nanoTime();
    private volatile @Nullable Watch<AccessEvent> watch;

    Revocations(Event<MembershipChange> membershipChanges, Clock clock) {
        this.membershipChanges = membershipChanges;
        this.clock = clock;
    }

    void follow(@Observes StartupEvent event, Channels channels, Vertx vertx, MeterRegistry meters) {
        Gauge.builder("tasklane.revocations.age.seconds", () -> sinceLastHeard().toSeconds())
                .description("How long ago this gateway last knew of everything that was revoked")
                .register(meters);
        SessionsGrpc.SessionsStub sessions = SessionsGrpc.newStub(channels.auth());
        watch = new Watch<>(
                vertx.getOrCreateContext(),
                events -> sessions.watchAccess(Empty.getDefaultInstance(), events),
                this::apply,
                () -> {});
        vertx.setPeriodic(SWEEP_EVERY.toMillis(), timer -> sweep());
    }

    @PreDestroy
    void stop() {
        Optional.ofNullable(watch).ifPresent(Watch::close);
    }

    /** False from the start of this process until it has heard of everything that was revoked before. */
    public boolean isCaughtUp() {
        return caughtUp;
    }

    /** False while something may have been revoked that this gateway has not heard of. */
    public boolean isCurrent() {
        return caughtUp && sinceLastHeard().compareTo(CURRENT_FOR) < 0;
    }

    private Duration sinceLastHeard() {
        return Duration.ofNanos(System.nanoTime() - lastHeardNanos);
    }

    /** Why the caller's token must be refused, if it must. */
    Optional<ErrorCode> against(Caller caller) {
        if (!caughtUp) {
            return Optional.of(ErrorCode.UNAVAILABLE);
        }
        if (endedSessions.containsKey(caller.sessionId())) {
            return Optional.of(ErrorCode.UNAUTHORIZED);
        }
        RoleChange change = roleChanges.get(new Membership(caller.orgId(), caller.userId()));
        return change != null && caller.roleSince() < change.roleSince()
                ? Optional.of(ErrorCode.ACCESS_TOKEN_EXPIRED)
                : Optional.empty();
    }

    /** Runs the action, on any thread, once the caller's token is revoked. Returns what stops the watching. */
    public Runnable whenRevoked(Caller caller, Consumer<ErrorCode> action) {
        Runnable check = () -> against(caller).ifPresent(action);
        List<Object> keys = List.of(caller.sessionId(), new Membership(caller.orgId(), caller.userId()));
        for (Object key : keys) {
            watchers.compute(key, (same, known) -> {
                Set<Runnable> all = known == null ? ConcurrentHashMap.newKeySet() : known;
                all.add(check);
                return all;
            });
        }
        check.run();
        return () -> keys.forEach(
                key -> watchers.computeIfPresent(key, (same, all) -> all.remove(check) && all.isEmpty() ? null : all));
    }

    private void apply(AccessEvent event) {
        lastHeardNanos = System.nanoTime();
        switch (event.getEventCase()) {
            case CAUGHT_UP -> caughtUp = true;
            case ENDED_SESSION_ID -> {
                endedSessions.merge(event.getEndedSessionId(), event.getRelevantUntil(), Math::max);
                alert(event.getEndedSessionId());
            }
            case MEMBERSHIP -> {
                MembershipChange change = event.getMembership();
                Membership membership = new Membership(change.getOrgId(), change.getUserId());
                roleChanges.merge(
                        membership,
                        new RoleChange(change.getRoleSince(), event.getRelevantUntil()),
                        RoleChange::latest);
                alert(membership);
                membershipChanges.fire(change);
            }
            case HEARTBEAT, EVENT_NOT_SET -> {}
        }
    }

    private void alert(Object key) {
        watchers.getOrDefault(key, Set.of()).forEach(Runnable::run);
    }

    private void sweep() {
        // A sweep late, in case auth-service's clock is behind this one.
        long past = clock.instant().minus(SWEEP_EVERY).toEpochMilli();
        endedSessions.values().removeIf(relevantUntil -> relevantUntil < past);
        roleChanges.values().removeIf(change -> change.relevantUntil() < past);
    }
}
