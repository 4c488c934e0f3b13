package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.Watchers;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.table.Cells;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes one task of a draft and all that belongs to it. It refuses nothing: what passes a limit moves elsewhere. */
final class Assembly {
    private static final String NO_AUTHOR = "Import";

    private final Drafts drafts;
    private final Warnings warnings;
    private final Importer importer;
    private final @Nullable StoredProject project;
    private final Task.Builder task;
    private final UnaryOperator<String> withLocalIds;
    private final Consumer<Comment> comments;
    private final Description description;
    private final Set<String> itemIds = new HashSet<>();

    /** The task has its ids, and no project means the inbox. Comments are handed over one by one, since there is no limit to them. */
    Assembly(
            Drafts drafts,
            Importer importer,
            @Nullable StoredProject project,
            Task.Builder task,
            UnaryOperator<String> withLocalIds,
            Consumer<Comment> comments) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.importer = importer;
        this.project = project;
        this.task = task;
        this.withLocalIds = withLocalIds;
        this.comments = comments;
        this.description = new Description(this::continueDescription);
    }

    void fill(Entry entry, Draft draft) {
        description.add(withLocalIds.apply(draft.description));
        copyValues(draft);
        String name = line(draft.name, Limits.MAX_NAME);
        task.setName(name.isEmpty() ? "Untitled" : name);
        if (name.isEmpty()) {
            warnings.add("Tasks without a name are called “Untitled”");
        }
        assign(draft.assignee);
        draft.otherAssignees.forEach(this::assign);
        Watchers.add(
                task,
                draft.watchers.stream()
                        .flatMap(person -> importer.assignee(person, project).stream())
                        .toList());
        if (draft.watchers.isEmpty()) {
            Watchers.add(task, task.getAssigneeIdsList());
        }
        label(draft.labels);
        if (!draft.parent.isEmpty()
                && !(drafts.keepsStructure && entry.topmostParent().isPresent())) {
            description.add("Subtask of: " + draft.parent);
            warnings.add("Subtasks whose parent is missing, or has 200 already, became tasks", draft.name);
        }
        draft.notes.forEach(description::add);
        draft.checklist.forEach(this::addItem);
        drafts.checklists
                .of(entry, 0)
                .forEachOrdered(items -> Arrays.stream(items).forEach(this::addItem));
        drafts.comments.of(entry, 0).forEachOrdered(comment -> addComment("", comment));
        entry.subtasks().forEach(this::addSubtask);
        task.setDescription(description.finish());
    }

    private void copyValues(Draft draft) {
        task.setStatus(draft.status).setPriority(draft.priority).setCreatedAt(importer.millis());
        TaskFields.ALL.forEach(field -> copy(draft, field));
        Board board = project == null ? Board.STANDARD : project.board();
        // Only a column of the same status counts, or a file could complete tasks by chance in a project that has one
        // of that id.
        StoredColumn column = board.holds(task) ? board.placeOf(task) : columnFor(draft, board);
        task.setColumnId(column.id()).setStatus(column.taskStatus());
        if (!task.hasDueDate() || !task.hasDueTime()) {
            task.clearDueTime().clearDueTimeZone();
        } else if (!task.hasDueTimeZone()) {
            task.setDueTimeZone(importer.now().getZone().getId());
        }
    }

    /** The column of its list, unless that would reopen or complete it. A list that it does not get into stays as a label. */
    private StoredColumn columnFor(Draft draft, Board board) {
        String list = Lines.fit(draft.list, Limits.MAX_NAME);
        Optional<StoredColumn> listed = board.columns().stream()
                .filter(column -> list.equalsIgnoreCase(column.name()))
                .filter(column -> (column.taskStatus() == TaskStatus.TASK_STATUS_DONE)
                        == (draft.status == TaskStatus.TASK_STATUS_DONE))
                .findFirst();
        if (listed.isEmpty() && !list.isEmpty() && Vocabulary.status(list).isEmpty()) {
            draft.labels.add(list);
            warnings.add("Tasks that are done, or whose list has no column, have their list as a label", list);
        }
        if (listed.filter(column -> column.status() < draft.status.getNumber()).isPresent()) {
            draft.note("Status", ApiNames.of(draft.status).replace('_', ' '));
        }
        return listed.or(() -> board.column(Board.standardId(draft.status))
                        .filter(standard -> drafts.keepsStructure && standard.taskStatus() == draft.status))
                .orElseGet(() -> board.forStatus(draft.status));
    }

    private <T> void copy(Draft draft, TaskField<T> field) {
        Optional.ofNullable(draft.get(field)).ifPresent(value -> field.set(task, value));
    }

    private void assign(String person) {
        if (!person.isEmpty()) {
            importer.assignee(person, project)
                    .filter(id -> task.getAssigneeIdsCount() < Limits.MAX_ASSIGNEES)
                    .ifPresentOrElse(this::addAssignee, () -> {
                        description.add("Assignee: " + person);
                        if (importer.member(person).isPresent()) {
                            warnings.add("Assignees who cannot see the project are named in the description", person);
                        } else {
                            warnings.add(
                                    "Assignees who match no member's email address are named in the description",
                                    person);
                        }
                    });
        }
    }

    private void addAssignee(String userId) {
        if (!task.getAssigneeIdsList().contains(userId)) {
            task.addAssigneeIds(userId);
        }
    }

    private void label(List<String> written) {
        List<String> labels = written.stream()
                .distinct()
                .map(label -> line(label, Limits.MAX_LABEL))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        task.addAllLabels(labels.subList(0, Math.min(labels.size(), Limits.MAX_LABELS)));
        if (labels.size() > Limits.MAX_LABELS) {
            description.add("More labels: " + String.join(", ", labels.subList(Limits.MAX_LABELS, labels.size())));
            warnings.add("Labels past a task's 50th are in its description", task.getName());
        }
    }

    private void addItem(Draft.Item item) {
        if (task.getChecklistCount() == Limits.MAX_CHECKLIST) {
            description.add("- " + Cells.ofItem(item.text(), item.isDone()));
            warnings.add("Checklist items past a task's 200th are in its description", task.getName());
            return;
        }
        String text = line(item.text(), Limits.MAX_NAME);
        if (!text.isEmpty()) {
            String id = Keys.isId(item.id()) && itemIds.add(item.id()) ? item.id() : Keys.newId();
            task.addChecklistBuilder().setId(id).setText(text).setIsDone(item.isDone());
        }
    }

    /** A checklist item is only a line and a tick, so all else about a subtask goes into its parent's description. */
    private void addSubtask(Entry entry) {
        Draft subtask = drafts.load(entry);
        boolean isDone = subtask.status == TaskStatus.TASK_STATUS_DONE;
        addItem(new Draft.Item("", subtask.name, isDone));
        subtask.checklist.forEach(this::addItem);
        subtask.note(
                "Status",
                isDone || subtask.status == TaskStatus.TASK_STATUS_TODO
                        ? ""
                        : ApiNames.of(subtask.status).replace('_', ' '));
        subtask.note("Priority", subtask.priority == Priority.PRIORITY_NONE ? "" : ApiNames.of(subtask.priority));
        subtask.note("Due", subtask.textOf(TaskFields.DUE_DATE));
        subtask.note("Repeats", subtask.textOf(TaskFields.RECURRENCE));
        subtask.note(
                "Reminder",
                Optional.ofNullable(subtask.get(TaskFields.REMIND_AT))
                        .map(at -> Instant.ofEpochMilli(at).toString())
                        .orElse(""));
        subtask.note("Assignee", subtask.assignee);
        subtask.note("Labels", String.join(", ", subtask.labels));
        String heading = "**" + Lines.fit(subtask.name, Limits.MAX_NAME) + "**";
        if (!subtask.description.isEmpty() || !subtask.notes.isEmpty()) {
            description.add(heading);
            description.add(subtask.description);
            description.add(subtask.notes.stream().map(note -> "- " + note).collect(Collectors.joining("\n")));
            warnings.add(
                    "Subtasks became checklist items, and their details are in the parent's description",
                    task.getName());
        }
        drafts.comments.of(entry, 0).forEachOrdered(comment -> addComment(heading + "\n\n", comment));
    }

    private void continueDescription(String text) {
        addComment("", new Draft.Remark(text, "", "", null));
        warnings.add("Descriptions of more than 50,000 characters go on in comments", task.getName());
    }

    private void addComment(String heading, Draft.Remark remark) {
        String author = Lines.fit(remark.authorName(), Limits.MAX_NAME);
        for (String text : Lines.split(heading + withLocalIds.apply(remark.text()), Limits.MAX_TEXT)) {
            if (!text.isBlank()) {
                Comment.Builder comment = Comment.newBuilder()
                        .setId(Keys.derived("comment", task.getId(), Integer.toString(task.getCommentCount())))
                        .setText(text)
                        .setAuthorName(author.isEmpty() ? NO_AUTHOR : importer.authorName(author))
                        .setCreatedAt(Objects.requireNonNullElse(remark.at(), task.getCreatedAt()));
                importer.author(remark.authorEmail()).ifPresent(comment::setAuthorId);
                comments.accept(comment.build());
                task.setCommentCount(task.getCommentCount() + 1);
            }
        }
    }

    private String line(String text, int maxLength) {
        if (Texts.length(text) > maxLength) {
            description.add(text);
            warnings.add(
                    "Names, labels and checklist items that are too long were cut, and are whole in the description",
                    text);
        }
        return Lines.fit(text, maxLength);
    }
}
