package dev.tasklane.tasks.transfer.intake;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Lines;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds out which of a file's tasks exist already, and under which ids the others can come. */
@Singleton
class TargetTasks {
    static final int LOOKUP_SIZE = 1_000;

    /** Where a draft goes. It has no project in the inbox. */
    record Target(Entry entry, String id, @Nullable StoredProject project, boolean exists) {
        String projectId() {
            return project == null ? Visibility.INBOX : project.id();
        }
    }

    private final Tasks tasks;

    TargetTasks(Tasks tasks) {
        this.tasks = tasks;
    }

    /** In their order. A task that the user cannot see counts as missing, and so comes again under another id. */
    List<Target> lookUp(Visibility visibility, List<Target> wanted) {
        return Lists.partition(wanted, LOOKUP_SIZE).stream()
                .flatMap(some -> withUsableIds(visibility, some).stream())
                .toList();
    }

    /** A subtask is there already if an import that did not keep the structure has made it an item of its parent's checklist. */
    List<Target> missingOf(List<Target> targets, Drafts drafts, Visibility visibility) {
        Map<String, String> existingIds = targets.stream()
                .filter(Target::exists)
                .collect(Collectors.toMap(target -> target.entry().key(), Target::id));
        Function<Target, Optional<String>> existingTopId = target -> target.entry()
                .topmostParent()
                .filter(top -> drafts.keepsStructure)
                .map(top -> existingIds.get(top.key()));
        List<Target> missing = new ArrayList<>();
        for (List<Target> some :
                Iterables.partition(Iterables.filter(targets, target -> !target.exists()), LOOKUP_SIZE)) {
            Set<String> topIds =
                    some.stream().map(existingTopId).flatMap(Optional::stream).collect(Collectors.toSet());
            Map<String, StoredTask> tops = tasks.peek(visibility, topIds, TaskFields.CHECKLIST);
            for (Target target : some) {
                Entry entry = target.entry();
                boolean isAnItem = existingTopId
                        .apply(target)
                        .map(tops::get)
                        .filter(top -> hasItem(top.task(), Lines.fit(drafts.load(entry).name, Limits.MAX_NAME)))
                        .isPresent();
                if (isAnItem) {
                    drafts.connections.parentKeys().remove(entry.key());
                } else {
                    missing.add(target);
                }
            }
        }
        return missing;
    }

    private static boolean hasItem(Task task, String text) {
        return task.getChecklistList().stream().anyMatch(item -> item.getText().equals(text));
    }

    private List<Target> withUsableIds(Visibility visibility, List<Target> targets) {
        Map<String, Boolean> isSeenById =
                tasks.takenIds(visibility, targets.stream().map(Target::id).toList());
        List<Target> next = targets.stream()
                .map(target -> {
                    Boolean isSeen = isSeenById.get(target.id());
                    return isSeen == null
                            ? target
                            : new Target(
                                    target.entry(),
                                    isSeen ? target.id() : Keys.derived("copy", target.id()),
                                    target.project(),
                                    isSeen);
                })
                .toList();
        return isSeenById.containsValue(false) ? withUsableIds(visibility, next) : next;
    }
}
