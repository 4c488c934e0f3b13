package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.or;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.set;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.NUMBER;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;

import com.google.common.collect.Iterators;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import dev.tasklane.common.store.Migration;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * Format 2 has private projects, which a release that knows only format 1 would show to everyone: the new number keeps
 * that from starting. Its tasks also have a number, a list of assignees, and the words of their checklist and comments.
 */
@Singleton
class SecondFormat implements Migration {
    private static final int TASKS_AT_ONCE = 500;

    @Override
    public int version() {
        return 2;
    }

    @Override
    public void run(MongoDatabase database) {
        MongoCollection<StoredTask> tasks = database.getCollection("tasks", StoredTask.class);
        listAssignees(tasks);
        // An import from Trello could shift the last day of 9999 to +10000-01-01, which is no Date of the API.
        tasks.updateMany(
                Filters.regex(TaskFields.DUE_DATE.path(), "^\\+"),
                set(TaskFields.DUE_DATE.path(), Limits.LAST_DAY.toString()));
        // Oldest first, so that numbers follow the order of creation.
        try (MongoCursor<StoredTask> unnumbered = tasks.find(Filters.not(gt(NUMBER.path(), 0L)))
                .projection(TaskDocument.projection(List.of(), List.of(CREATED_AT, SERIAL)))
                .sort(ascending("orgId", CREATED_AT.path(), SERIAL.path()))
                .allowDiskUse(true)
                .cursor()) {
            Iterators.partition(unnumbered, TASKS_AT_ONCE)
                    .forEachRemaining(some -> some.stream()
                            .collect(Collectors.groupingBy(StoredTask::orgId))
                            .forEach((orgId, own) -> complete(database, orgId, own)));
        }
    }

    private static void listAssignees(MongoCollection<StoredTask> tasks) {
        String first = "$" + ASSIGNEE_ID.path();
        tasks.updateMany(
                Filters.expr(new Document(
                        "$ne",
                        List.of(
                                first,
                                new Document(
                                        "$first",
                                        new Document("$ifNull", List.of("$" + ASSIGNEE_IDS.path(), List.of())))))),
                List.of(new Document(
                        "$set",
                        new Document(
                                ASSIGNEE_IDS.path(),
                                new Document("$cond", List.of(first, List.of(first), "$$REMOVE"))))));
    }

    /** It leaves each task's version alone, since apps that hold a task of format 1 load everything anew. */
    private static void complete(MongoDatabase database, String orgId, List<StoredTask> unnumbered) {
        MongoCollection<StoredTask> tasks = database.getCollection("tasks", StoredTask.class);
        long number = TaskNumbers.reserve(
                database.getCollection(TaskNumbers.COLLECTION, TaskNumbers.Counter.class), orgId, unnumbered.size());
        List<UpdateOneModel<StoredTask>> updates = new ArrayList<>();
        Bson withMoreWords = or(exists(TaskFields.CHECKLIST.path() + ".0"), gt(TaskFields.COMMENT_COUNT.path(), 0));
        tasks.find(and(Keys.many(orgId, unnumbered.stream().map(StoredTask::id).toList()), withMoreWords))
                .forEach(task -> {
                    List<String> words = Words.ofComments(commentsOn(database, task).stream());
                    updates.add(new UpdateOneModel<>(
                            and(
                                    Keys.one(orgId, task.id()),
                                    eq(TaskFields.VERSION.path(), task.task().getVersion())),
                            new Document(
                                    "$set",
                                    TaskDocument.searchKeys(task.withCommentWords(words))
                                            .append(
                                                    TaskDocument.COMMENT_WORDS,
                                                    ValueType.TEXTS.write().apply(words)))));
                });
        for (StoredTask task : unnumbered) {
            updates.add(new UpdateOneModel<>(
                    and(Keys.one(orgId, task.id()), Filters.not(gt(NUMBER.path(), 0L))), set(NUMBER.path(), number++)));
        }
        tasks.bulkWrite(updates);
    }

    private static List<String> commentsOn(MongoDatabase database, StoredTask task) {
        return database.getCollection("comments")
                .find(and(eq("orgId", task.orgId()), eq("taskId", task.id())))
                .sort(Sorts.descending("serial"))
                .limit(Words.LATEST_COMMENTS)
                .map(comment -> comment.getString("text"))
                .into(new ArrayList<>());
    }
}
