package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.tasklane.tasks.project.Access;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which project each of a file's projects is. It is never one that the importing user cannot edit. */
@Singleton
class TargetProjects {
    private final Projects projects;
    private final Tasks tasks;
    private final Visibilities visibilities;
    private final Serials serials;

    TargetProjects(Projects projects, Tasks tasks, Visibilities visibilities, Serials serials) {
        this.projects = projects;
        this.tasks = tasks;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    /** The project that the user chose for all tasks. */
    StoredProject chosen(Importer importer, String id) {
        Visibility visibility = visibilities.of(importer.caller());
        visibility.requireEdit(id);
        return visibility.project(id).orElseThrow(Visibility::noSuchProject);
    }

    /**
     * By the file's keys, and created unless this is a dry run. A project without an id is the one that the same tasks made
     * before, under whatever name, or else the one of the same name, so that a file with a new row adds only that row.
     * It is left out if it would stay empty, since its tasks keep their ids and are all in other projects already.
     */
    Map<String, StoredProject> settle(Importer importer, Drafts drafts, List<Entry> keepingIds, boolean isDryRun) {
        Visibility visibility = visibilities.of(importer.caller());
        Map<String, StoredProject> byName = new HashMap<>();
        visibility.projects().stream()
                .filter(project -> !project.isArchived() && visibility.mayEdit(project.id()))
                .forEach(project -> byName.putIfAbsent(project.name(), project));

        ListMultimap<String, Entry> byProject =
                Multimaps.index(keepingIds, entry -> Objects.requireNonNullElse(entry.project(), ""));
        Map<String, StoredProject> targets = new LinkedHashMap<>();
        drafts.projects().forEach((key, draft) -> {
            String id = usableId(
                    visibility,
                    Objects.requireNonNullElseGet(
                            draft.id(), () -> Keys.derived("project", drafts.fingerprint(), key)));
            visibility
                    .project(id)
                    .or(() -> drafts.formerProject(key).flatMap(former -> holderOf(former, drafts, byName, visibility)))
                    .or(() -> Optional.ofNullable(byName.get(draft.name())).filter(sameName -> draft.id() == null))
                    .or(() -> draft.id() == null && existAlready(visibility, byProject.get(key))
                            ? Optional.empty()
                            : Optional.of(newProject(importer, id, draft)))
                    .ifPresent(project -> targets.put(key, project));
        });
        if (!isDryRun) {
            importer.requireAccess();
            projects.addImported(
                    importer.caller(),
                    targets.values().stream()
                            .filter(project -> !visibility.sees(project.id()))
                            .toList());
        }
        return targets;
    }

    private boolean existAlready(Visibility visibility, List<Entry> entries) {
        return !entries.isEmpty()
                && Lists.partition(Lists.transform(entries, Entry::key), TargetTasks.LOOKUP_SIZE).stream()
                        .allMatch(ids -> tasks.peek(visibility, ids).size() == ids.size());
    }

    /** The project into which the first release imported this file, if it did. */
    private Optional<StoredProject> holderOf(
            Drafts.FormerProject former, Drafts drafts, Map<String, StoredProject> byName, Visibility visibility) {
        return Stream.concat(
                        visibility.project(Keys.derived("project", drafts.fingerprint(), former.key())).stream(),
                        Stream.ofNullable(byName.get(former.name())))
                .filter(project -> visibility.mayEdit(project.id()))
                .filter(project -> tasks.takenIds(visibility, List.of(taskId(project.id(), former.taskKey())))
                        .containsValue(true))
                .findFirst();
    }

    /** The id of the task that has this key in its file. */
    static String taskId(String projectId, String key) {
        return Keys.derived("task", projectId, key);
    }

    /** If the id is that of a project which is hidden, read-only or in the trash, the file goes into a copy. */
    private static String usableId(Visibility visibility, String wanted) {
        String id = wanted;
        while (visibility.isProjectIdTaken(id) && !visibility.mayEdit(id)) {
            id = Keys.derived("copy", id, visibility.userId());
        }
        return id;
    }

    /** A private project stays private, with the importing user and those of its members whom the organization has. */
    private StoredProject newProject(Importer importer, String id, Drafts.ProjectDraft draft) {
        Map<String, Access> members = new LinkedHashMap<>();
        if (draft.isPrivate()) {
            members.put(importer.userId(), Access.EDIT);
        }
        draft.accessByEmail()
                .forEach((email, access) ->
                        importer.member(email).ifPresent(userId -> members.putIfAbsent(userId, access)));
        return StoredProject.of(
                importer.orgId(),
                id,
                draft.name(),
                draft.color(),
                draft.isArchived(),
                serials.next(),
                draft.isPrivate(),
                members.entrySet().stream()
                        .limit(StoredProject.MAX_MEMBERS)
                        .map(member -> new StoredProject.Member(member.getKey(), member.getValue() == Access.EDIT))
                        .toList(),
                draft.board());
    }
}
