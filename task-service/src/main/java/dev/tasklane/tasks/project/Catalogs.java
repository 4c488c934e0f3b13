package dev.tasklane.tasks.project;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.common.store.LatestWrites;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps a copy of each busy organization's projects, since nearly every call needs them to know what its caller sees.
 * A copy is used only after its revision has been checked, so a change of access holds at once on every replica.
 */
// For a native image: Caffeine finds its weighted cache by name.
@RegisterForReflection(classNames = "com.github.benmanes.caffeine.cache.SSMW")
@Singleton
class Catalogs {
    /** Projects and their members, counted together. */
    private static final int MAX_CACHED_ENTRIES = 50_000;

    /** During a rolling upgrade, a replica of format 1 changes projects without raising the revision. */
    private static final Duration MAX_AGE = Duration.ofSeconds(10);

    private record Copy(Catalog catalog, long readAtNanos) {
        int weight() {
            return 1
                    + catalog.byId().values().stream()
                            .mapToInt(project -> 1
                                    + project.members().size()
                                    + project.seen().size())
                            .sum();
        }
    }

    private final Cache<String, Copy> copies = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_ENTRIES)
            .weigher((String orgId, Copy copy) -> copy.weight())
            .executor(Runnable::run)
            .build();

    private final Projects projects;
    private final Revisions revisions;
    private final LatestWrites latestWrites;

    Catalogs(Projects projects, Revisions revisions, LatestWrites latestWrites) {
        this.projects = projects;
        this.revisions = revisions;
        this.latestWrites = latestWrites;
    }

    Catalog of(String orgId) {
        return at(orgId, revisions.of(orgId));
    }

    /** With one read of all their revisions. */
    Map<String, Catalog> of(List<String> orgIds) {
        List<Long> counts = revisions.of(orgIds);
        return IntStream.range(0, orgIds.size())
                .boxed()
                .collect(Collectors.toMap(orgIds::get, i -> at(orgIds.get(i), counts.get(i))));
    }

    /** For a read whose empty answer would refuse an edit for good. */
    Catalog confirmed(String orgId) {
        latestWrites.await();
        copies.invalidate(orgId);
        return of(orgId);
    }

    /** The revision was read first, so the projects are at least as new as it says. */
    private Catalog at(String orgId, long revision) {
        Copy copy = copies.getIfPresent(orgId);
        if (copy == null
                || copy.catalog().revision() != revision
                || System.nanoTime() - copy.readAtNanos() > MAX_AGE.toNanos()) {
            Map<String, StoredProject> byId = new LinkedHashMap<>();
            projects.allOf(orgId).forEach(project -> byId.put(project.id(), project));
            copy = new Copy(new Catalog(revision, byId), System.nanoTime());
            copies.put(orgId, copy);
        }
        return copy.catalog();
    }
}
