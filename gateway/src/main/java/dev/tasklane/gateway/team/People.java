package dev.tasklane.gateway.team;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.MutinyTeamsGrpc;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts names to the user ids in tasks, comments and activity, with one call for all of them. */
@Singleton
public class People {
    /** Names are not worth holding up the work for. */
    private static final Duration NAME_LOOKUP_DEADLINE = Duration.ofSeconds(2);

    private final MutinyTeamsGrpc.MutinyTeamsStub teams;

    People(Channels channels) {
        this.teams = MutinyTeamsGrpc.newMutinyStub(channels.auth());
    }

    /** Leaves out whoever is no longer a member, and everyone while auth-service is unavailable. */
    public Uni<Map<String, Member>> findOrOmit(Exchange exchange, Stream<String> ids) {
        return find(exchange, ids.filter(id -> !id.isEmpty()).collect(Collectors.toSet()))
                .onFailure(failure -> Failures.is(failure, ErrorCode.UNAVAILABLE))
                .recoverWithItem(Map.of());
    }

    public Uni<Map<String, Member>> find(Exchange exchange, Set<String> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return exchange.on(teams)
                .withDeadlineAfter(NAME_LOOKUP_DEADLINE)
                .findMembers(Ids.newBuilder().addAllIds(ids).build())
                .map(found -> found.getMembersList().stream()
                        .map(Member::of)
                        .collect(Collectors.toMap(Member::_id, member -> member)));
    }
}
