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

    /** For the index of words. A plain prefix needs only the index; for a range, MongoDB would fetch each task too. */
    Bson toLookUp() {
        return Filters.regex(TaskDocument.WORDS, "^" + PUNCTUATION.matcher(text).replaceAll("\\\\$0"));
    }

    /** For tasks that are fetched anyway, where a range is quicker. Negated twice, so that no index is scanned by it. */
    Bson toCheck() {
        Document range = new Document("$gte", text).append("$lt", text + ABOVE_ANY_CHARACTER);
        return Filters.nor(Filters.nor(Filters.elemMatch(TaskDocument.WORDS, range)));
    }
}
