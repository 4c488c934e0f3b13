package dev.tasklane.gateway.health;

import dev.tasklane.gateway.access.Revocations;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A gateway takes traffic once it knows what was revoked. It stays ready when a service fails, to serve what it can. */
@Readiness
@Singleton
class GatewayReadiness implements AsyncHealthCheck {
    private final Revocations revocations;

    GatewayReadiness(Revocations revocations) {
        this.revocations = revocations;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return Uni.createFrom()
                .item(HealthCheckResponse.named("revocations")
                        .status(revocations.isCaughtUp())
                        .build());
    }
}
