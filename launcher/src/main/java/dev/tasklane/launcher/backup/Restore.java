package dev.tasklane.launcher.backup;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.process.Database;
import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.SetupException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bson.RawBsonDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Indexes are not in a backup: each service builds its own when it starts. */
@Command(name = "restore", description = "Fills an empty data folder from a backup.")
public final class Restore implements Callable<Integer> {
    private static final int BATCH_BYTES = 2 << 20;

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Mixin
    private DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (ZipFile zip = openWhole()) {
            if (data.hasAnythingIn("keys") || data.hasAnythingIn("mongo")) {
                throw new SetupException(
                        data.root() + " already holds data. Restore into an empty folder, named with --data.");
            }
            data.lock();
            long documents = 0;
            try (MongoClient client = MongoClients.create(Database.open(data, new Supervisor(data)))) {
                if (Database.NAMES.stream()
                        .anyMatch(name ->
                                client.getDatabase(name).listCollectionNames().first() != null)) {
                    throw new SetupException(
                            "This MongoDB already holds Tasklane's databases. Restore into an empty one.");
                }
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    documents += restore(zip, entry, client);
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "Restored %,d documents and the keys. Start with: tasklane up --data %s%n",
                    documents,
                    data.root());
            return 0;
        }
    }

    /** Reads the archive once in full, so that a damaged one is refused before anything is written. */
    private ZipFile openWhole() {
        try {
            ZipFile zip = new ZipFile(file.toFile());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException(entry + " has the wrong checksum");
                    }
                }
            }
            Properties manifest = new Properties();
            manifest.load(zip.getInputStream(Optional.ofNullable(zip.getEntry(Archive.MANIFEST))
                    .orElseThrow(() -> new IOException("it has no manifest"))));
            if (!Archive.FORMAT.equals(manifest.getProperty("format"))) {
                throw new SetupException(file + " was written by a newer Tasklane. Restore it with that release.");
            }
            return zip;
        } catch (NoSuchFileException e) {
            throw new SetupException("There is no file " + file + ".", e);
        } catch (IOException e) {
            throw new SetupException(file + " is damaged, or not a Tasklane backup: " + e.getMessage(), e);
        }
    }

    private long restore(ZipFile zip, ZipEntry entry, MongoClient client) throws IOException {
        Matcher key = Archive.KEY.matcher(entry.getName());
        Matcher collection = Archive.COLLECTION.matcher(entry.getName());
        try (DataInputStream content = new DataInputStream(new BufferedInputStream(zip.getInputStream(entry)))) {
            if (key.matches()) {
                DataFolder.writePrivate(
                        data.folder(key.group(1)).resolve(key.group(2)),
                        new String(content.readAllBytes(), StandardCharsets.UTF_8));
            }
            return collection.matches()
                    ? insertAll(
                            content,
                            client.getDatabase(collection.group(1))
                                    .getCollection(collection.group(2), RawBsonDocument.class))
                    : 0;
        }
    }

    private static long insertAll(DataInputStream content, MongoCollection<RawBsonDocument> collection)
            throws IOException {
        long documents = 0;
        for (List<RawBsonDocument> batch = readBatch(content); !batch.isEmpty(); batch = readBatch(content)) {
            collection.insertMany(batch);
            documents += batch.size();
        }
        return documents;
    }

    private static List<RawBsonDocument> readBatch(DataInputStream content) throws IOException {
        List<RawBsonDocument> batch = new ArrayList<>();
        for (int size = 0; size < BATCH_BYTES; ) {
            // A BSON document begins with its own length.
            byte[] head = content.readNBytes(Integer.BYTES);
            if (head.length == 0) {
                break;
            }
            byte[] document = Arrays.copyOf(
                    head, ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt());
            content.readFully(document, head.length, document.length - head.length);
            batch.add(new RawBsonDocument(document));
            size += document.length;
        }
        return batch;
    }
}
