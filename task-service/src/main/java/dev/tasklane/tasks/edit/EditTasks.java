package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.EditTasksReport;
import dev.tasklane.proto.EditTasksRequest;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.InParallel;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes, deletes or restores many tasks with one request. Each stands or falls by itself, and takes the mutation id once. */
@Singleton
class EditTasks {
    private static final int MAX_TASKS = 1_000;

    /** The action says whether there was such a task. */
    private record Step(String taskId, BooleanSupplier action) {}

    private final TaskWriter writer;
    private final TaskTrees trees;
    private final UpdateTask update;
    private final Trash trash;
    private final People people;
    private final Visibilities visibilities;
    private final Serials serials;

    EditTasks(
            TaskWriter writer,
            TaskTrees trees,
            UpdateTask update,
            Trash trash,
            People people,
            Visibilities visibilities,
            Serials serials) {
        this.writer = writer;
        this.trees = trees;
        this.update = update;
        this.trash = trash;
        this.people = people;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    EditTasksReport run(Caller caller, EditTasksRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        List<Step> steps = stepsOf(caller, request);
        List<String> ids = steps.stream().map(Step::taskId).toList();
        if (ids.size() > MAX_TASKS || Set.copyOf(ids).size() < ids.size()) {
            throw invalidInput("data", "One edit may name at most 1,000 tasks, and each of them once.");
        }
        Map<String, TasklaneException> refusals = new ConcurrentHashMap<>();
        for (List<Step> wave : parentsFirst(steps, trees.withAllAbove(visibility, ids))) {
            InParallel.forEach(wave, step -> take(step).ifPresent(refusal -> refusals.put(step.taskId(), refusal)));
        }
        EditTasksReport.Builder report = EditTasksReport.newBuilder();
        for (String id : ids) {
            Optional.ofNullable(refusals.get(id))
                    .ifPresentOrElse(
                            refusal -> report.addRefusalsBuilder()
                                    .setTaskId(id)
                                    .getFailureBuilder()
                                    .setCode(refusal.code().code())
                                    .setMessage(refusal.getMessage()),
                            () -> report.addChangedIds(id));
        }
        return report.build();
    }

    private List<Step> stepsOf(Caller caller, EditTasksRequest request) {
        String mutationId = Limits.mutationId(request.getMutationId());
        Teammates teammates = new Teammates(caller, people, visibilities);
        // A repeat that goes on where the request broke off is the same edit.
        String bulkId = request.getUpdatesCount() < 2
                ? ""
                : mutationId.isEmpty() ? Keys.newId() : Keys.derived(caller.userId(), mutationId);
        List<Step> steps = new ArrayList<>();
        for (UpdateTaskRequest change : request.getUpdatesList()) {
            // Drawn now, so that cards reach a new column in the order of the request.
            long serial = serials.next();
            Target target = Target.of(change.getId(), change.hasMutationId() ? change.getMutationId() : mutationId)
                    .inBulk(bulkId);
            steps.add(new Step(
                    change.getId(),
                    () -> update.run(teammates, target, change, () -> serial).isPresent()));
        }
        // A sub-task may have gone or come with its parent. It still notes the id, so that a late repeat leaves it
        // alone.
        request.getDeleteIdsList()
                .forEach(id -> steps.add(new Step(
                        id,
                        () -> trash.delete(caller, id, mutationId)
                                || writer.edit(caller, Target.trashed(id, mutationId), unchanged -> {})
                                        .isPresent())));
        request.getRestoreIdsList()
                .forEach(id -> steps.add(new Step(
                        id,
                        () -> trash.restore(caller, id, mutationId).isPresent()
                                && writer.edit(caller, Target.of(id, mutationId), unchanged -> {})
                                        .isPresent())));
        return steps;
    }

    /** A sub-task that moved or came back before its parent would be parted from it. */
    private static Collection<List<Step>> parentsFirst(List<Step> steps, Map<String, StoredTask> known) {
        return steps.stream()
                .collect(Collectors.groupingBy(
                        step -> Stream.iterate(
                                        known.get(step.taskId()),
                                        task -> task != null && task.task().hasParentId(),
                                        task -> known.get(task.task().getParentId()))
                                .limit(TaskTrees.MAX_DEPTH)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    /** An outage fails the whole request, which can then be repeated. */
    private static Optional<TasklaneException> take(Step step) {
        try {
            return step.action().getAsBoolean() ? Optional.empty() : Optional.of(ErrorCode.NOT_FOUND.error());
        } catch (TasklaneException refusal) {
            if (refusal.code() == ErrorCode.UNAVAILABLE) {
                throw refusal;
            }
            return Optional.of(refusal);
        }
    }
}
