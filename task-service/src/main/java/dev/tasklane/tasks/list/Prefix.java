package dev.tasklane.tasks.list;

import com.mongodb.client.model.Filters;
import dev.tasklane.tasks.task.TaskDocument;
import java.util.regex.Pattern;
import org.bson.Document;
import org.bson.conversions.Bson;

/** A word that is searched for: one of a task's stored words must begin with it. */
record Prefix(String text) {
    private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}");
    private static final String ABOVE_ANY_CHARACTER = Character.toString(Character.MAX_CODE_POINT);
    private static final String FIELD_THAT_NO_TASK_HAS = "neverSet";

    /** For the index of words. A plain prefix needs only the index; for a range, MongoDB would fetch each task too. */
    Bson toLookUp() {
        return Filters.regex(TaskDocument.WORDS, "^" + PUNCTUATION.matcher(text).replaceAll("\\\\$0"));
    }

    /**
     * For tasks that are fetched anyway, where a range is quicker. The second alternative never holds: it keeps MongoDB
     * from scanning the index by this word instead of the rare one. A double negation would not, since MongoDB 8 removes it.
     */
    Bson toCheck() {
        Document range = new Document("$gte", text).append("$lt", text + ABOVE_ANY_CHARACTER);
        return Filters.or(Filters.elemMatch(TaskDocument.WORDS, range), Filters.exists(FIELD_THAT_NO_TASK_HAS));
    }
}
