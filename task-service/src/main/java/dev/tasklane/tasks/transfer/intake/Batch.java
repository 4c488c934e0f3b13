package dev.tasklane.tasks.transfer.intake;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.InsertManyOptions;
import java.util.ArrayList;
import java.util.List;

/** Documents that are inserted together. One that is there already is passed over, so that imports can overlap. */
final class Batch<T> {
    private static final int MAX_DOCUMENTS = 500;
    private static final int MAX_CHARACTERS = 250_000;

    private final List<T> documents = new ArrayList<>();
    private final MongoCollection<T> collection;
    private int characters;
    private int inserted;

    Batch(MongoCollection<T> collection) {
        this.collection = collection;
    }

    void add(T document, int length) {
        documents.add(document);
        characters += length;
    }

    boolean isFull() {
        return documents.size() >= MAX_DOCUMENTS || characters >= MAX_CHARACTERS;
    }

    int inserted() {
        return inserted;
    }

    void flush() {
        if (documents.isEmpty()) {
            return;
        }
        try {
            collection.insertMany(documents, new InsertManyOptions().ordered(false));
            inserted += documents.size();
        } catch (MongoBulkWriteException failure) {
            if (failure.getWriteConcernError() != null
                    || !failure.getWriteErrors().stream()
                            .allMatch(error -> error.getCategory() == ErrorCategory.DUPLICATE_KEY)) {
                throw failure;
            }
            inserted += failure.getWriteResult().getInsertedCount();
        }
        documents.clear();
        characters = 0;
    }
}
