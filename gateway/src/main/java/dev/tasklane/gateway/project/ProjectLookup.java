package dev.tasklane.gateway.project;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.MutinyProjectsGrpc;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the projects of many tasks with one call. */
@Singleton
public class ProjectLookup {
    private final MutinyProjectsGrpc.MutinyProjectsStub projects;

    ProjectLookup(Channels channels) {
        this.projects = MutinyProjectsGrpc.newMutinyStub(channels.tasks());
    }

    public Uni<Map<String, Project>> find(Exchange exchange, Set<String> ids) {
        if (ids.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return exchange.on(projects)
                .findProjects(Ids.newBuilder().addAllIds(ids).build())
                .map(found -> found.getProjectsList().stream()
                        .map(Project::of)
                        .collect(Collectors.toMap(Project::_id, project -> project)));
    }
}
