package dev.tasklane.launcher.backup;

import com.mongodb.ClientSessionOptions;
import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.process.Database;
import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.SetupException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bson.RawBsonDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes all data, as of one moment, and the keys to a file. Tasklane may be running.")
public final class Backup implements Callable<Integer> {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Mixin
    private DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        data.requireExisting();
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target) || !Files.isDirectory(target.resolveSibling("."))) {
            throw new SetupException("Cannot write " + target + ". Name a file in a folder that exists.");
        }
        String url = data.tryLock() ? Database.open(data, new Supervisor(data)) : Files.readString(data.mongoUrlFile());
        // Readable by its owner only, and it replaces an older backup only once it is whole.
        Path draft = Files.createTempFile(target.getParent(), ".", ".draft");
        try (MongoClient client = MongoClients.create(url);
                FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            writeKeys(zip);
            long documents = writeCollections(client, zip);
            if (documents == 0) {
                throw new SetupException(
                        "Found no data, so nothing was written. If Tasklane runs with TASKLANE_MONGO_URL, set it for the backup too.");
            }
            zip.putNextEntry(new ZipEntry(Archive.MANIFEST));
            zip.write(("format=" + Archive.FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            System.out.printf(Locale.ROOT, "Backed up %,d documents and the keys to %s%n", documents, target);
            return 0;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void writeKeys(ZipOutputStream zip) throws IOException {
        for (String folder : Archive.KEY_FOLDERS) {
            try (DirectoryStream<Path> keys = Files.newDirectoryStream(data.folder(folder), "[!.]*")) {
                for (Path key : keys) {
                    zip.putNextEntry(new ZipEntry(folder + "/" + key.getFileName()));
                    Files.copy(key, zip);
                }
            }
        }
    }

    /** Every read in a snapshot session sees the moment of the first, in all databases. */
    private static long writeCollections(MongoClient client, ZipOutputStream zip) throws IOException {
        long documents = 0;
        try (ClientSession snapshot = client.startSession(
                ClientSessionOptions.builder().snapshot(true).build())) {
            for (String name : Database.NAMES) {
                MongoDatabase database = client.getDatabase(name);
                for (String collection : database.listCollectionNames()) {
                    // Most attached files are compressed already, and the snapshot does not last for ever.
                    zip.setLevel(
                            collection.endsWith(".chunks") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
                    zip.putNextEntry(new ZipEntry(name + "/" + collection + ".bson"));
                    for (RawBsonDocument document : database.getCollection(collection, RawBsonDocument.class)
                            .find(snapshot)) {
                        var bytes = document.getByteBuffer().asNIO();
                        zip.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
                        documents++;
                    }
                }
            }
        }
        return documents;
    }
}
