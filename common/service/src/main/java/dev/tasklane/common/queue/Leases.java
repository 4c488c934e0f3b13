package dev.tasklane.common.queue;

import com.mongodb.MongoException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** The jobs that this replica has in hand. It renews their leases, so that no other replica begins one meanwhile. */
final class Leases {
    /** A renewal that is lost in a failover leaves time for the next. */
    private static final Duration RENEW_EVERY = JobStore.LEASE.dividedBy(6);

    private static final Logger LOG = Logger.getLogger(Leases.class);

    private record Lease(JobStore.Claim claim, Instant renewedAt) {}

    private final Map<String, Lease> held = new ConcurrentHashMap<>();
    private final JobStore<?> store;
    private final Clock clock;

    Leases(JobStore<?> store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    Optional<JobStore.Claim> claim() {
        Optional<JobStore.Claim> claim = store.claim(List.copyOf(held.keySet()));
        claim.ifPresent(found -> held.put(found.id(), new Lease(found, clock.instant())));
        return claim;
    }

    void release(JobStore.Claim claim) {
        held.remove(claim.id());
    }

    /** Renews the leases that are due for it. After a failure, the next call tries again. */
    void renew() {
        try {
            for (Lease lease : List.copyOf(held.values())) {
                Instant now = clock.instant();
                if (now.isAfter(lease.renewedAt().plus(RENEW_EVERY))) {
                    store.renew(lease.claim());
                    held.replace(lease.claim().id(), lease, new Lease(lease.claim(), now));
                }
            }
        } catch (MongoException failure) {
            LOG.warnf("A job's lease cannot be renewed: %s", failure.toString());
        }
    }
}
