package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.transfer.draft.Drafts;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which project each of a file's projects is. */
@Singleton
class TargetProjects {
    private final Projects projects;
    private final Serials serials;

    TargetProjects(Projects projects, Serials serials) {
        this.projects = projects;
        this.serials = serials;
    }

    /**
     * By the file's keys. A project without an id is the one that the same tasks made before, under whatever name, or
     * else the one of the same name, so that a file with a new row adds only that row.
     */
    Map<String, String> settle(Importer importer, Drafts drafts, boolean isDryRun) {
        String orgId = importer.orgId();
        Set<String> known = new HashSet<>();
        Map<String, String> idsByName = new HashMap<>();
        for (StoredProject project : projects.allOf(orgId)) {
            known.add(project.id());
            if (!project.isArchived()) {
                idsByName.putIfAbsent(project.name(), project.id());
            }
        }
        Map<String, String> ids = new LinkedHashMap<>();
        drafts.projects().forEach((key, home) -> {
            String own =
                    Objects.requireNonNullElseGet(home.id(), () -> Keys.derived("project", drafts.fingerprint(), key));
            String id = home.id() != null || known.contains(own) ? own : idsByName.getOrDefault(home.name(), own);
            if (!isDryRun && known.add(id)) {
                importer.requireAccess();
                projects.addOnce(
                        StoredProject.of(orgId, id, home.name(), home.color(), home.isArchived(), serials.next()));
            }
            ids.put(key, id);
        });
        return ids;
    }
}
