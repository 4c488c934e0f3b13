package dev.tasklane.common.store;

import com.mongodb.ReadConcern;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.bson.Document;

/**
 * Reads see what a majority has. For a moment after its election, a primary may not know yet that a majority has the
 * last writes that its predecessor acknowledged. This is for the reads that must not miss those.
 */
@Singleton
public class LatestWrites {
    private final MongoCollection<Document> meta;

    LatestWrites(MongoDatabase database) {
        this.meta = database.getCollection(StoredFormat.COLLECTION).withReadConcern(ReadConcern.LINEARIZABLE);
    }

    /** Afterwards every read sees all that was acknowledged before. It costs as much as a write. */
    public void await() {
        var unused = meta.find(StoredFormat.RECORD).first();
    }

    /** For a read whose empty answer would refuse a user's edit for good. */
    public <T> Optional<T> confirmingAbsence(Supplier<Optional<T>> read) {
        return read.get().or(() -> {
            await();
            return read.get();
        });
    }
}
