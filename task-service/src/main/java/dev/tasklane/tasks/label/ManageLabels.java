package dev.tasklane.tasks.label;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.mongodb.client.ClientSession;
import com.mongodb.client.FindIterable;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.input.Texts;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.DeleteLabelRequest;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.Topic;
import dev.tasklane.proto.UpdateLabelRequest;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.InParallel;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.view.ManageViews;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists labels, and colours, renames, merges and deletes them across all tasks that the caller may edit. */
@Singleton
public class ManageLabels {
    /** The most labels for one call of {@link #paintImported}. */
    public static final int PAINTED_AT_ONCE = 200;

    private static final int MOST_LISTED = 1_000;

    private final LabelColors colors;
    private final ManageViews views;
    private final Tasks tasks;
    private final TaskWriter writer;
    private final Reloads reloads;
    private final Visibilities visibilities;
    private final Transactions transactions;

    ManageLabels(
            LabelColors colors,
            ManageViews views,
            Tasks tasks,
            TaskWriter writer,
            Reloads reloads,
            Visibilities visibilities,
            Transactions transactions) {
        this.colors = colors;
        this.views = views;
        this.tasks = tasks;
        this.writer = writer;
        this.reloads = reloads;
        this.visibilities = visibilities;
        this.transactions = transactions;
    }

    List<Label> list(Caller caller) {
        return list(visibilities.of(caller));
    }

    /** It steps from one label to the next, so it costs the same however many tasks have them. */
    public List<Label> list(Visibility visibility) {
        Map<String, String> known = colors.of(visibility.orgId());
        return Stream.iterate(
                        tasks.firstLabelFrom(visibility, ""),
                        Optional::isPresent,
                        last -> tasks.firstLabelFrom(visibility, last.orElseThrow() + "\0"))
                .limit(MOST_LISTED)
                .map(Optional::orElseThrow)
                .map(name -> {
                    Label.Builder label = Label.newBuilder().setName(name);
                    Optional.ofNullable(known.get(name)).ifPresent(label::setColor);
                    return label.build();
                })
                .toList();
    }

    /** False if no task that the caller may edit has the label. */
    boolean update(Caller caller, UpdateLabelRequest request) {
        String name = request.getName();
        String newName = request.hasNewName() ? Texts.line("newName", request.getNewName(), Limits.MAX_LABEL) : name;
        String color = request.getColor().isEmpty() ? "" : StoredProject.checkedColor(request.getColor());
        Map<String, String> known = colors.of(caller.orgId(), List.of(name, newName));
        // A label that is merged into another takes on that one's colour, if it has one.
        String newColor = request.hasColor() ? color : known.getOrDefault(newName, known.getOrDefault(name, ""));
        return change(
                caller,
                name,
                newName,
                request.getMutationId(),
                session -> colors.paint(session, caller.orgId(), newName, newColor, request.getMutationId()));
    }

    boolean delete(Caller caller, DeleteLabelRequest request) {
        return change(caller, request.getName(), null, request.getMutationId(), session -> {});
    }

    /** Leaves a label alone that has a colour already, or that is on no task that the caller may edit. */
    public void paintImported(Caller caller, Map<String, String> colorsByLabel) {
        Visibility visibility = visibilities.ofEditor(caller);
        Set<String> unpainted = Sets.difference(
                colorsByLabel.keySet(),
                colors.of(caller.orgId(), colorsByLabel.keySet()).keySet());
        Set<String> onEditableTasks = new HashSet<>();
        Set<String> projectIds = new HashSet<>();
        withAnyOf(visibility, unpainted, LABELS).forEach(task -> {
            projectIds.add(task.projectId());
            if (visibility.mayEdit(task.projectId())) {
                onEditableTasks.addAll(task.task().getLabelsList());
            }
        });
        onEditableTasks.retainAll(unpainted);
        if (!onEditableTasks.isEmpty()) {
            transactions.run(session -> {
                Maps.filterKeys(colorsByLabel, onEditableTasks::contains)
                        .forEach((label, color) -> colors.paint(session, caller.orgId(), label, color, ""));
                announce(session, caller, projectIds);
            });
        }
    }

    private boolean change(
            Caller caller, String name, @Nullable String newName, String mutationId, Consumer<ClientSession> paint) {
        caller.require(Role.MEMBER);
        Visibility visibility = visibilities.ofEditor(caller);
        List<StoredTask> labelled =
                withAnyOf(visibility, Set.of(name), DELETED_AT).into(new ArrayList<>());
        List<StoredTask> editable = labelled.stream()
                .filter(task -> visibility.mayEdit(task.projectId()))
                .toList();
        if (editable.isEmpty()) {
            return false;
        }
        String checkedId = Limits.mutationId(mutationId);
        // First, since a repeat of a request that broke off ends above once no task has the label.
        transactions.run(session -> {
            paint.accept(session);
            if (newName != null && !newName.equals(name)) {
                views.followRenamedLabel(session, visibility, name, newName);
            }
        });
        if (!name.equals(newName)) {
            InParallel.forEach(
                    editable,
                    task -> writer.edit(
                            caller,
                            Target.of(task, checkedId, Cause.BULK),
                            edit -> edit.set(
                                    LABELS,
                                    edit.before().getLabelsList().stream()
                                            .map(label -> label.equals(name) ? newName : label)
                                            .filter(Objects::nonNull)
                                            .distinct()
                                            .toList())));
        }
        Set<String> projectIds = labelled.stream().map(StoredTask::projectId).collect(Collectors.toSet());
        transactions.run(session -> announce(session, caller, projectIds));
        return true;
    }

    /** The tasks come with their ids, their project and the given field. */
    private FindIterable<StoredTask> withAnyOf(Visibility visibility, Set<String> labels, TaskField<?> field) {
        return tasks.scan(
                        visibility,
                        new Scan(
                                and(exists(TaskDocument.FIRST_LABEL), in(LABELS.path(), labels)),
                                TaskIndex.BY_LABEL_AND_PROJECT))
                .projection(TaskDocument.projection(List.of(), List.of(PROJECT_ID, field)));
    }

    private void announce(ClientSession session, Caller caller, Set<String> projectIds) {
        reloads.request(session, caller.orgId(), Topic.TOPIC_LABELS, Reloads.Audience.seeingAny(projectIds));
    }
}
