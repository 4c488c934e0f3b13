package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.or;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.COLUMN_ID;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.search.Words;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonInt64;
import org.bson.BsonString;
import org.bson.BsonValue;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The shape of a task in the database: the declared fields, and the paths below. */
public final class TaskDocument {
    public static final String KEY = "_id";
    public static final String IS_IN_TRASH = "trashed";
    public static final String CREATED_BY = "createdBy";
    public static final String SORT_NAME = "sortName";
    public static final String WORDS = "words";
    public static final String FIRST_LABEL = TaskFields.LABELS.path() + ".0";

    /** The share of the sub-tasks that are done, for sorting. Only a task with sub-tasks has it. */
    public static final String PROGRESS = "progress";

    /** The project that the latest move took the task out of, so that its readers can be told. */
    static final String MOVED_FROM = "movedFrom";

    /** The words of the comments. They are in {@link #WORDS} too, and kept apart so that an edit need not read the comments. */
    static final String COMMENT_WORDS = "commentWords";

    static final String SERIES_START = "series.start";
    static final String REMINDER_SET_BY = "reminder.setBy";
    static final String HAS_SUCCESSOR = "hasSuccessor";
    static final String IMPORTED = "imported";
    static final String SEEN = "seen";
    static final String ACTIVITY = "activity";
    static final String OLDER_ACTIVITY = "olderActivity";

    private static final int SORT_NAME_LENGTH = 100;

    private static final Map<String, String> PATHS_BY_CONTRACT_NAME =
            TaskFields.ALL.stream().collect(Collectors.toUnmodifiableMap(TaskField::contractName, TaskField::path));

    /** The condition for the tasks that have a {@link #PROGRESS}. */
    public static final Bson HAS_SUBTASKS = gt(TaskFields.SUBTASK_COUNT.path(), 0);

    /** A projection of all that the API shows. */
    public static final Bson ALL_FIELDS = projection(PATHS_BY_CONTRACT_NAME.keySet(), List.of());

    private TaskDocument() {}

    /**
     * A projection of the ids, the fields of a field mask, and some more. It lists what to keep, and embedded documents
     * whole, since MongoDB can then copy the fields without taking the document apart.
     */
    public static Bson projection(Collection<String> mask, Collection<TaskField<?>> more) {
        BsonDocument projection = new BsonDocument(KEY, BsonBoolean.FALSE);
        Stream.concat(
                        mask.stream().map(PATHS_BY_CONTRACT_NAME::get).filter(Objects::nonNull),
                        Stream.concat(Stream.of(TaskFields.ORG_ID, TaskFields.ID), more.stream())
                                .map(TaskField::path))
                .forEach(path -> projection.put(outermost(path), BsonBoolean.TRUE));
        if (projection.containsKey(COLUMN_ID.path())) {
            projection.put(STATUS.path(), BsonBoolean.TRUE);
        }
        if (projection.containsKey(ASSIGNEE_IDS.path())) {
            projection.put(ASSIGNEE_ID.path(), BsonBoolean.TRUE);
        }
        if (projection.containsKey(TaskFields.WATCHER_IDS.path())) {
            Stream.of(CREATED_BY, IMPORTED, ASSIGNEE_ID.path(), ASSIGNEE_IDS.path())
                    .forEach(path -> projection.put(path, BsonBoolean.TRUE));
        }
        return projection;
    }

    private static String outermost(String path) {
        int dot = path.indexOf('.');
        return dot < 0 ? path : path.substring(0, dot);
    }

    public static String sortName(String name) {
        return Texts.first(Words.fold(name), SORT_NAME_LENGTH);
    }

    /** In millionths, since a cursor holds only whole numbers. */
    public static long progress(Task parent) {
        return 1_000_000L * parent.getDoneSubtaskCount() / parent.getSubtaskCount();
    }

    /** All that an edit replaces when it changes. That leaves out the search keys and the lists that only grow. */
    static BsonDocument values(StoredTask stored) {
        Task task = stored.task();
        BsonDocument document = new BsonDocument();
        TaskFields.ALL.forEach(field -> put(document, field.path(), field.storedIn(task)));
        if (task.getColumnId().equals(Board.standardId(task.getStatus()))) {
            document.remove(COLUMN_ID.path());
        }
        if (task.getAssigneeIdsCount() == 0) {
            document.remove(ASSIGNEE_IDS.path());
        }
        if (task.getAttachmentsCount() == 0) {
            document.remove(TaskFields.ATTACHMENTS.path());
        }
        if (task.getSubtaskCount() > 0) {
            put(document, PROGRESS, new BsonInt64(progress(task)));
        }
        if (!stored.commentWords().isEmpty()) {
            put(document, COMMENT_WORDS, ValueType.TEXTS.write().apply(stored.commentWords()));
        }
        put(document, IS_IN_TRASH, BsonBoolean.valueOf(stored.isInTrash()));
        put(document, CREATED_BY, new BsonString(stored.createdBy()));
        put(document, HAS_SUCCESSOR, BsonBoolean.valueOf(stored.hasSuccessor()));
        if (task.hasRecurrence() && stored.seriesStart() != null) {
            put(document, SERIES_START, new BsonString(stored.seriesStart()));
        }
        if (task.hasRemindAt() && stored.reminderSetBy() != null) {
            put(document, REMINDER_SET_BY, new BsonString(stored.reminderSetBy()));
        }
        return document;
    }

    /** The condition for the cards of a column, whatever their project. */
    public static Bson inColumn(String columnId) {
        return Board.STANDARD
                .column(columnId)
                .map(standard -> or(
                        eq(COLUMN_ID.path(), columnId),
                        and(exists(COLUMN_ID.path(), false), eq(STATUS.path(), standard.status()))))
                .orElse(eq(COLUMN_ID.path(), columnId));
    }

    /** What follows from the name, the description, the checklist and the comments. */
    static BsonDocument searchKeys(StoredTask stored) {
        Task task = stored.task();
        Set<String> words = new LinkedHashSet<>(Words.stored(task.getName() + " " + task.getDescription()));
        task.getChecklistList().forEach(item -> words.addAll(Words.stored(item.getText())));
        words.addAll(stored.commentWords());
        return new BsonDocument(SORT_NAME, new BsonString(sortName(task.getName())))
                .append(WORDS, ValueType.TEXTS.write().apply(List.copyOf(words)));
    }

    private static void put(BsonDocument document, String path, @Nullable BsonValue value) {
        if (value == null) {
            return;
        }
        int dot = path.indexOf('.');
        if (dot < 0) {
            document.put(path, value);
        } else {
            BsonValue embedded = document.computeIfAbsent(path.substring(0, dot), first -> new BsonDocument());
            put(embedded.asDocument(), path.substring(dot + 1), value);
        }
    }
}
