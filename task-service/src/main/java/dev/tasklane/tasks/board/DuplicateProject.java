package dev.tasklane.tasks.board;

import static com.mongodb.client.model.Filters.eq;
import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.COLUMN_ID;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;

import com.google.common.collect.Lists;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.DuplicateProjectRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.edit.DuplicateTask;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.relation.CopyRelations;
import dev.tasklane.tasks.relation.Relations;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.transfer.intake.ImportFinished;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Copies a project with its columns and, on request, its tasks and the relations among them. The copy of a private project
 * is private to the same people. A repeat with the same id finishes what broke off.
 */
@Singleton
class DuplicateProject {
    private static final int MAX_TASKS = 5_000;
    private static final int STORED_AT_ONCE = 100;

    private final Projects projects;
    private final Tasks tasks;
    private final TaskWriter writer;
    private final Relations relations;
    private final CopyRelations copyRelations;
    private final Reloads reloads;
    private final Event<ImportFinished> endings;
    private final Visibilities visibilities;
    private final Serials serials;
    private final Clock clock;

    DuplicateProject(
            Projects projects,
            Tasks tasks,
            TaskWriter writer,
            Relations relations,
            CopyRelations copyRelations,
            Reloads reloads,
            Event<ImportFinished> endings,
            Visibilities visibilities,
            Serials serials,
            Clock clock) {
        this.projects = projects;
        this.tasks = tasks;
        this.writer = writer;
        this.relations = relations;
        this.copyRelations = copyRelations;
        this.reloads = reloads;
        this.endings = endings;
        this.visibilities = visibilities;
        this.serials = serials;
        this.clock = clock;
    }

    Optional<Project> run(Caller caller, DuplicateProjectRequest request) {
        caller.require(Role.MEMBER);
        Visibility before = visibilities.of(caller);
        StoredProject original = before.project(request.getId()).orElse(null);
        if (original == null) {
            return Optional.empty();
        }
        List<StoredTask> outlines = request.getWithTasks() ? outlinesOf(before, original) : List.of();
        String copyId = request.hasCopyId() ? Keys.checked("copyId", request.getCopyId()) : Keys.newId();
        List<TaskLink> links = linksAmong(before, outlines);
        if (!links.isEmpty() && !before.isProjectIdTaken(copyId)) {
            copyRelations.requireRoomFor(caller.orgId(), links, "withTasks");
        }
        projects.add(
                caller,
                StoredProject.of(
                        caller.orgId(),
                        copyId,
                        request.hasName() ? request.getName() : original.name(),
                        original.color(),
                        false,
                        serials.next(),
                        original.isPrivate(),
                        membersOfCopy(caller, original),
                        original.board()));
        Visibility visibility = visibilities.of(caller);
        // A project that merely has this id must not get another's tasks, least of all a private one's.
        StoredProject copy = visibility
                .project(copyId)
                .filter(found ->
                        !copyId.equals(original.id()) && found.isPrivate().equals(original.isPrivate()))
                .orElseThrow(Visibility::idIsTaken);
        if (copy.version() == 1) {
            copyTasks(
                    caller,
                    outlines.stream()
                            .map(StoredTask::task)
                            .filter(task -> task.getSerial() < copy.serial())
                            .toList(),
                    links,
                    copy);
        }
        return Optional.of(visibility.describe(copy));
    }

    /** Oldest first, and with only what says how they hang together. */
    private List<StoredTask> outlinesOf(Visibility visibility, StoredProject project) {
        List<StoredTask> outlines = tasks.scan(
                        visibility,
                        new Scan(
                                eq(TaskDocument.IS_IN_TRASH, false), TaskIndex.BY_PROJECT_AND_AGE.hint(), project.id()))
                .sort(Sorts.ascending(CREATED_AT.path(), SERIAL.path()))
                .projection(TaskDocument.projection(List.of(), List.of(PARENT_ID, COLUMN_ID, SERIAL)))
                .limit(MAX_TASKS + 1)
                .into(new ArrayList<>());
        if (outlines.size() > MAX_TASKS) {
            throw invalidInput(
                    "withTasks", "A project can be duplicated with at most 5,000 tasks. Export and import it instead.");
        }
        return outlines;
    }

    private List<TaskLink> linksAmong(Visibility visibility, List<StoredTask> outlines) {
        Set<String> taskIds = outlines.stream().map(StoredTask::id).collect(Collectors.toSet());
        return taskIds.isEmpty()
                ? List.of()
                : relations.links(visibility).stream()
                        .filter(link -> taskIds.contains(link.getTaskId()) && taskIds.contains(link.getOtherId()))
                        .toList();
    }

    /** Guests of an open project are not carried over. */
    private static List<StoredProject.Member> membersOfCopy(Caller caller, StoredProject original) {
        return original.isPrivate()
                ? original.members().stream()
                        .map(member -> member.userId().equals(caller.userId())
                                ? new StoredProject.Member(caller.userId(), true)
                                : member)
                        .toList()
                : List.of();
    }

    private void copyTasks(Caller caller, List<Task> outlines, List<TaskLink> links, StoredProject copy) {
        Map<String, String> ids = outlines.stream()
                .collect(Collectors.toMap(Task::getId, task -> Keys.derived("copy", copy.id(), task.getId())));
        Map<String, List<Task>> byParent = outlines.stream().collect(Collectors.groupingBy(Task::getParentId));
        int created = 0;
        for (List<Task> some : Lists.partition(outlines, STORED_AT_ONCE)) {
            Visibility visibility = visibilities.ofEditor(caller);
            Map<String, StoredTask> whole = tasks.peekWhole(visibility, Lists.transform(some, Task::getId));
            List<StoredTask> copies = new ArrayList<>();
            for (Task outline : some) {
                StoredTask original = whole.get(outline.getId());
                if (original != null) {
                    Task.Builder task = DuplicateTask.contentOf(original.task()).setId(ids.get(outline.getId()));
                    PARENT_ID.set(task, ids.get(outline.getParentId()));
                    place(task, copy, outline, byParent.getOrDefault(outline.getId(), List.of()));
                    copies.add(newTask(caller, task));
                }
            }
            created += writer.createImported(visibility, copies);
        }
        if (!outlines.isEmpty()) {
            // Also on a repeat that finds all tasks there, since the first attempt may not have got this far.
            reloads.request(caller.orgId(), Set.of(copy.id()));
        }
        copyLinks(caller, links, ids);
        if (created > 0) {
            endings.fire(new ImportFinished(caller.orgId(), caller.userId(), Set.of(copy.id())));
        }
    }

    /** Columns and counts come from the outlines, so that they agree even if the originals change meanwhile. */
    private static void place(Task.Builder task, StoredProject copy, Task outline, List<Task> subtasks) {
        StoredColumn column = copy.board().placeOf(outline);
        long doneSubtasks = subtasks.stream()
                .filter(subtask -> copy.board().placeOf(subtask).taskStatus() == TaskStatus.TASK_STATUS_DONE)
                .count();
        task.setProjectId(copy.id())
                .setColumnId(column.id())
                .setStatus(column.taskStatus())
                .clearDeletedAt()
                .setSubtaskCount(subtasks.size())
                .setDoneSubtaskCount((int) doneSubtasks);
    }

    private StoredTask newTask(Caller caller, Task.Builder task) {
        long now = clock.millis();
        return StoredTask.of(
                task.setCreatedAt(now).build(),
                new StoredTask.Origin(
                        caller.userId(),
                        serials.next(),
                        DUE_DATE.in(task),
                        List.of(ActivityEntry.created(caller.userId(), now)),
                        true,
                        StoredTask.bringsSuccessorAlong(task)));
    }

    private void copyLinks(Caller caller, List<TaskLink> links, Map<String, String> copyIdsByOriginal) {
        List<TaskLink> copies = links.stream()
                .filter(link -> copyIdsByOriginal.keySet().containsAll(List.of(link.getTaskId(), link.getOtherId())))
                .map(link -> link.toBuilder()
                        .setTaskId(copyIdsByOriginal.get(link.getTaskId()))
                        .setOtherId(copyIdsByOriginal.get(link.getOtherId()))
                        .build())
                .toList();
        Lists.partition(copies, CopyRelations.AT_ONCE).forEach(some -> copyRelations.add(caller, some));
    }
}
