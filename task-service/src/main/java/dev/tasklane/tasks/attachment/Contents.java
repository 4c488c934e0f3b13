package dev.tasklane.tasks.attachment;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.regex;
import static com.mongodb.client.model.Indexes.ascending;

import com.google.common.io.ByteStreams;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBucket;
import com.mongodb.client.gridfs.GridFSBuckets;
import com.mongodb.client.gridfs.GridFSDownloadStream;
import com.mongodb.client.model.IndexOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.bson.BsonString;
import org.bson.Document;

/** The bytes of attached files, in GridFS. Each id begins with its organization's. */
@Singleton
class Contents implements Indexed, OrganizationData {
    static final int CHUNK_BYTES = 255 << 10;
    private static final int CHUNKS_READ_AT_ONCE = 4;

    private final GridFSBucket bucket;
    private final MongoCollection<Document> files;
    private final MongoCollection<Document> chunks;

    Contents(MongoDatabase database) {
        this.bucket = GridFSBuckets.create(database, "contents").withChunkSizeBytes(CHUNK_BYTES);
        this.files = database.getCollection("contents.files");
        this.chunks = database.getCollection("contents.chunks");
    }

    /** The driver builds this only while the bucket is empty, and so not after a restore. */
    @Override
    public void ensureIndexes() {
        chunks.createIndex(ascending("files_id", "n"), new IndexOptions().unique(true));
    }

    /** Stores nothing past the limit, and says how many bytes it read. The caller removes what a failure leaves. */
    long write(String id, InputStream content, long limit) throws IOException {
        OutputStream stored = bucket.openUploadStream(new BsonString(id), id);
        long size = ByteStreams.limit(content, limit).transferTo(stored);
        if (content.read() >= 0) {
            return size + 1;
        }
        stored.close();
        return size;
    }

    /** It must be closed. */
    InputStream read(String id, long first) {
        GridFSDownloadStream content =
                bucket.openDownloadStream(new BsonString(id)).batchSize(CHUNKS_READ_AT_ONCE);
        var unused = content.skip(first);
        return content;
    }

    void remove(String id) {
        files.deleteOne(eq(id));
        chunks.deleteMany(eq("files_id", id));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        for (String orgId : orgIds) {
            files.deleteMany(regex("_id", "^" + Pattern.quote(Keys.of(orgId, ""))));
            chunks.deleteMany(regex("files_id", "^" + Pattern.quote(Keys.of(orgId, ""))));
        }
    }
}
